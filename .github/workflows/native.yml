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
          - { os: ubuntu-22.04, runtime: linux-x64 }
          - { os: windows-latest, runtime: win-x64 }
          - { os: macos-latest, runtime: osx-arm64 }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet publish src/Weir.Cli -c Release -r ${{ matrix.runtime }} -p:PublishAot=true -o native
      - run: native/weir assess examples/margaree-alewife/stock.toml
      - uses: actions/upload-artifact@v4
        with:
          name: weir-${{ matrix.runtime }}
          path: |
            native/weir
            native/weir.exe
            LICENSE
