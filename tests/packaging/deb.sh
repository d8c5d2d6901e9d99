#!/usr/bin/env bash
# Builds the Debian package, unpacks it away from the checkout, and uses what it holds.
# Usage: deb.sh BUILD
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cpack --config "$1/CPackConfig.cmake" -B .
dpkg-deb --extract mvt-workbench_*.deb root

depends=$(dpkg-deb --field mvt-workbench_*.deb Depends)
for package in libqt6widgets6 libqt6svg6 libqt6charts6 libqcustomplot libhdf5 libtbb qt6-qpa-plugins; do
    grep -q "$package" <<<"$depends"
done
[[ $depends != *-dev* && ! -e root/usr/include ]]

share=root/usr/share
desktop-file-validate $share/applications/mvt-workbench.desktop
update-mime-database $share/mime 2>/dev/null
grep 'application/x-mvt-project:\*\.mvt' $share/mime/globs2
[[ -s $share/icons/hicolor/scalable/apps/mvt-workbench.svg ]]

# Every command and option has its entry in the manual pages.
for command in $(root/usr/bin/mvt --help | sed -n '/^Subcommands/,$s/^  \([a-z]*\) .*/\1/p' | grep .); do
    zgrep -x ".B $command" $share/man/man1/mvt.1.gz
done
for option in $(root/usr/bin/mvt-workbench --help | grep -oP '^  --\K(?!help)[a-z]+'); do
    zgrep -F -- "\\-\\-$option" $share/man/man1/mvt-workbench.1.gz
done

root/usr/bin/mvt simulate -o pulses.h5 --pulses 300 --samples 1000
root/usr/bin/mvt-workbench pulses.h5 --language zh_CN --theme dark --screenshot shots
[[ -s shots/design.png ]]
