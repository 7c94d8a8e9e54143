#!/bin/sh
# Fetches Debian's sshd without installing it, since that would start a server on every address.
set -eu
folder=${XDG_CACHE_HOME:-$HOME/.cache}/teleprinter-check/sshd
if ! "$folder/usr/sbin/sshd" -V 2>/dev/null; then
  rm -rf "$folder"
  mkdir -p "$folder"
  cd "$folder"
  fetch() { apt-get download -qq -o APT::Sandbox::User=root openssh-server; }
  if ! fetch; then
    if [ "$(id -u)" = 0 ]; then apt-get update -qq; else sudo -n apt-get update -qq; fi && fetch || {
      echo "The tests need Debian's openssh-server to unpack. Run: sudo apt-get update" >&2
      exit 1
    }
  fi
  dpkg-deb -x ./*.deb .
fi
echo "$folder"
