#!/usr/bin/env bash
# actionlint judges every workflow that we run, document or write.
source "$(dirname "$0")/../helpers.sh"

[ -x "$tools/actionlint/bin/actionlint" ] || from_conda actionlint --no-deps 'actionlint=1.7'
link actionlint/bin/actionlint
