cmake_minimum_required(VERSION 3.18)

file(STRINGS Cargo.toml cylcad_version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" cylcad_version "${cylcad_version}")
project(cylcad VERSION ${cylcad_version} DESCRIPTION "Exact cylindrical algebraic decomposition" LANGUAGES C)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" cylcad_is_top_level)
option(CYLCAD_INSTALL "Install cylcad" ${cylcad_is_top_level})

include(GNUInstallDirs)
include(cmake/Cargo.cmake)
include(cmake/Libraries.cmake)
if(CYLCAD_INSTALL)
  include(cmake/Install.cmake)
endif()
