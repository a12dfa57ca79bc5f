#!/bin/sh
# Runs the tests under ASan and UBSan, and then the threaded paths under TSan.
set -eu
cd "$(dirname "$0")/.."
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
sh tests/need.sh clang-16 libclang-rt-16-dev

# build FOLDER SANITIZERS [CMAKE_OPTION]. With sanitizers, clang compiles sooner than g++.
build() {
  cmake -B "$1" -DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_BUILD_TYPE=None ${3:+"$3"} \
    -DCMAKE_CXX_FLAGS="-O1 -gline-tables-only -fsanitize=$2 -fno-sanitize-recover=all" >/dev/null
  cmake --build "$1" --parallel "$jobs" >/dev/null
}

build build-asan address,undefined,float-cast-overflow -DBATIKROOT_TESTS=ON
# The manual's commands are left out: they draw at full size what the other suites draw small.
ctest --test-dir build-asan --output-on-failure --no-tests=error --parallel "$jobs" --exclude-regex docs
sh tests/studio/need.sh
BATIKROOT_PROGRAM=build-asan/batikroot node --test-reporter=spec tests/studio/server.test.js

build build-tsan thread -DBATIKROOT_STUDIO=OFF
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# TSan cannot start where addresses are randomised more widely than it expects.
threaded() {
  TSAN_OPTIONS=halt_on_error=1 setarch -R build-tsan/batikroot "$@" --threads 7 >/dev/null
}
threaded generate --preset sarong --width 900 -o "$scratch/a.png" -o "$scratch/a.jpg" \
  --separations "$scratch/inks" --frames "$scratch/frames" --frame-count 3
threaded generate --preset scatter --width 3000 --tiles 3x2 -o "$scratch/streamed.png"
threaded generate semen --width 500 -o "$scratch/a.tif" --wax "$scratch/wax" \
  --separations "$scratch/inks" --trap 2px --registration
threaded batch --preset radial wheat --seeds 1..7 --width 200 --out-dir "$scratch/set"
threaded verify "$scratch/set/manifest.json"
threaded study --preset paper-radial --vary growth.split_percent=0..20:2 --stems 100
echo "The threaded paths are clean under TSan."
