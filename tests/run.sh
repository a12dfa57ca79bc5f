#!/bin/sh
# Installs what is missing, builds in build/ and runs the tests. Arguments go to ctest.
set -eu
cd "$(dirname "$0")/.."

sh tests/need.sh
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
cmake -B build -DBATIKROOT_TESTS=ON
cmake --build build --parallel "$jobs"
ctest --test-dir build --output-on-failure --no-tests=error --parallel "$jobs" "$@"
