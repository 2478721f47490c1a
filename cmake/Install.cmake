# Installs the headers, the libraries, the command, a package config and a pkg-config file.

include(CMakePackageConfigHelpers)
set(cylcad_config_dir "${CMAKE_INSTALL_LIBDIR}/cmake/cylcad")

install(TARGETS cylcad cylcad_static EXPORT cylcad)
install(FILES include/cylcad.h include/cylcad.hpp TYPE INCLUDE)
install(DIRECTORY include/cylcad TYPE INCLUDE)
install(PROGRAMS "${cylcad_command}" TYPE BIN)
install(EXPORT cylcad NAMESPACE cylcad:: FILE cylcadConfig.cmake DESTINATION "${cylcad_config_dir}")

# Later versions only add.
write_basic_package_version_file(cylcadConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/cylcadConfigVersion.cmake" DESTINATION "${cylcad_config_dir}")

# Relative to the file itself, so that `cmake --install --prefix` and moving the tree both work.
file(RELATIVE_PATH cylcad_pc_includes "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(JOIN cylcad_system_libraries " -l" cylcad_pc_libraries)
configure_file(cmake/cylcad.pc.in cylcad.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/cylcad.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
