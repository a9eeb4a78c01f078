find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)
set(STEINER_SPANNERS_DATA "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH "The reference sets; tests skip without them")

add_library(test_support STATIC support/obstacle_oracle.cpp support/oracle.cpp support/point_sets.cpp
                                support/price_oracle.cpp)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC STEINER_SPANNERS_DATA="${STEINER_SPANNERS_DATA}")
target_link_libraries(test_support PUBLIC Steiner_spanners gmpxx)
# The oracles are not what the sanitizers are there to check, and would take most of their time.
target_compile_options(test_support PRIVATE -O2 -fno-sanitize=all)
steiner_spanners_own_target(test_support)

# One program for the tests in some folders, labelled with the first. The work is done in the
# compiled core, so the tests themselves are not optimized, and keep CGAL's assertions.
function(add_tests folders)
  list(GET folders 0 name)
  list(TRANSFORM folders APPEND /*_test.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${folders})
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE ${ARGN} test_support GTest::gmock GTest::gtest_main)
  target_compile_options(${name}_tests PRIVATE -O0 -UNDEBUG)
  # Most of the time to compile a test goes into the same headers.
  set_target_properties(${name}_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  steiner_spanners_own_target(${name}_tests)
  gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${name} TIMEOUT 600)
endfunction()

add_tests("core;aimed;reference" Steiner_spanners::Compiled Steiner_spanners::IO)
add_tests(kernels Steiner_spanners::Compiled Steiner_spanners::IO)
add_tests(io Steiner_spanners::IO nlohmann_json::nlohmann_json)
add_tests(demo demo_parts nlohmann_json::nlohmann_json)

# Of two copies of an inline function the linker keeps the first, so the optimized ones go first.
foreach(name core kernels)
  target_link_options(${name}_tests PRIVATE $<TARGET_OBJECTS:Steiner_spanners_Compiled>)
endforeach()
target_include_directories(io_tests PRIVATE ../src)
target_compile_definitions(demo_tests PRIVATE STEINER_SPANNERS_DEMO="$<TARGET_FILE:steiner_spanner>"
                                              STEINER_SPANNERS_SOURCE="${PROJECT_SOURCE_DIR}")
add_dependencies(demo_tests steiner_spanner)

include(checks.cmake)
