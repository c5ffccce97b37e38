#!/usr/bin/env bash
# Other fragment tools read what "tidings new" writes, and cut releases for us.
source "$(dirname "$0")/../helpers.sh"

has towncrier reno scriv || from_debian towncrier python3-reno scriv
[ -e "$tools/fragment-tools/node_modules/.bin/covector" ] ||
  from_npm fragment-tools changie@1.26.0 @changesets/cli@2.31 beachball@2.66.0 covector@0.12.4
for name in changie changeset beachball covector; do link "fragment-tools/node_modules/.bin/$name"; done
