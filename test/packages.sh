# shellcheck shell=bash disable=SC2034,SC2154
# Sourced by the scripts under test/, which set $root first.

# shellcheck source=demo/packages.sh
source "$root/demo/packages.sh"

test_packages=("${build_packages[@]}" libeigen3-dev libgtest-dev libgmock-dev libbenchmark-dev git
  gdal-bin graphviz)
clang_packages=(clang libclang-rt-dev)

# configure_tests BUILD [CMAKE_ARGS]
configure_tests() {
  configure "$root" "$1" -DSTEINER_SPANNERS_BUILD_TESTS=ON -DSTEINER_SPANNERS_WARNINGS_AS_ERRORS=ON \
    -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "${@:2}"
}
