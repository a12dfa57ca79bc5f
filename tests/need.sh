#!/bin/sh
# Installs what the test suites need, and the Debian packages that are named, where missing.
set -eu
# Each format is read back by an outside program. linuxcnc-uspace has rs274, which runs G-code.
sh "$(dirname "$0")/../docs/need.sh" catch2 librsvg2-bin optipng pngcheck libxml2-utils parallel \
  python3-jsonschema locales qpdf poppler-utils ghostscript libtiff-tools linuxcnc-uspace "$@"
