# The targets cylcad::cylcad (shared) and cylcad::static.
#
# Cargo's archive shows every symbol of GMP, MPFR, FLINT and Rust's runtime, which would clash with a
# host's own. So it is first linked into one object in which only the header's functions are global.

set(cylcad_header "${PROJECT_SOURCE_DIR}/include/cylcad.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${cylcad_header}")
file(READ "${cylcad_header}" cylcad_declarations)
string(REGEX MATCHALL "cylcad_[a-z_]+\\(" cylcad_functions "${cylcad_declarations}")
list(TRANSFORM cylcad_functions REPLACE "\\($" "")
string(REGEX MATCH "#define CYLCAD_ABI_VERSION ([0-9]+)" cylcad_abi "${cylcad_declarations}")
set(cylcad_abi "${CMAKE_MATCH_1}")

set(cylcad_object "${PROJECT_BINARY_DIR}/cylcad.o")
if(APPLE)
  list(TRANSFORM cylcad_functions PREPEND "-Wl,-u,_" OUTPUT_VARIABLE cylcad_roots)
  set(cylcad_seal COMMAND "${CMAKE_C_COMPILER}" -r -nostdlib ${cylcad_roots} "-Wl,-exported_symbol,_cylcad_*"
    "${cylcad_archive}" -o "${cylcad_object}")
else()
  list(TRANSFORM cylcad_functions PREPEND "--undefined=" OUTPUT_VARIABLE cylcad_roots)
  set(cylcad_seal
    COMMAND "${CMAKE_LINKER}" -r --gc-sections --force-group-allocation --strip-debug ${cylcad_roots}
      "${cylcad_archive}" -o "${cylcad_object}.open"
    COMMAND "${CMAKE_OBJCOPY}" --wildcard "--keep-global-symbol=cylcad_*" --strip-unneeded
      --remove-section=.llvmbc --remove-section=.llvmcmd "${cylcad_object}.open" "${cylcad_object}")
endif()
add_custom_command(OUTPUT "${cylcad_object}" ${cylcad_seal}
  DEPENDS cylcad_cargo "${cylcad_archive}" "${cylcad_header}"
  COMMENT "Hiding every symbol but cylcad_*" VERBATIM)
add_custom_target(cylcad_sealed DEPENDS "${cylcad_object}")

set(cylcad_system_libraries pthread m ${CMAKE_DL_LIBS})
add_library(cylcad SHARED "${cylcad_object}")
add_library(cylcad_static STATIC "${cylcad_object}")
target_link_libraries(cylcad PRIVATE ${cylcad_system_libraries})
if(NOT APPLE)
  target_link_options(cylcad PRIVATE LINKER:--no-undefined LINKER:-z,noexecstack)
endif()
target_link_libraries(cylcad_static INTERFACE ${cylcad_system_libraries})
set_target_properties(cylcad PROPERTIES VERSION "${cylcad_abi}.${PROJECT_VERSION}" SOVERSION "${cylcad_abi}")
set_target_properties(cylcad_static PROPERTIES EXPORT_NAME static)
foreach(library cylcad cylcad_static)
  add_dependencies(${library} cylcad_sealed)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME cylcad LINKER_LANGUAGE C)
  target_include_directories(${library} INTERFACE
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
endforeach()
add_library(cylcad::cylcad ALIAS cylcad)
add_library(cylcad::static ALIAS cylcad_static)
