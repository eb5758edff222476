# Builds an archive for each platform. A tag that starts with v drafts a release of them.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  archive:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: linux-x86_64, os: ubuntu-22.04, command: scripts/package }
          - { name: linux-arm64, os: ubuntu-22.04, command: scripts/cross arm64 }
          - { name: windows, os: ubuntu-24.04, command: scripts/cross windows }
          - { name: macos-universal, os: macos-14, command: scripts/package }
    env:
      SC_PATH: ${{ github.workspace }}/build/ignore/supercollider
      # Only CMake on macOS reads these two.
      CMAKE_OSX_ARCHITECTURES: arm64;x86_64
      MACOSX_DEPLOYMENT_TARGET: "11.0"
    steps:
      - uses: actions/checkout@v4
      - name: Fetch SuperCollider's plugin headers
        uses: actions/checkout@v4
        with:
          repository: supercollider/supercollider
          ref: Version-3.13.0
          path: build/ignore/supercollider
          sparse-checkout: include
      - name: Check that the tag is the version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(cat VERSION)"
      - run: ${{ matrix.command }}
      - name: Check that the build got libmysofa and its head
        run: unzip -l out/*.zip Orbita/heads/kemar.sofa
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: out/
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: archive
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: out
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" out/* --draft --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
