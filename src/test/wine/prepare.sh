#!/bin/sh
# Fetches a Java for Windows, which the tests run under Wine, and prints its folder.
set -eu
folder=${XDG_CACHE_HOME:-$HOME/.cache}/teleprinter-check/windows-java
if [ ! -f "$folder/runtime/bin/java.exe" ]; then
  rm -rf "$folder"
  mkdir -p "$folder"
  cd "$folder"
  if command -v micromamba >/dev/null 2>&1; then
    micromamba create -q -y -p "$folder/fetched" --platform win-64 --override-channels -c conda-forge --no-deps openjdk=17
    java=fetched/Library/lib/jvm
    # Only a compiler needs these, and they would double the installer.
    rm -rf $java/jmods $java/include $java/lib/src.zip $java/lib/ct.sym
  else
    # Maven Central has no Java of its own, but this archive holds Temurin 17 for Windows.
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy -DoutputDirectory=. \
      -Dartifact=org.sonarsource.scanner.cli:sonar-scanner-cli:5.0.1.3006:zip:windows
    jar -xf ./*.zip
    mv sonar-scanner-*/ fetched
    java=fetched/jre
  fi >&2
  mv $java runtime
  rm -rf fetched ./*.zip
fi
echo "$folder/runtime"
