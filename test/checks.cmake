# The checks that are not plain GoogleTest programs, or need flags of their own.

# The examples. They skip compiling the core again; the package checks build two of them in full.
file(GLOB examples CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/demo/examples/*.cpp")
list(FILTER examples EXCLUDE REGEX "/basic\\.cpp$")
foreach(source IN ITEMS "${PROJECT_SOURCE_DIR}/demo/examples/basic.cpp" LISTS examples)
  cmake_path(GET source STEM name)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE steiner_spanners_core Steiner_spanners::IO)
  target_compile_options(example_${name} PRIVATE -O0)
  if(name STREQUAL "basic")
    target_precompile_headers(example_basic PRIVATE <core/compiled.h> <CGAL/Refine_steiner_spanner.h>)
  else()
    target_precompile_headers(example_${name} REUSE_FROM example_basic)
  endif()
  steiner_spanners_own_target(example_${name})
  add_test(NAME example.${name} COMMAND example_${name})
  set_tests_properties(example.${name} PROPERTIES LABELS examples)
endforeach()

foreach(how add_subdirectory FetchContent install cpack)
  add_test(NAME package.${how} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/package/check" ${how}
                                       "${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}")
  set_tests_properties(package.${how} PROPERTIES LABELS package)
endforeach()
# Both write the list of installed files into the build directory.
set_tests_properties(package.install package.cpack PROPERTIES RESOURCE_LOCK installation)

# Each public header compiles alone, and all link from a second translation unit.
set(include_root "${PROJECT_SOURCE_DIR}/include")
file(GLOB_RECURSE public_headers CONFIGURE_DEPENDS RELATIVE "${include_root}" "${include_root}/*.h")
list(FILTER public_headers EXCLUDE REGEX "/internal/")
set(cgal_includes "$<TARGET_PROPERTY:CGAL::CGAL,INTERFACE_INCLUDE_DIRECTORIES>")
foreach(header IN LISTS public_headers)
  add_test(
    NAME alone.${header}
    COMMAND "${CMAKE_CXX_COMPILER}" -std=c++17 -fsyntax-only -Wall -Wextra -Werror "-I${include_root}"
            "-idirafter$<JOIN:${cgal_includes},;-idirafter>" -include ${header} -x c++ /dev/null
    COMMAND_EXPAND_LISTS)
  set_tests_properties(alone.${header} PROPERTIES LABELS headers)
endforeach()
list(JOIN public_headers ">\n#include <" all_headers)
file(CONFIGURE OUTPUT all_headers.cpp CONTENT "#include <${all_headers}>\n")
target_sources(core_tests PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/all_headers.cpp")
target_compile_options(core_tests PRIVATE -O0 -UNDEBUG)

# What the compiler must say of a source under misuse/.
function(expect_diagnostic name message)
  add_executable(${name} EXCLUDE_FROM_ALL misuse/${name}.cpp)
  target_link_libraries(${name} PRIVATE Steiner_spanners)
  target_compile_options(${name} PRIVATE -O0)
  set_target_properties(${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  add_test(NAME misuse.${name} COMMAND "${CMAKE_COMMAND}" --build "${PROJECT_BINARY_DIR}" --target ${name})
  set_tests_properties(misuse.${name} PROPERTIES LABELS kernels RESOURCE_LOCK build PASS_REGULAR_EXPRESSION "${message}")
endfunction()
expect_diagnostic(projection_traits "Projection traits are not supported")
expect_diagnostic(first_vertices_of_a_set "has no first vertices")

add_test(NAME misuse.fast_math_warns
         COMMAND "${CMAKE_CXX_COMPILER}" -std=c++17 -ffast-math -E -o /dev/null "-I${include_root}"
                 "-idirafter$<JOIN:${cgal_includes},;-idirafter>" "${CMAKE_CURRENT_SOURCE_DIR}/misuse/fast_math.cpp"
         COMMAND_EXPAND_LISTS)
set_tests_properties(misuse.fast_math_warns PROPERTIES LABELS kernels PASS_REGULAR_EXPRESSION "stretch is not proven")
add_executable(fast_math misuse/fast_math.cpp)
target_link_libraries(fast_math PRIVATE Steiner_spanners)
target_compile_options(fast_math PRIVATE -O1 -ffast-math -w)
set_target_properties(fast_math PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
add_test(NAME misuse.fast_math_refuses_nan COMMAND fast_math)
set_tests_properties(misuse.fast_math_refuses_nan PROPERTIES LABELS kernels)

# Built only on demand, by test/run, test/benchmark/run and test/fuzz/run.
add_executable(race_tests EXCLUDE_FROM_ALL races/race_test.cpp)
target_link_libraries(race_tests PRIVATE test_support GTest::gtest_main)
target_compile_options(race_tests PRIVATE -O1 -fsanitize=thread)
target_link_options(race_tests PRIVATE -fsanitize=thread)
steiner_spanners_own_target(race_tests)

find_package(benchmark QUIET)
if(benchmark_FOUND AND TARGET CGAL::TBB_support)
  add_executable(steiner_spanners_benchmark EXCLUDE_FROM_ALL benchmark/main.cpp benchmark/jobs.cpp benchmark/measurement.cpp)
  target_link_libraries(steiner_spanners_benchmark PRIVATE steiner_spanners_core Steiner_spanners::IO test_support benchmark::benchmark GTest::gtest)
  steiner_spanners_own_target(steiner_spanners_benchmark)
endif()

add_executable(fuzz_readers EXCLUDE_FROM_ALL fuzz/fuzz_readers.cpp)
target_link_libraries(fuzz_readers PRIVATE Steiner_spanners::IO)
target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
steiner_spanners_own_target(fuzz_readers)
