#!/bin/sh
# Prints the NSIS commands that remove what was installed from the folder $1 under the name $2.
set -eu
cd "$1"
find -L . -depth \( -type d -printf 'RMDir %P\n' -o -printf 'Delete %P\n' \) |
  sed 's/\$/$$/g; s,/,\\,g; s/^\([A-Za-z]*\) \(.*\)/\1 "$INSTDIR\\'"$2"'\\\2"/'
