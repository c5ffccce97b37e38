#!/usr/bin/env bash
# Runs a command with Node for Windows, under Wine, as its "node". It needs Debian and micromamba, and 2 GB of disk.
#
#   scripts/windows.sh node dist/cli/index.js notes 'docs\CHANGELOG.md'
#
# WINDOWS_GIT names a folder that holds a git.exe, such as Git for Windows' "cmd". Without it there is no git.
[ $# -gt 0 ] || { echo "Usage: scripts/windows.sh COMMAND..." >&2; exit 2; }
source "$(dirname "$0")/../.ci/helpers.sh"
kit=$tools/windows
mkdir -p "$kit/bin"

has wine || from_debian wine wine64
# Node 24 does not start under Wine 8.
[ -f "$kit/node/node.exe" ] || from_conda windows/node --no-deps --platform win-64 nodejs=20

export WINEPREFIX=$kit/prefix WINEDEBUG=-all LANG=C.UTF-8 WINDOWS_KIT=$kit
# Keeps Wine from offering to download .NET and a browser, and from waiting in its debugger.
export WINEDLLOVERRIDES='mscoree,mshtml=;winedbg.exe=d'
export WINEPATH="Z:$kit/node${WINDOWS_GIT:+;Z:$(realpath "$WINDOWS_GIT")}"
[ -d "$WINEPREFIX" ] || wine winecfg -v win10 >/dev/null 2>&1

# Wine 8 lacks this socket option, and every request would fail on it.
echo "require('node:net').Socket.prototype.setKeepAlive = function () { return this; };" >"$kit/no-keep-alive.cjs"

# Node for Windows cannot write to a Linux pipe, so its output goes through files.
cat >"$kit/bin/node" <<'WRAPPER'
#!/bin/sh
output=$(mktemp -d)
trap 'rm -r "$output"' EXIT
NODE_OPTIONS="--require Z:$WINDOWS_KIT/no-keep-alive.cjs" \
  timeout 80 wine "$WINDOWS_KIT/node/node.exe" "$@" </dev/null >"$output/1" 2>"$output/2"
status=$?
cat "$output/1"
cat "$output/2" >&2
exit $status
WRAPPER
chmod +x "$kit/bin/node"

PATH=$kit/bin:$PATH exec "$@"
