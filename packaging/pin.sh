#!/bin/sh
# Writes the pinned versions from pyproject.toml, for every system and Python. Needs uv.
set -e
cd "$(dirname "$0")/.."
pin() { uv pip compile --quiet --universal --python-version 3.10 --no-header --no-annotate pyproject.toml "$@"; }
pin --extra dev --no-emit-package gazebrowser -o packaging/pins-dev.txt
# uv keeps the versions that it finds in its output, so both files get the same.
cp packaging/pins-dev.txt packaging/pins.txt
pin -o packaging/pins.txt
# pip 24.2 to 25.3 crash on a `platform_release` marker under many Linux kernels. Only pyobjc's parts have one.
for pins in packaging/pins.txt packaging/pins-dev.txt; do
    sed -e "/platform_release < /d" -e "s/platform_release >= '[0-9.]*' and //" "$pins" >"$pins.new"
    mv "$pins.new" "$pins"
done
