# Installers for Windows, macOS and Linux: see docs/installing.md.
appId: org.stratoplan.app
copyright: MIT licence; see LICENSE and THIRD-PARTY-NOTICES.md
artifactName: ${name}-${version}-${os}-${arch}.${ext}
publish: null

directories:
  buildResources: packaging
  output: dist

# The packages under "dependencies", the fonts among them, are added to these.
files:
  - out/**
  - examples/**
  - packaging/icon.png
  - LICENSE
  - THIRD-PARTY-NOTICES.md
  - '!node_modules/better-sqlite3/{deps,src}/**'

# SQLite's prebuilt Node-API libraries suit Electron as they are.
npmRebuild: false
# The Planner and its workers import ES modules and SQLite, which is nearly everything, so all stay real files.
asar: false

icon: packaging/icon.png

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.productivity
  minimumSystemVersion: '13.0'
  # Ad hoc, which is the least that Apple Silicon will run. The hardened runtime serves only notarising.
  identity: '-'
  hardenedRuntime: false
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  category: Science
  executableName: stratoplan-desktop
  maintainer: The Stratoplan authors
  syncDesktopName: true
  # The .deb installs an AppArmor profile, which lets the sandbox work on Ubuntu from 24.04.
  target: [deb, AppImage]
deb:
  depends: [libgtk-3-0, libnss3, libgbm1, libasound2t64 | libasound2, xdg-utils]

# The older runtime needs FUSE 2, and always turns the sandbox off.
toolsets:
  appimage: 1.0.3
