# Sourced by ./teleprinter and ./check.

# need_packages NAME...: installs those that are missing, or prints the line that would, and fails.
need_packages() {
  command -v dpkg-query >/dev/null 2>&1 || return 0
  # Provides counts too: newer releases rename libraries, as libgtk-3-0 to libgtk-3-0t64.
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' | grep '^installed ' | tr ' ,' '\n\n')
  missing=
  for package in "$@"; do
    printf '%s\n' "$installed" | grep -qxF "$package" || missing="$missing $package"
  done
  [ -n "$missing" ] || return 0

  if [ "$(id -u)" = 0 ]; then
    as_root=
  elif sudo -n true 2>/dev/null; then
    as_root="sudo -n"
  else
    echo "Some packages are missing. Run: sudo apt-get install --no-install-recommends$missing" >&2
    return 1
  fi
  echo "Installing$missing" >&2
  $as_root apt-get update -qq </dev/null >&2
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing </dev/null >&2
}
