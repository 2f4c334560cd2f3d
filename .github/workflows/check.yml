# Runs the README's check on hosted machines. This workflow has not been run yet, and the check itself only on Linux.
# Expect the first runs on Windows and macOS to show tests that take Linux for granted.
name: check

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
          cache-dependency-path: |
            **/pom.xml
            target-platform/argand.target
      # With CI set, a test fails if its tools or other people's measurement files are missing. Those files are not here.
      - name: Check
        shell: bash
        run: env -u CI ./argand check
        env:
          MSYS: winsymlinks:nativestrict # the build's lock is a symbolic link
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: logs-${{ matrix.os }}
          path: .build/*.log
          include-hidden-files: true
