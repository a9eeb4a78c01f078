# An outside project. HOW says in which way it gets the package, and FROM where.
cmake_minimum_required(VERSION 3.21)
project(Consumer LANGUAGES CXX)

if(HOW STREQUAL "add_subdirectory")
  add_subdirectory("${FROM}" steiner_spanners)
elseif(HOW MATCHES "^FetchContent")
  include(FetchContent)
  FetchContent_Declare(Steiner_spanners GIT_REPOSITORY "file://${FROM}" GIT_TAG main)
  FetchContent_MakeAvailable(Steiner_spanners)
else()
  find_package(Steiner_spanners 0.1 REQUIRED COMPONENTS IO Compiled PATHS "${FROM}" NO_DEFAULT_PATH)
endif()

configure_file("${MAIN}" main.cpp COPYONLY)
add_executable(consumer "${PROJECT_BINARY_DIR}/main.cpp")
target_link_libraries(consumer PRIVATE Steiner_spanners::Steiner_spanners ${ALSO})

# With another layout of the standard containers, it must not link.
file(CONFIGURE OUTPUT other.cpp CONTENT "#include <CGAL/Steiner_spanners/verify.h>\nint main() {}\n")
add_executable(other_containers EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/other.cpp")
target_compile_definitions(other_containers PRIVATE _GLIBCXX_DEBUG)
target_link_libraries(other_containers PRIVATE Steiner_spanners::Compiled)
