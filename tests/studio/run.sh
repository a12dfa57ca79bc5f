#!/bin/sh
# Checks the types and the style of the studio's page, and then tests the server and the page.
set -eu
cd "$(dirname "$0")/../.."

sh tests/studio/need.sh
cmake -B build >/dev/null
cmake --build build --target batikroot_cli --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
PATH=$PWD/tests/studio/node_modules/.bin:$PATH
tsc --project tests/studio
biome ci --error-on-warnings
for suite in tests/studio/*.test.js; do node --test-reporter=spec "$suite"; done
