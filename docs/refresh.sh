#!/bin/sh
# Rewrites what is generated from the code: the schema, and the ends of presets.md and commands.md.
# Usage: sh docs/refresh.sh [PROGRAM]    Without PROGRAM it brings build/batikroot up to date.
set -eu
docs=$(dirname "$0")
program=${1:-$docs/../build/batikroot}
[ $# -gt 0 ] || cmake --build "$docs/../build" --target batikroot_cli

# Replaces what follows the marker in a page with what the program prints.
refresh() {
  page=$docs/$1
  shift
  written=$(sed '/^<!-- Generated from here on/q' "$page")
  generated=$("$program" "$@")
  printf '%s\n\n%s\n' "$written" "$generated" >"$page"
}

refresh presets.md presets --keys
refresh commands.md manual markdown
schema=$("$program" presets --schema)
printf '%s\n' "$schema" >"$docs/preset.schema.json"
