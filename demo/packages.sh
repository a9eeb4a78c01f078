# shellcheck shell=bash
# Sourced by the run scripts: installs missing Debian packages, or elsewhere names what is needed.

build_packages=(g++ cmake ninja-build libcgal-dev libboost-graph-dev libgmp-dev libmpfr-dev
  libtbb-dev libcli11-dev nlohmann-json3-dev libproj-dev libgdal-dev)

need_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "This is not Debian, so nothing is installed. The build needs your system's: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Install these as root, and run this again: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# configure SOURCE BUILD [CMAKE_ARGS]: prefers Ninja for a new build directory.
configure() {
  local generator=()
  [[ -f $2/CMakeCache.txt ]] || ! command -v ninja >/dev/null || generator=(-G Ninja)
  cmake -S "$1" -B "$2" "${generator[@]}" --log-level=WARNING "${@:3}" >&2 </dev/null
}

# As many as there are cores, but a compiler may take 2 GB.
jobs=$(getconf _NPROCESSORS_ONLN)
! command -v nproc >/dev/null || jobs=$(nproc)
if [[ -r /proc/meminfo ]]; then
  jobs=$(awk -v cores="$jobs" '/^MemTotal/ { fit = int($2 / 2000000); print (fit < 1 ? 1 : fit < cores ? fit : cores) }' /proc/meminfo)
fi
