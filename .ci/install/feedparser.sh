#!/usr/bin/env bash
# Python's feedparser is the second parser that reads our feeds. Tests run it as "feedparser-python -c ...".
source "$(dirname "$0")/../helpers.sh"

# Debian's modules belong to Debian's Python, which need not be the first on the PATH.
/usr/bin/python3 -c 'import feedparser' 2>/dev/null || from_debian python3-feedparser
ln -sf /usr/bin/python3 "$tools/bin/feedparser-python"
