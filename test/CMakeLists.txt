find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)
set(STEINER_SPANNERS_DATA "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH "The reference sets; tests skip without them")

add_library(test_support STATIC support/oracle.cpp support/point_sets.cpp)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC STEINER_SPANNERS_DATA="${STEINER_SPANNERS_DATA}")
target_link_libraries(test_support PUBLIC Steiner_spanners gmpxx)
target_compile_options(test_support PRIVATE -O2)
steiner_spanners_own_target(test_support)

# One program for the tests in a folder, labelled with its name. The work is done in the compiled
# core, so the tests themselves are not optimized, and keep CGAL's assertions.
function(add_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  add_library(${folder}_objects OBJECT ${sources})
  target_link_libraries(${folder}_objects PUBLIC ${ARGN} test_support GTest::gmock GTest::gtest_main)
  target_compile_options(${folder}_objects PRIVATE -O0 -UNDEBUG)
  # Most of the time to compile a test goes into the same headers.
  set_target_properties(${folder}_objects PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  steiner_spanners_own_target(${folder}_objects)
  add_executable(${folder}_tests)
  target_link_libraries(${folder}_tests PRIVATE ${folder}_objects)
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${folder} TIMEOUT 600)
endfunction()

add_tests(core steiner_spanners_core)
add_tests(kernels steiner_spanners_core)
add_tests(reference steiner_spanners_core Steiner_spanners::IO)
add_tests(io Steiner_spanners::IO nlohmann_json::nlohmann_json)
add_tests(demo demo_parts nlohmann_json::nlohmann_json)

target_include_directories(io_objects PRIVATE ../src)
target_compile_definitions(demo_objects PRIVATE STEINER_SPANNERS_DEMO="$<TARGET_FILE:steiner_spanner>")
add_dependencies(demo_tests steiner_spanner)

include(checks.cmake)
