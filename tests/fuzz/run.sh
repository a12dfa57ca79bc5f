#!/bin/sh
# Runs libFuzzer targets under ASan and UBSan. What fails is saved in build-fuzz/.
# Usage: sh tests/fuzz/run.sh [SECONDS_EACH [NAME]...]    The default is every target for 120 s.
set -eu
cd "$(dirname "$0")/../.."

sh docs/need.sh clang-16 libclang-rt-16-dev
seconds=${1:-120}
[ $# -eq 0 ] || shift
if [ $# -eq 0 ]; then
  for source in tests/fuzz/*_fuzz.cpp; do set -- "$@" "$(basename "$source" _fuzz.cpp)"; done
fi

cmake -B build-fuzz -DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_BUILD_TYPE=None -DBATIKROOT_FUZZ=ON \
  -DBATIKROOT_CLI=OFF
cmake --build build-fuzz --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"

export BATIKROOT_CONTRACTS=1
for name; do
  corpus=build-fuzz/corpus/$name
  mkdir -p "$corpus"
  [ ! -d "tests/fuzz/seeds/$name" ] || cp "tests/fuzz/seeds/$name"/* "$corpus"
  [ "$name" != preset ] || cp presets/*.json presets/*/*.json "$corpus"
  "build-fuzz/tests/fuzz/${name}_fuzz" "$corpus" -max_total_time="$seconds" -timeout=10 \
    -artifact_prefix="build-fuzz/$name-" -verbosity=0 -print_final_stats=1
done
