#!/usr/bin/env bash
# Each ecosystem's own tool judges a cut release. The machine's own are used, and the rest come from conda-forge.
source "$(dirname "$0")/../helpers.sh"

declare -A package_of=([pnpm]=pnpm [uv]=uv [bundle]=ruby [cargo]=rust [mvn]=maven [go]=go-nocgo [yarn]='yarn=1.22')
programs=() packages=()
for program in "${!package_of[@]}"; do
  has "$program" || { programs+=("$program") && packages+=("${package_of[$program]}"); }
done
[ ${#programs[@]} = 0 ] && exit
from_conda ecosystems "${packages[@]}"

# A wrapper, not a link: pnpm needs the Node that came with it, and Maven its Java.
home=$tools/ecosystems
# Without it, Yarn's CommonJS would be read under the "type": "module" of our own package.json.
echo '{}' >"$home/package.json"
for program in "${programs[@]}"; do
  printf '#!/bin/sh\nPATH="%s/bin:$PATH" exec "%s/bin/%s" "$@"\n' "$home" "$home" "$program" >"$tools/bin/$program"
  chmod +x "$tools/bin/$program"
done
