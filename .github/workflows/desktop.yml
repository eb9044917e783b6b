name: Test and package

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

env:
  # The launch test fails, rather than skips, if it finds no Electron or no display.
  STRATOPLAN_REQUIRE_ELECTRON: '1'

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm ci --ignore-scripts
      - run: npx install-electron

      # The runners come with Chrome or Edge.
      - name: Install Poppler and a display, and set up Electron's sandbox
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes poppler-utils xvfb
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
      - name: Install Poppler
        if: runner.os == 'macOS'
        run: brew install poppler
      - name: Install Poppler
        if: runner.os == 'Windows'
        run: |
          "$CONDA/Scripts/conda" create --yes --prefix "$RUNNER_TEMP/poppler" --override-channels --channel conda-forge poppler
          echo "$RUNNER_TEMP/poppler/Library/bin" >> "$GITHUB_PATH"

      - run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npm test

  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-24.04
            app: /opt/Stratoplan/stratoplan-desktop
          - os: windows-latest
            app: dist/win-unpacked/Stratoplan.exe
          - os: macos-latest
            app: dist/mac-arm64/Stratoplan.app/Contents/MacOS/Stratoplan
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm ci --ignore-scripts
      - run: npm run build
      - name: Build the installers
        run: npx --yes electron-builder@26.18.1 --publish never "--config.extraMetadata.homepage=$HOMEPAGE"
        env:
          HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
          # Ad hoc signing uses no secret, so a pull request may do it too.
          CSC_FOR_PULL_REQUEST: 'true'

      - name: Install the .deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes xvfb ./dist/*.deb
      - name: Launch the packaged app
        run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npm test -- test/browser/electron.test.ts
        env:
          STRATOPLAN_APP: ${{ matrix.app }}

      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.deb
            dist/*.AppImage
