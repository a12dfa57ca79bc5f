#!/bin/sh
# Rebuilds manifest.json after a case is added. Look at the page it names, and see that no old hash
# has changed. The cases cover every model, layout, ground, border, repeat, style and effect.
# Usage: sh tests/golden/update.sh [BUILD_FOLDER]
set -eu
cd "$(dirname "$0")/../.."
export LC_ALL=C # The order of the cases.

build=${1:-build}
pictures=$build/golden
rm -rf "$pictures" # A batch keeps what an older build of the same version drew.
# At this width a picture has several bands for the threads to share.
"$build/batikroot" batch --preset radial tests/golden/cases/*.json --width 520 --out-dir "$pictures"
cp "$pictures/manifest.json" tests/golden/manifest.json

# A small set in the workshop's formats, whose files are pins too.
rm -rf "$pictures-workshop"
for format in gcode pdf tif; do
  "$build/batikroot" batch tests/golden/files/sampler.json --format $format --out-dir "$pictures-workshop"
done
mkdir -p tests/golden/workshop
cp "$pictures"-workshop/manifest.json "$pictures"-workshop/sampler-* tests/golden/workshop
