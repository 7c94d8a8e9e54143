name: check

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    name: Java ${{ matrix.java }} on ${{ matrix.image }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - java: 17
            image: debian:12
          - java: 21
            image: debian:13
            options: --quick
          - java: 25
            image: debian:12
    runs-on: ubuntu-latest
    timeout-minutes: 45
    container:
      image: ${{ matrix.image }}
      # Some tests make mount and network namespaces of their own.
      options: --privileged --init
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates default-jdk git maven
      - uses: actions/checkout@v7
      # The other two are each Debian's default-jdk.
      - if: matrix.java == 25
        uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
      - run: git config --global --add safe.directory '*'
      - run: ./check ${{ matrix.options }}

  other-systems:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            launcher: target/app/bin/teleprinter.cmd
          - os: macos-latest
            launcher: target/app/bin/teleprinter
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
      - name: Run the unit tests, and build
        run: mvn -B -ntp package
      - name: Run the built product
        env:
          TELEPRINTER: ${{ matrix.launcher }}
        run: |
          echo hello > hello.txt
          "$TELEPRINTER" connect loop:// --send hello.txt --headless --exit-idle 1 | grep HELLO
          "$TELEPRINTER" connect 'exec:echo program' --headless | grep PROGRAM
          "$TELEPRINTER" tape make hello.txt -o hello.ptp
          "$TELEPRINTER" tape text hello.ptp | grep hello
          "$TELEPRINTER" print hello.txt -o hello.pdf
          "$TELEPRINTER" ports
      - name: Keep this Java for the installer
        if: runner.os == 'Windows' && github.ref_type == 'tag'
        run: jlink --add-modules ALL-MODULE-PATH --module-path "$JAVA_HOME/jmods" --no-man-pages --no-header-files --output windows-java
      - if: runner.os == 'Windows' && github.ref_type == 'tag'
        uses: actions/upload-artifact@v7
        with:
          name: windows-java
          path: windows-java

  release:
    if: github.ref_type == 'tag'
    needs: [linux, other-systems]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/download-artifact@v8
        with:
          name: windows-java
          path: ${{ runner.temp }}/windows-java
      - run: src/build/release "$RUNNER_TEMP/windows-java"
      - name: Attach the files to the tag's release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --notes ''
          gh release upload "$GITHUB_REF_NAME" target/release/* --clobber
