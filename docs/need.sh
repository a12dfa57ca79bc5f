#!/bin/sh
# Installs what batikroot needs to build, and the Debian packages that are named, where missing.
# Usage: sh docs/need.sh [PACKAGE]...
set -eu

set -- cmake make g++ libcli11-dev nlohmann-json3-dev libstb-dev libxxhash-dev libisal-dev \
  libhwy-dev "$@"

if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
  echo "This is not Debian or Ubuntu, so nothing is installed. Needed, by Debian's names: $*" >&2
  exit 0
fi

missing=
for package; do
  case $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) in
    installed*) ;;
    *) missing="$missing $package" ;;
  esac
done
[ -n "$missing" ] || exit 0

sudo=
if [ "$(id -u)" -ne 0 ]; then
  if ! command -v sudo >/dev/null; then
    echo "Packages are missing. As root, run: apt-get install$missing" >&2
    exit 1
  fi
  sudo=sudo
fi

echo "Installing missing packages:$missing" >&2
# One unreachable source fails the update, though the others may have all that is needed.
$sudo apt-get update -qq >&2 || echo "apt-get update failed; trying the lists at hand" >&2
# shellcheck disable=SC2086 # One word for each package.
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
  -o DPkg::Lock::Timeout=120 $missing >&2
