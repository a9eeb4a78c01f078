# An outside project. HOW says in which way it gets the package, and FROM where.
cmake_minimum_required(VERSION 3.21)
project(Consumer LANGUAGES CXX)

if(HOW STREQUAL "add_subdirectory")
  add_subdirectory("${FROM}" steiner_spanners)
elseif(HOW STREQUAL "FetchContent")
  include(FetchContent)
  FetchContent_Declare(Steiner_spanners GIT_REPOSITORY "file://${FROM}" GIT_TAG main)
  FetchContent_MakeAvailable(Steiner_spanners)
else()
  find_package(Steiner_spanners 0.1 REQUIRED COMPONENTS IO PATHS "${FROM}" NO_DEFAULT_PATH)
endif()

add_executable(consumer "${MAIN}")
target_link_libraries(consumer PRIVATE Steiner_spanners::Steiner_spanners ${ALSO})
