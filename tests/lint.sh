#!/bin/sh
# Checks the format, the direction of includes between folders, and clang-tidy's findings.
set -eu
cd "$(dirname "$0")/.."
sh docs/need.sh git catch2 clang-format-16 clang-tidy-16 clang-16 libcairo2-dev libagg2-dev

git ls-files '*.cpp' '*.hpp' | xargs clang-format-16 --dry-run --Werror

# may_include FOLDER OTHERS: as in the table of docs/architecture.md.
may_include() {
  if grep -rn '^#include "' "src/$1" | grep -vE "#include \"(batikroot|$1|$2)/|\.inc\""; then
    echo "src/$1 may include only: $2" >&2
    exit 1
  fi
}
may_include core core
may_include grow core
may_include scene core
may_include compose 'core|grow|scene'
may_include raster 'core|scene'
may_include encode 'core|grow|scene|raster'
may_include preset 'core|grow|scene|compose'
may_include jobs 'core|grow|scene|compose|raster|encode|preset'
may_include cli cli

cmake -B build-lint -DBATIKROOT_TESTS=ON -DCMAKE_CXX_COMPILER=clang++-16 \
  -DCMAKE_EXPORT_COMPILE_COMMANDS=ON >/dev/null
git ls-files '*.cpp' | xargs -P "$(nproc)" -n 4 clang-tidy-16 -p build-lint --quiet 2>build-lint/log ||
  { grep -v 'warnings generated' build-lint/log >&2; exit 1; }
echo "Format, includes and clang-tidy are clean."
