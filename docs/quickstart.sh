#!/bin/sh
# Installs what is missing, builds build/batikroot and draws akar-1.png and radial-1.png.
set -eu
cd "$(dirname "$0")/.."

sh docs/need.sh
cmake -B build
cmake --build build --target batikroot_cli --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
build/batikroot generate --preset akar
build/batikroot generate --preset radial.json
echo "Open $PWD/akar-1.png. Next, try: build/batikroot studio"
