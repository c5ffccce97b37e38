#!/usr/bin/env bash
# Gitea is the real server that tests publish to.
source "$(dirname "$0")/../helpers.sh"

# Gitea is one program. Its package would also bring a git of its own, and Perl with it.
[ -x "$tools/gitea/bin/gitea" ] || from_conda gitea --no-deps 'gitea=1.25'
link gitea/bin/gitea
