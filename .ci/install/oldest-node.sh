#!/usr/bin/env bash
# The oldest Node that package.json allows, as "oldest-node". Its prompts are answered through util-linux's "script".
source "$(dirname "$0")/../helpers.sh"

[ -x "$tools/oldest-node/bin/node" ] || from_conda oldest-node 'nodejs=20.12'
link oldest-node/bin/node oldest-node
has script || from_debian bsdutils
