#!/bin/sh
# Redraws gallery.md, its pictures, and those of the other pages, and the growth animation.
# Usage: sh docs/gallery.sh [PROGRAM]
set -eu
cd "$(dirname "$0")/.."
program=${1:-build/batikroot}
sh docs/need.sh imagemagick fonts-dejavu-core librsvg2-bin
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

draw() { "$program" generate "$@" >/dev/null 2>&1; }
shrink() { convert "$1" -resize "$2" -strip -quality 72 "docs/images/$3.jpg"; }
names() { "$program" presets "$1" | awk '{ print $1 }'; }

# Lays the pictures named $work/$1-* out in rows of $2, as docs/images/$1.jpg.
sheet() {
  montage "$work/$1"-*.png -tile "$2x" -geometry +2+2 -strip -quality 78 "docs/images/$1.jpg"
}

# A table of presets, three to a row.
section() {
  printf '\n## %s\n\n%s\n\n| | | |\n|---|---|---|\n' "$1" "$2"
  shift 2
  column=0
  for preset; do
    draw --preset "$preset" -o "$work/tile.png"
    shrink "$work/tile.png" 420x420 "$preset"
    about=$(sed -n 's/^  "description": "\(.*\)",$/\1/p' "presets/$preset.json")
    printf '| ![](images/%s.jpg)<br>[`%s`](../presets/%s.json): %s ' \
      "$preset" "$preset" "$preset" "$about"
    column=$((column + 1))
    [ $((column % 3)) -ne 0 ] && [ $column -ne $# ] || printf '|\n'
  done
}

{
  printf '# Gallery\n\nEach picture is seed 1 of a built-in preset: `batikroot generate --preset NAME`.\n'
  printf '`sh docs/gallery.sh` rebuilds this page.\n'
  section "Cloths" "Leading motifs, clothed roots and dye-bath colour: see [composition](composition.md)." \
    akar akar-sogan semen buketan
  section "Divided cloths" "Each part of the surface has a pattern of its own: see [fields](fields.md) \
and [grounds](grounds.md)." \
    parang lereng sidomukti sekar-jagad mega-mendung kain
  section "Roots" "The paper's four layouts, with roots that share their space." \
    radial single scatter random
  section "Compositions" "The same model with leaves, symmetry, walls and borders." \
    vine trellis bouquet-kawung bouquet-parang pot medallion scarf sarong
  section "Grammars and wheat" "The plain plates of both models are in [models.md](models.md)." \
    lsystem-lung lsystem-tree lsystem-spray lsystem-maze wheat-batik
  section "The paper's figures" "Growth is the unextended model, so roots cross and clump. Random \
places are kept apart; \`--set layout.spread=0\` leaves them to chance, and \`--style skeleton\` \
gives the paper's (a) figures." \
    paper-single paper-scatter paper-random paper-radial paper-dots paper-kawung paper-parang \
    paper-orchid
} >"$work/gallery.md"
cp "$work/gallery.md" docs/gallery.md

draw --preset akar --seed 171 --width 1400 -o "$work/tile.png"
convert "$work/tile.png" -crop 1400x700+0+130 -strip -quality 76 docs/images/banner.jpg

# swatch SHEET PRESET [OPTION]...: the next picture of a sheet.
count=100
swatch() {
  file=$work/$1-$((count += 1)).png preset=$2
  shift 2
  echo "$preset" | draw --preset - "$@" -o "$file"
}

# specimens SHEET COLUMNS SIDE PALETTE MOTIF...: each alone, with its name.
specimens() {
  name=$1 columns=$2 side=$3 palette=$4
  shift 4
  for motif; do
    file=$work/$name-$((count += 1)).png
    "$program" motif "$motif" --set "palette=$palette" -o "$file" 2>/dev/null
    ground=$(convert "$file" -format '%[pixel:p{0,0}]' info:)
    convert "$file" -resize "${side}x$side" -set label "$motif" "$file"
  done
  ink=$(convert "xc:$ground" -negate -colorspace gray -threshold 50% -format '%[pixel:p]' info:)
  montage "$work/$name"-*.png -fill "$ink" -tile "${columns}x" -geometry "${side}x$side+2+2" -background "$ground" \
    -font DejaVu-Sans -pointsize 13 -strip -quality 78 "docs/images/$name.jpg"
}
in_file() { sed -n 's/^  "\(.*\)": {$/\1/p' "$@"; }
library=src/preset/library
specimens court-motifs 5 210 soga-indigo $(in_file $library/motifs/court.json $library/motifs/sido.json)
specimens bare-motifs 4 170 soga-gold $(in_file $library/motifs/bare.json)
specimens coast-motifs 6 190 red-indigo \
  $(in_file $library/motifs/creatures.json $library/motifs/flowers.json $library/motifs/leaves.json)
specimens motifs 9 116 yogyakarta $(in_file $library/motifs.json)

for ground in dots ukel truntum tanahan gringsing kawung parang; do
  swatch grounds '{"canvas": {"width": 250, "height": 250}, "growth": {"iterations": 0}}' \
    --set "seeds.motifs=[]" --set "background.type=$ground" --set background.ink=line \
    --set background.fill=primary --width 250
done
sheet grounds 4

for ground in $(names --grounds); do
  swatch lattices '{"canvas": {"width": 400, "height": 400}, "layout": {"type": "none"}, "palette": "soga-gold"}' \
    --set "background.type=$ground" --set cloth.pooling=1 --width 250
done
sheet lattices 4

# example PAGE FILE: as that page gives it.
example() { sed -n "/^<!-- file: $2/,/^\`\`\`$/p" "docs/$1" | sed '1,2d;$d'; }

for file in mine.json fish.svg pond.json inside.json around.json; do
  example yours.md $file >"$work/$file"
done
for by in 0.5 2; do
  for knob in density scale flowers.scale; do
    swatch yours-knobs '{"base": "akar"}' --set $knob=$by --seed 3 --width 330
  done
done
sheet yours-knobs 3
rsvg-convert -b white -w 270 "$work/fish.svg" | convert - -gravity center -extent 330x330 "$work/yours-motif-1.png"
"$program" motif "$work/fish.svg" --set palette=three-dips --width 330 -o "$work/tile.png" 2>/dev/null
convert "$work/tile.png" -gravity center -background "$(convert "$work/tile.png" -format '%[pixel:p{0,0}]' info:)" \
  -extent 330x330 "$work/yours-motif-2.png"
draw "$work/pond.json" --width 330 -o "$work/yours-motif-3.png"
sheet yours-motif 3
draw "$work/inside.json" --width 496 -o "$work/yours-walls-1.png"
draw "$work/around.json" --width 496 -o "$work/yours-walls-2.png"
sheet yours-walls 2
for palette in $(sed -n 's/^  palette=//p' docs/yours.md | tr , ' '); do
  swatch yours-colours "$(cat "$work/mine.json")" --set "palette=$palette" --width 330
done
sheet yours-colours 3

for division in bands diamonds islands medallions halves; do
  swatch divisions "$(example fields.md divided.json)" --set "division.type=$division" --set division.size=440 \
    --set division.angle=-65 --width 300
done
sheet divisions 5

draw --preset kain --seed 4 --width 1400 -o "$work/tile.png"
shrink "$work/tile.png" 1400 kain-whole
for size in 90x195 300x195; do
  for preset in pot lereng; do
    draw --preset $preset --size $size --width $((${size%x*} * 4)) -o "$work/tile.png"
    convert "$work/tile.png" -resize x260 "$work/sizes-$preset-$size.png"
  done
done
sheet sizes 4

for palette in $(names --palettes); do
  swatch palettes "$(cat presets/vine.json)" --set "palette=$palette" --set layout.groups=1 \
    --set canvas.width=420 --set canvas.height=420 --width 176
done
sheet palettes 6

sh docs/need.sh poppler-utils
draw semen --style outline --width 45cm --paper a4 -o "$work/tracing.pdf"
pdftoppm -r 90 -l 3 -png "$work/tracing.pdf" "$work/page"
for page in 1 2 3; do
  convert "$work/page-$page.png" -resize 300 -bordercolor gray -border 1 "$work/sheets-$page.png"
done
sheet sheets 3

detail() { convert "$work/$1.png" -crop 300x300+500+480 +repage "$work/$2.png"; }
draw semen --set palette=soga-indigo --width 1300 --wax "$work" -o "$work/tile.png"
detail 1-indigo wax-1
detail 2-soga wax-2
detail tile wax-3
sheet wax 3
detail tile plot-1
draw semen --style plot --width 1300 -o "$work/tile.png"
detail tile plot-2
draw semen --style plot --set output.layers=contours --width 1300 -o "$work/tile.png"
detail tile plot-3
sheet plot 3

draw --preset pot --width 300 --frames "$work/frames" --frame-count 24 -o "$work/tile.png"
convert -delay 12 "$work"/frames/*.png -delay 250 "$work/tile.png" +dither -colors 48 +map \
  -layers optimize docs/images/growth.gif

sh tests/studio/need.sh
BATIKROOT_PROGRAM=$program node tests/studio/screenshot.js "$work/studio.png"
convert "$work/studio.png" -strip -quality 80 docs/images/studio.jpg
