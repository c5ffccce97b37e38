#!/usr/bin/env bash
# The documented install and the registry guide are run with both current majors of npm, and Verdaccio as the registry.
source "$(dirname "$0")/../helpers.sh"

[ -e "$tools/npm/node_modules/.bin/verdaccio" ] || from_npm npm npm11@npm:npm@11 npm12@npm:npm@12 verdaccio@6.8.0
