# The checks that are not plain GoogleTest programs, or need flags of their own.

# The examples join the kernels' tests, which instantiate most of the same templates. Each has a
# namespace of its own. The package checks build some as they are.
file(GLOB examples CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/demo/examples/*.cpp")
foreach(source IN LISTS examples)
  cmake_path(GET source STEM name)
  file(STRINGS ${source} lines REGEX "^#include")
  list(APPEND example_includes ${lines})
  string(APPEND example_bodies "namespace example_${name} {\n#include \"${source}\"\n}\n"
                               "TEST(Examples, ${name}) { EXPECT_EQ(example_${name}::main(), 0); }\n")
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${examples})
list(JOIN example_includes "\n" example_includes)
file(CONFIGURE OUTPUT examples.cpp CONTENT "#include <gtest/gtest.h>\n${example_includes}\n${example_bodies}")
target_sources(kernels_tests PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/examples.cpp")

foreach(how add_subdirectory FetchContent install)
  add_test(NAME package.${how} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/package/check" ${how}
                                       "${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}")
  set_tests_properties(package.${how} PROPERTIES LABELS package)
endforeach()

# Each public header compiles alone, and all link into one program. Those that take a kernel's points
# share what they all include for that, precompiled.
set(include_root "${PROJECT_SOURCE_DIR}/include")
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${include_root}" "${include_root}/*.h")
add_executable(headers)
foreach(header IN LISTS headers)
  file(STRINGS "${include_root}/${header}" lines REGEX "^#include <")
  if(NOT header MATCHES "/internal/")
    string(APPEND public_includes "#include <${header}>\n")
    string(MAKE_C_IDENTIFIER ${header} name)
    file(CONFIGURE OUTPUT alone/${name}.cpp CONTENT "#include <${header}>\n")
    target_sources(headers PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/alone/${name}.cpp")
    if(NOT lines MATCHES "/internal/")
      set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/alone/${name}.cpp" PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
    endif()
  endif()
  list(FILTER lines EXCLUDE REGEX "[sS]teiner_spanner|tbb/|intrin")
  list(APPEND foreign_includes ${lines})
endforeach()
target_precompile_headers(headers PRIVATE <CGAL/Steiner_spanners/internal/boost_graph/Spanner.h>)
target_link_libraries(headers PRIVATE Steiner_spanners)
target_compile_options(headers PRIVATE -O0)
steiner_spanners_own_target(headers)

# They also compile under the macros of windows.h, which not all that they include does on Linux.
list(REMOVE_DUPLICATES foreign_includes)
list(JOIN foreign_includes "\n" foreign_includes)
file(CONFIGURE OUTPUT windows_macros.cpp CONTENT "${foreign_includes}
#ifdef CGAL_LINKED_WITH_TBB\n#include <tbb/parallel_for.h>\n#include <tbb/task_group.h>\n#endif
#define min(a, b) (((a) < (b)) ? (a) : (b))\n#define max(a, b) (((a) > (b)) ? (a) : (b))
#define near\n#define far\n#define small char\n${public_includes}int main() {}\n")
target_sources(headers PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/windows_macros.cpp")
set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/windows_macros.cpp" PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

# What the compiler must say of mistakes. Installed headers are system headers, so these are too.
set(cgal_includes "$<TARGET_PROPERTY:CGAL::CGAL,INTERFACE_INCLUDE_DIRECTORIES>")
add_test(NAME misuse.mistakes_are_named
         COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/misuse/check" "${CMAKE_CXX_COMPILER}" -isystem "${include_root}"
                 -DCGAL_STEINER_SPANNERS_COMPILED "-idirafter$<JOIN:${cgal_includes},;-idirafter>"
         COMMAND_EXPAND_LISTS)
set_tests_properties(misuse.mistakes_are_named PROPERTIES LABELS kernels)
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

# Built only on demand, by test/sanitizers, test/benchmark/run and test/fuzz/run.
add_executable(race_tests EXCLUDE_FROM_ALL races/race_test.cpp)
target_link_libraries(race_tests PRIVATE test_support GTest::gtest_main)
target_compile_options(race_tests PRIVATE -Og -fsanitize=thread)
target_link_options(race_tests PRIVATE -fsanitize=thread)
steiner_spanners_own_target(race_tests)

find_package(benchmark QUIET)
if(benchmark_FOUND AND TARGET CGAL::TBB_support)
  add_executable(steiner_spanners_benchmark EXCLUDE_FROM_ALL benchmark/main.cpp benchmark/jobs.cpp benchmark/measurement.cpp
                                                             benchmark/whole_runs.cpp)
  target_link_libraries(steiner_spanners_benchmark PRIVATE Steiner_spanners::Compiled Steiner_spanners::IO test_support benchmark::benchmark GTest::gtest)
  target_compile_definitions(steiner_spanners_benchmark PRIVATE STEINER_SPANNERS_DEMO="$<TARGET_FILE:steiner_spanner>")
  add_dependencies(steiner_spanners_benchmark steiner_spanner)
  steiner_spanners_own_target(steiner_spanners_benchmark)
endif()

add_executable(fuzz_readers EXCLUDE_FROM_ALL fuzz/fuzz_readers.cpp)
target_link_libraries(fuzz_readers PRIVATE Steiner_spanners::IO)
target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
steiner_spanners_own_target(fuzz_readers)
