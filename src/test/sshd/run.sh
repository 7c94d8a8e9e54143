#!/bin/sh
# Runs that sshd on 127.0.0.1:$1, as the user "tester" of a namespace of its own.
# The current folder has the keys "host" and "key.pub".
set -eu
echo "tester:x:1000:1000::$PWD:/bin/sh" >passwd
echo 'tester:x:1000:' >group
# The machine's own accounts must not count: it may have a locked one of this name.
echo 'tester:*:::::::' >shadow
printf '%s: files\n' passwd group shadow >nsswitch.conf
cat >sshd.conf <<END
ListenAddress 127.0.0.1:$1
HostKey $PWD/host
AuthorizedKeysFile $PWD/key.pub
StrictModes no
PidFile none
PasswordAuthentication no
END
for part in Session Auth; do
  helper=$TELEPRINTER_TEST_SSHD/usr/lib/openssh/sshd-$(echo $part | tr SA sa)
  [ ! -f "$helper" ] || echo "Sshd${part}Path $helper" >>sshd.conf
done
exec unshare -rm sh -c 'set -e
  for file in passwd group shadow nsswitch.conf; do [ ! -e /etc/$file ] || mount --bind $file /etc/$file; done
  [ ! -d /run/nscd ] || mount -t tmpfs none /run/nscd
  mount -t devpts -o newinstance,ptmxmode=666 devpts /dev/pts && mount --bind /dev/pts/ptmx /dev/ptmx &&
  exec unshare --map-user=1000 --map-group=1000 "$TELEPRINTER_TEST_SSHD/usr/sbin/sshd" -D -e -f "$PWD/sshd.conf"'
