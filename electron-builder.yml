# Installers for Windows, macOS and Linux: see docs/installing.md.
appId: org.stratoplan.app
productName: Stratoplan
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
  - LICENSE
  - THIRD-PARTY-NOTICES.md
  - '!node_modules/better-sqlite3/{deps,src}/**'

# SQLite's prebuilt Node-API libraries suit Electron as they are, but must be real files to be loaded.
npmRebuild: false
asarUnpack:
  - node_modules/better-sqlite3/prebuilds/*.node

icon: packaging/icon.png

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.productivity
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  category: Science
  target: AppImage
