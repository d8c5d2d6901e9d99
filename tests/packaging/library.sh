#!/usr/bin/env bash
# Builds the example outside the tree: against an installed copy, and through FetchContent.
# Usage: library.sh SOURCE BUILD [whole]. Only with "whole" is the fetched copy of core compiled, which takes minutes.
set -euo pipefail
source=$1 build=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp -r "$source/docs/example" .
no_qt=(-G Ninja -S example --no-warn-unused-cli -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON)

check() {
    "$1" | tee printed
    [[ $(grep -c '^0\.[0-9]* V$' printed) == 4 ]]
    "$1" "$source/tests/samples/project-v1.mvt" | grep '^measured sigma 0\.0'
}

cmake --install "$build" --prefix "$scratch/prefix"
[[ $(find prefix/include -type f | wc -l) == 3 ]]
cmake "${no_qt[@]}" -B installed -DCMAKE_PREFIX_PATH="$scratch/prefix"
cmake --build installed
check installed/ladder
if ldd installed/ladder prefix/bin/mvt | grep -i libqt; then
    exit 1
fi

if [[ ! -e $source/.git ]]; then
    echo "This is no git checkout, so FetchContent is not tried."
    exit 0
fi
cmake "${no_qt[@]}" -B fetched -DMVT_GIT_URL="file://$source"
cmake --build fetched --target CMakeFiles/ladder.dir/ladder.cpp.o
if [[ ${3:-} == whole ]]; then
    cmake --build fetched --parallel "$(nproc)"
    check fetched/ladder
fi
