# What the scripts that install test tools share. Source it; it sets $tools, the folder whose bin/ the tests search.
set -euo pipefail

mkdir -p "${TIDINGS_TOOLS:-.tools}/bin"
tools=$(cd "${TIDINGS_TOOLS:-.tools}" && pwd)

# has PROGRAM...: each one is installed, by us or on the machine.
has() {
  local program
  for program; do [ -x "$tools/bin/$program" ] || command -v "$program" >/dev/null || return 1; done
}

# from_debian PACKAGE...
from_debian() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  [ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
  "${apt[@]}" update
  "${apt[@]}" install --yes --no-install-recommends "$@" >/dev/null
}

# from_conda FOLDER [OPTION]... PACKAGE...: installs into $tools/FOLDER.
from_conda() {
  local prefix=$tools/$1 action=install
  shift
  command -v micromamba >/dev/null || { echo "Install micromamba first. It brings $* from conda-forge." >&2; exit 1; }
  [ -d "$prefix/conda-meta" ] || { action=create; rm -rf "$prefix"; }
  micromamba "$action" --yes --quiet --override-channels --channel conda-forge --prefix "$prefix" "$@"
}

# from_npm FOLDER PACKAGE...: installs into $tools/FOLDER, and runs none of the packages' scripts.
from_npm() {
  local prefix=$tools/$1
  shift
  mkdir -p "$prefix"
  npm install --prefix "$prefix" --no-audit --no-fund --ignore-scripts --loglevel=error "$@"
}

# link PATH [NAME]: puts the program at $tools/PATH where the tests find it.
link() {
  ln -sf "../$1" "$tools/bin/${2:-$(basename "$1")}"
}
