#!/usr/bin/env bash
# Makes the Debian package and the wheel of the Python module, and runs the main job from each, away from the checkout.
# Usage: python.sh SOURCE BUILD PYTHON. The wheel reuses the build, since compiling core again takes minutes.
set -euo pipefail
source=$1 build=$2 python=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export PYTHONDONTWRITEBYTECODE=1

check() {
    [[ -e $1/mvt/py.typed && -e $1/mvt/_core.pyi ]]
    if ldd "$1"/mvt/_core.*.so | grep -i libqt; then
        exit 1
    fi
    PYTHONPATH=$1 "$python" - "$1" <<'END'
import sys
import mvt

assert mvt.__file__.startswith(sys.argv[1]), mvt.__file__
pulses = mvt.simulate(pulses=500, samples=500)
design = mvt.study(pulses, thresholds=3)
design.calibrate(*design.digitise(pulses)).save("board.mvt")
assert mvt.open("board.mvt").corrections and design.error["sigma"] < 0.05
END
}

cpack --config "$build/CPackPython.cmake" -B .
dpkg-deb --extract python3-mvt_*.deb root
depends=$(dpkg-deb --field python3-mvt_*.deb Depends)
for package in 'python3 (<<' python3-numpy libhdf5 libtbb; do
    grep -qF "$package" <<<"$depends"
done
[[ $depends != *-dev* && $depends != *qt* && ! -e root/usr/bin ]]
check "$scratch/root/usr/lib/python3/dist-packages"

"$python" -m pip install --no-index --no-deps --no-cache-dir --target site --config-settings "build-dir=$build" "$source"
check "$scratch/site"
