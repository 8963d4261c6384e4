#!/bin/sh
# Builds the wheel, with the command's jar inside, into target/. Needs Python's pip, setuptools and wheel.
set -eu
checkout=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# This builds the jar if it is out of date.
"$checkout/teleia" --version >/dev/null
cp -r "$checkout/src/python/pyproject.toml" "$checkout/src/python/teleia" "$work"
cp "$checkout/target/teleia-cli.jar" "$work/teleia"
"${PYTHON:-python3}" -m pip wheel -q --no-deps --no-build-isolation --no-index -w "$checkout/target" "$work"
