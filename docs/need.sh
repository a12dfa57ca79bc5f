#!/bin/sh
# Installs what batikroot needs to build, and the Debian packages that are named, where missing.
# Usage: sh docs/need.sh [PACKAGE]...
set -eu

set -- cmake make g++ libcli11-dev nlohmann-json3-dev libstb-dev libxxhash-dev zlib1g-dev "$@"
# Two add speed, one reads SVG, and the last two build the studio.
optional="libisal-dev libhwy-dev libpugixml-dev libcpp-httplib-dev pkgconf"

if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
  echo "This is not Debian or Ubuntu, so nothing is installed. Needed, by Debian's names: $*" >&2
  echo "Optional: $optional" >&2
  exit 0
fi

is_installed() {
  case $(dpkg-query -W -f '${db:Status-Status} ' "$1" 2>/dev/null) in installed*) return 0 ;; esac
  return 1
}

missing=
for package; do is_installed "$package" || missing="$missing $package"; done
wished=
for package in $optional; do is_installed "$package" || wished="$wished $package"; done
[ -n "$missing$wished" ] || exit 0

sudo=
if [ "$(id -u)" -ne 0 ]; then
  if ! command -v sudo >/dev/null; then
    echo "Packages are missing. As root, run: apt-get install$missing$wished" >&2
    [ -z "$missing" ]
    exit
  fi
  sudo=sudo
fi

install() {
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=120 "$@" >&2
}

echo "Installing missing packages:$missing$wished" >&2
# One unreachable source fails the update, though the others may have all that is needed.
$sudo apt-get update -qq >&2 || echo "apt-get update failed; trying the lists at hand" >&2
# shellcheck disable=SC2086 # One word for each package.
[ -z "$missing" ] || install $missing
for package in $wished; do install "$package" || echo "Going on without $package" >&2; done
