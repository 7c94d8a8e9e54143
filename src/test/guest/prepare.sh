#!/bin/sh
# Fetches Debian's kernel and busybox, without installing them, and makes the guest that GuestIT boots.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
guest=${XDG_CACHE_HOME:-$HOME/.cache}/teleprinter-check/guest
stamp=$(cat "$0" "$here/init" | cksum)

if [ "$(cat "$guest/stamp" 2>/dev/null)" != "$stamp" ]; then
  rm -rf "$guest"
  mkdir -p "$guest/work/root/bb" "$guest/work/root/modules"
  cd "$guest/work"
  fetch() {
    kernel=$(apt-cache depends linux-image-amd64 | sed -n 's/.*Depends: \(linux-image-.*\)/\1/p' | head -n 1)
    [ -n "$kernel" ] && apt-get download -qq -o APT::Sandbox::User=root "$kernel" busybox-static
  }
  # The package lists may be absent or old.
  if ! fetch; then
    if [ "$(id -u)" = 0 ]; then apt-get update -qq; else sudo -n apt-get update -qq; fi && fetch || {
      echo "The test guest needs Debian's linux-image-amd64. Run: sudo apt-get update" >&2
      exit 1
    }
  fi
  for package in ./*.deb; do dpkg-deb -x "$package" unpacked; done
  cp "$(find unpacked -name 'vmlinuz-*' -type f | head -n 1)" ../vmlinuz
  cp "$(find unpacked -name busybox -type f -path '*bin*' | head -n 1)" root/bb/busybox

  # Each module is listed after those that it depends on. One that is absent is built in.
  add_module() (
    file=$(find unpacked -name "$(echo "$1" | tr '_-' '??').ko*" | head -n 1)
    [ -n "$file" ] && [ ! -f "root/modules/$1.ko" ] || exit 0
    xz -dcf "$file" >"root/modules/$1.ko"
    for needed in $(tr '\0' '\n' <"root/modules/$1.ko" | sed -n 's/^depends=//p' | tr ',' ' '); do add_module "$needed"; done
    echo "$1" >>root/modules/order
  )
  for module in virtio_pci 9pnet_virtio 9p virtio_console xhci-pci ftdi_sio ch341 pl2303 cdc-acm; do add_module "$module"; done

  cp "$here/init" root/init
  (cd root && find . | cpio --quiet -o -H newc) >../initrd.cpio
  cd ..
  rm -rf work
  echo "$stamp" >stamp
fi
echo "$guest"
