#!/bin/sh
# prepare.sh arm64|armhf: unpacks Debian's Java for that processor, without installing it.
# Prints a folder to use as JAVA_HOME, whose bin/java runs it under qemu-user-static.
set -eu
root=${XDG_CACHE_HOME:-$HOME/.cache}/teleprinter-check/$1
case $1 in
  arm64) qemu=qemu-aarch64-static packages="openjdk-17-jre libgtk-3-0 libxtst6" ;;
  armhf) qemu=qemu-arm-static packages=openjdk-17-jre-headless ;;
  *) echo "Give arm64 or armhf." >&2; exit 2 ;;
esac

if [ ! -x "$root/bin/java" ]; then
  rm -rf "$root"
  mkdir -p "$root/apt/lists/partial" "$root/apt/cache/archives/partial" "$root/system" "$root/bin"
  : >"$root/apt/status"
  set -- -qq -o Dir::State::lists="$root/apt/lists" -o Dir::Cache="$root/apt/cache" \
    -o Dir::State::status="$root/apt/status" -o APT::Architecture="$1" -o APT::Architectures::="$1" \
    -o APT::Sandbox::User=root
  apt-get "$@" update >&2
  apt-get "$@" install -y --download-only --no-install-recommends $packages >&2
  for package in "$root"/apt/cache/archives/*.deb; do dpkg-deb -x "$package" "$root/system"; done
  rm -rf "$root/apt"
  find "$root/system" -type l -lname '/*' | while read -r link; do
    ln -sfn "$root/system$(readlink "$link")" "$link"
  done
  java=$(echo "$root"/system/usr/lib/jvm/java-17-openjdk-*)
  # FORK, because Java's helper for starting programs is for ARM too, and the kernel cannot run it.
  cat >"$root/bin/java" <<END
#!/bin/sh
exec $qemu -L "$root/system" -E LD_LIBRARY_PATH="$java/lib/server:$java/lib/client:$java/lib" \\
  "$java/bin/java" -Djdk.lang.Process.launchMechanism=FORK -Dprism.order=sw "\$@"
END
  chmod +x "$root/bin/java"
fi
echo "$root"
