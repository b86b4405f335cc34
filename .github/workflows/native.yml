# Builds the native program on each system, runs an example with it, and keeps it for download.
name: native

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, runtime: linux-x64, program: weir }
          - { os: windows-latest, runtime: win-x64, program: weir.exe }
          - { os: macos-latest, runtime: osx-arm64, program: weir }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: dotnet publish src/Weir.Cli -c Release -r ${{ matrix.runtime }} -p:PublishAot=true -o native
      # The second run replaces the first one's results, which each system does in its own way.
      - run: |
          native/${{ matrix.program }} init --example margaree-alewife
          native/${{ matrix.program }} assess margaree-alewife/stock.toml
          native/${{ matrix.program }} assess margaree-alewife/stock.toml --lang fr
          grep -q 'zone saine' margaree-alewife/results/report.html
      # An artifact keeps no file modes, and an archive does.
      - run: tar -czf weir-${{ matrix.runtime }}.tar.gz LICENSE -C native ${{ matrix.program }}
      - uses: actions/upload-artifact@v6
        with:
          name: weir-${{ matrix.runtime }}
          path: weir-${{ matrix.runtime }}.tar.gz
          if-no-files-found: error
