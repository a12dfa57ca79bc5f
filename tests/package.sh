#!/bin/sh
# Tries what is delivered, outside the checkout: `cmake --install`, the .deb, the man page and
# completion, and the library through find_package and FetchContent. It installs no batikroot.
# Usage: sh tests/package.sh [BUILD_FOLDER]
set -eu
cd "$(dirname "$0")/.."
checkout=$PWD

sh docs/need.sh git dpkg-dev file groff-base zsh fish lintian curl
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
cmake -B "${1:-build}" >/dev/null
build=$(cd "${1:-build}" && pwd)
cmake --build "$build" --target batikroot_cli --parallel "$jobs"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# expect WHAT PATTERN COMMAND...
expect() {
  what=$1 pattern=$2
  shift 2
  if output=$("$@" 2>&1) && printf '%s\n' "$output" | grep -q -e "$pattern"; then
    echo "ok: $what"
  else
    printf 'FAILED: %s: expected %s in:\n%s\n' "$what" "$pattern" "$output" >&2
    exit 1
  fi
}

cmake --install "$build" --prefix "$scratch/prefix" >/dev/null
expect "the installed command draws" radial-1.png prefix/bin/batikroot generate --preset radial.json
expect "zsh's completion is where zsh looks under /usr/local" compdef \
  cat prefix/share/zsh/site-functions/_batikroot
expect "the picture is a PNG" "PNG image data, 1000 x 1000" file radial-1.png

cpack --config "$build/CPackConfig.cmake" -B packages >/dev/null
expect "the .deb depends on the C library" libc6 dpkg-deb --field packages/*.deb Depends
lintian --allow-root --fail-on error,warning packages/*.deb
dpkg-deb --extract packages/*.deb deb
PATH=$scratch/deb/usr/bin:$PATH
share=$scratch/deb/usr/share
hash=$(batikroot generate --preset radial --set palette=indigo --seed 7 --json |
  sed -n 's/.*"pixel_hash": "\([0-9a-f]*\)".*/\1/p')
expect "the packaged command draws" '^[0-9a-f]\{16\}$' echo "$hash"
expect "the packaged studio serves its page" '<title>batikroot studio' sh -c '
  mkfifo address; batikroot studio --port 0 --no-open >address & read -r url <address
  curl -sS --noproxy "*" "$url"; kill $!'
expect "the command itself does not load the studio's library" '^0$' \
  sh -c 'ldd deb/usr/bin/batikroot | grep -c httplib || true'
expect "the schema is there" split_percent cat "$share/batikroot/preset.schema.json"

gunzip "$share/man/man1/batikroot.1.gz"
expect "the man page formats" "EXIT STATUS" groff -man -Tascii -P-cbou "$share/man/man1/batikroot.1"
expect "it has no warnings" '^$' groff -man -ww -z "$share/man/man1/batikroot.1"
# shellcheck disable=SC2016 # For the other shells to expand.
{
  expect "bash completes" '^skeleton$' bash -c '. "$0"; COMP_WORDS=(batikroot generate --style s)
    COMP_CWORD=3; _batikroot batikroot s --style; echo "${COMPREPLY[@]}"' \
    "$share/bash-completion/completions/batikroot"
  expect "bash completes after =" '^skeleton$' bash -c '. "$0"
    COMP_WORDS=(batikroot generate --style = sk) COMP_CWORD=4; _batikroot batikroot sk =
    echo "${COMPREPLY[@]}"' "$share/bash-completion/completions/batikroot"
  expect "fish completes" '^radial' fish --no-config -c 'source $argv[1]
    complete --do-complete "batikroot generate --preset rad"' \
    "$share/fish/vendor_completions.d/batikroot.fish"
  expect "zsh gets the command's flags" --separations zsh -f -c '_arguments() { print -l -- "$@" }
    words=(batikroot generate --s) CURRENT=3; . "$0"' "$share/zsh/vendor-completions/_batikroot"
}

# consume WAY CMAKE_OPTION
consume() {
  cmake -S consumer -B "$1" "$2" >/dev/null
  cmake --build "$1" --parallel "$jobs" >/dev/null
  expect "the library through $1 gives the command's pixels" "^$hash\$" "$1/consumer"
}

cp -R "$checkout/tests/consumer" .
consume find_package -DCMAKE_PREFIX_PATH="$scratch/prefix"

# A repository of the files as they are now, committed or not.
git init -q -b main repository
cp -R "$checkout/CMakeLists.txt" "$checkout/src" "$checkout/include" "$checkout/presets" repository
git -C repository add .
git -C repository -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false \
  commit -q -m Sources
if command -v ccache >/dev/null; then
  export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR="$scratch"
fi
consume FetchContent -DBATIKROOT_GIT_URL="file://$scratch/repository"
