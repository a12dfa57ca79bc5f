#!/bin/sh
# Redraws the two contact pictures of models.md with build/batikroot.
set -eu
cd "$(dirname "$0")/.."
sh docs/need.sh imagemagick
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Lays pictures out in rows of $2, each $3 pixels in size, as the file $1.
sheet() {
  file=$1 columns=$2 size=$3
  shift 3
  row=0
  while [ $# -gt 0 ]; do
    row=$((row + 1))
    # shellcheck disable=SC2046
    convert $(printf '%s\n' "$@" | head -n "$columns") -resize "$size" -background '#faf6ec' \
      -gravity center -extent "$size" +append "$work/row-$row.miff"
    shift $(($# < columns ? $# : columns))
  done
  convert "$work"/row-*.miff -background '#faf6ec' -append +dither -colors 32 -strip "PNG8:$file"
  rm "$work"/row-*.miff
}

for preset in presets/lsystem/*.json; do
  build/batikroot generate --preset "$preset" -o "$work/plate-$(basename "$preset" .json).png"
done
sheet docs/images/lsystems.png 5 200x200 "$work"/plate-*.png

for moisture in 0.3 0.6 0.9; do
  for time in 0.20 0.35 0.50 0.70 1.00; do
    build/batikroot generate --preset wheat-figure-11 --set growth.moisture=$moisture \
      --set growth.time=$time -o "$work/wheat-$moisture-$time.png"
  done
done
sheet docs/images/wheat.png 5 200x200 "$work"/wheat-*.png
