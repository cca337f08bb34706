name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-2025, macos-15]
    runs-on: ${{ matrix.system }}
    # The Linux program is built in Debian 12, so that it runs on systems older than the runner's.
    container: ${{ startsWith(matrix.system, 'ubuntu') && 'python:3.11-bookworm' || '' }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - if: runner.os != 'Linux'
        uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - if: runner.os == 'Windows'
        run: choco install nsis --no-progress -y
      - run: python run.py package

      - name: Install and try the .deb
        if: runner.os == 'Linux'
        run: |
          apt-get install -y ./dist/*.deb
          python run.py smoke /usr/bin/gazebrowser
      - name: Install, try and remove the Windows program
        if: runner.os == 'Windows'
        run: python run.py smoke (Get-Item dist\*-setup.exe).FullName
      - name: Try the app from its disk image
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*.dmg -mountpoint /Volumes/GazeBrowser
          python run.py smoke /Volumes/GazeBrowser/GazeBrowser.app/Contents/MacOS/gazebrowser

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: dist/*

  publish:
    # A system that failed uploads nothing, and does not hold back the others.
    if: ${{ !cancelled() && startsWith(github.ref, 'refs/tags/') }}
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY" ./*
        env:
          GH_TOKEN: ${{ github.token }}
