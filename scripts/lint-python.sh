#!/usr/bin/env bash
# Lints and type-checks Spark's runner and the benchmark's peers, against the very packages that they run on.
set -euo pipefail
cd "$(dirname "$0")/.."

tools=${XDG_CACHE_HOME:-$HOME/.cache}/tarmac-lint
[[ -x $tools/bin/pip ]] || python3 -m venv "$tools"
"$tools/bin/pip" install --quiet --no-compile --requirement bench/peers/requirements.txt ruff==0.17.8 mypy==2.5.0
"$tools/bin/ruff" check
"$tools/bin/ruff" format --check
"$tools/bin/mypy" --cache-dir "$tools/mypy"
