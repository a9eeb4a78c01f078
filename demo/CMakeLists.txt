find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

file(GLOB demo_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER demo_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(demo_parts STATIC ${demo_sources})
target_link_libraries(demo_parts PUBLIC Steiner_spanners::Compiled Steiner_spanners::IO
                                 PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(demo_parts PRIVATE STEINER_SPANNERS_VERSION="${PROJECT_VERSION}")
steiner_spanners_own_target(demo_parts)

add_executable(steiner_spanner main.cpp)
target_link_libraries(steiner_spanner PRIVATE demo_parts)
set_target_properties(steiner_spanner PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
steiner_spanners_own_target(steiner_spanner)
steiner_spanners_optimize_little(Options.cpp inputs.cpp json_summary.cpp summary.cpp)
# The sources that include CGAL's kernels share the cost of that.
set_target_properties(demo_parts PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(Ground.cpp build.cpp measure.cpp placement.cpp theta.cpp PROPERTIES UNITY_GROUP geometry)
