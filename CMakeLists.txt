cmake_minimum_required(VERSION 3.21)
project(
  Steiner_spanners
  VERSION 0.1.0
  DESCRIPTION "Light Euclidean Steiner spanners for CGAL"
  LANGUAGES CXX)

option(STEINER_SPANNERS_WITH_TBB "Use oneTBB for Parallel_tag if it is there" ON)
option(STEINER_SPANNERS_WITH_PROJ "Ask PROJ about reference systems if it is there" ON)
option(STEINER_SPANNERS_WITH_GDAL "Read and write the files of a GIS with GDAL if it is there" ON)
option(STEINER_SPANNERS_BUILD_DEMO "Build the demo" ${PROJECT_IS_TOP_LEVEL})
option(STEINER_SPANNERS_BUILD_TESTS "Build the tests, the examples and the benchmark" OFF)
option(STEINER_SPANNERS_WARNINGS_AS_ERRORS "Fail on a warning in our own targets" OFF)
option(STEINER_SPANNERS_INSTALL "Make install rules" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
  endif()
  # -O3 takes half as long again to compile, and runs no faster.
  string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  set(CMAKE_CXX_STANDARD 17)
  set(CMAKE_CXX_EXTENSIONS OFF)
  set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE ON)
  set(CGAL_DATA_DIR "${PROJECT_BINARY_DIR}") # we use none of CGAL's data, which it warns about
endif()

include(GNUInstallDirs)
include(src/cmake/own_targets.cmake)
# Asking find_package for 5.5 would turn down CGAL 6.
find_package(CGAL REQUIRED)
if(CGAL_VERSION AND CGAL_VERSION VERSION_LESS 5.5)
  message(FATAL_ERROR "CGAL 5.5 or later is needed, but this is ${CGAL_VERSION}")
endif()
include(src/cmake/dependencies.cmake)
steiner_spanners_require_gmp()

add_library(Steiner_spanners INTERFACE)
add_library(Steiner_spanners::Steiner_spanners ALIAS Steiner_spanners)
target_include_directories(
  Steiner_spanners INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(Steiner_spanners INTERFACE cxx_std_17)
target_link_libraries(Steiner_spanners INTERFACE CGAL::CGAL)

steiner_spanners_find_optional(optional_targets)
target_link_libraries(Steiner_spanners INTERFACE "$<BUILD_INTERFACE:${optional_targets}>")

add_subdirectory(src)
if(STEINER_SPANNERS_BUILD_DEMO OR STEINER_SPANNERS_BUILD_TESTS)
  add_subdirectory(demo)
endif()
if(STEINER_SPANNERS_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
if(STEINER_SPANNERS_INSTALL)
  include(src/cmake/install.cmake)
endif()
