# The file formats. The constructions do without them, and so without a JSON library.
if(STEINER_SPANNERS_BUILD_DEMO OR STEINER_SPANNERS_BUILD_TESTS)
  find_package(nlohmann_json 3.9 REQUIRED)
else()
  find_package(nlohmann_json 3.9 QUIET)
endif()

if(nlohmann_json_FOUND)
  file(GLOB_RECURSE io_sources CONFIGURE_DEPENDS io/*.cpp)
  add_library(Steiner_spanners_IO STATIC ${io_sources})
  add_library(Steiner_spanners::IO ALIAS Steiner_spanners_IO)
  set_target_properties(Steiner_spanners_IO PROPERTIES EXPORT_NAME IO POSITION_INDEPENDENT_CODE ON)
  target_link_libraries(
    Steiner_spanners_IO
    PUBLIC Steiner_spanners
    PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
  steiner_spanners_own_target(Steiner_spanners_IO)
  target_include_directories(Steiner_spanners_IO PRIVATE .)
  # Most of the time to compile these goes into the same headers.
  set_target_properties(Steiner_spanners_IO PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

  # Both are linked by their paths, so that an installed package asks nobody to find them.
  # FindIconv would overlook a GNU libiconv whose header hides that of the C library, as conda's does.
  find_path(ICONV_INCLUDE_DIR iconv.h REQUIRED)
  find_library(ICONV_LIBRARY iconv)
  if(ICONV_LIBRARY)
    target_include_directories(Steiner_spanners_IO SYSTEM PRIVATE ${ICONV_INCLUDE_DIR})
    target_link_libraries(Steiner_spanners_IO PRIVATE ${ICONV_LIBRARY})
  endif()
  find_path(PROJ_INCLUDE_DIR proj.h)
  find_library(PROJ_LIBRARY proj)
  if(STEINER_SPANNERS_WITH_PROJ AND PROJ_INCLUDE_DIR AND PROJ_LIBRARY)
    target_include_directories(Steiner_spanners_IO SYSTEM PRIVATE ${PROJ_INCLUDE_DIR})
    target_link_libraries(Steiner_spanners_IO PRIVATE ${PROJ_LIBRARY})
    target_compile_definitions(Steiner_spanners_IO PRIVATE STEINER_SPANNERS_HAS_PROJ)
  endif()
  if(NOT PROJECT_IS_TOP_LEVEL AND NOT STEINER_SPANNERS_INSTALL)
    set_target_properties(Steiner_spanners_IO PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endif()

# The core, compiled once, so that the programs that link it need not.
add_library(Steiner_spanners_Compiled STATIC core/plane.cpp core/space.cpp core/wide.cpp)
add_library(Steiner_spanners::Compiled ALIAS Steiner_spanners_Compiled)
set_target_properties(Steiner_spanners_Compiled PROPERTIES EXPORT_NAME Compiled POSITION_INDEPENDENT_CODE ON)
target_compile_definitions(Steiner_spanners_Compiled PUBLIC CGAL_STEINER_SPANNERS_COMPILED)
target_link_libraries(Steiner_spanners_Compiled PUBLIC Steiner_spanners)
steiner_spanners_own_target(Steiner_spanners_Compiled)
steiner_spanners_optimize_little(core/wide.cpp)
if(NOT PROJECT_IS_TOP_LEVEL AND NOT STEINER_SPANNERS_INSTALL)
  set_target_properties(Steiner_spanners_Compiled PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
