#!/bin/sh
# Installs what checks the studio, where it is missing: Chromium, Node.js and the npm packages.
set -eu
cd "$(dirname "$0")"

command -v npm >/dev/null || set -- npm
sh ../../docs/need.sh chromium netpbm unzip "$@"
[ -n "$(find node_modules/.package-lock.json -newer package-lock.json 2>/dev/null)" ] ||
  npm ci --no-audit --no-fund >&2
