include(CMakePackageConfigHelpers)

set(package_directory "${CMAKE_INSTALL_LIBDIR}/cmake/Steiner_spanners")
install(DIRECTORY include/ TYPE INCLUDE)
install(TARGETS Steiner_spanners Steiner_spanners_Compiled EXPORT Steiner_spannersTargets)
if(TARGET Steiner_spanners_IO)
  install(TARGETS Steiner_spanners_IO EXPORT Steiner_spannersTargets)
endif()
if(TARGET steiner_spanner)
  install(TARGETS steiner_spanner)
endif()
install(
  EXPORT Steiner_spannersTargets
  NAMESPACE Steiner_spanners::
  DESTINATION "${package_directory}")

configure_package_config_file(
  src/cmake/Steiner_spannersConfig.cmake.in "${PROJECT_BINARY_DIR}/package/Steiner_spannersConfig.cmake"
  INSTALL_DESTINATION "${package_directory}")
write_basic_package_version_file("${PROJECT_BINARY_DIR}/package/Steiner_spannersConfigVersion.cmake"
                                 COMPATIBILITY AnyNewerVersion)
install(DIRECTORY "${PROJECT_BINARY_DIR}/package/" DESTINATION "${package_directory}")
install(FILES src/cmake/dependencies.cmake DESTINATION "${package_directory}")
install(FILES README.md TYPE DOC)
install(DIRECTORY doc TYPE DOC FILES_MATCHING PATTERN "*.md" PATTERN "*.svg" PATTERN "reference" EXCLUDE)
install(DIRECTORY demo/examples DESTINATION "${CMAKE_INSTALL_DOCDIR}/demo") # the manual links to them

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_PACKAGE_NAME steiner-spanners)
  set(CPACK_STRIP_FILES ON)
  include(CPack)
endif()
