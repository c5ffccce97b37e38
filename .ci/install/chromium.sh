#!/usr/bin/env bash
# The release notes page is tested in a real browser: the machine's own, or else Debian's Chromium.
source "$(dirname "$0")/../helpers.sh"
[ -x "$tools/bin/chromium" ] && exit

find_browser() { command -v chromium || command -v chromium-browser || command -v google-chrome; }

find_browser >/dev/null || from_debian chromium fonts-dejavu-core
ln -sf "$(find_browser)" "$tools/bin/chromium"
