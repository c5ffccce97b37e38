#!/usr/bin/env bash
# The runner starts the action with Node 24. It is linked as "node24", so that other tests keep the machine's Node.
source "$(dirname "$0")/../helpers.sh"

[ -x "$tools/node24/bin/node" ] || from_conda node24 'nodejs=24'
link node24/bin/node node24
