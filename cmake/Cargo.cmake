# Builds the Rust code. Sets cylcad_archive and cylcad_command.

find_program(CYLCAD_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin")
if(NOT CYLCAD_CARGO)
  message(FATAL_ERROR "cylcad needs Rust's cargo. Run ${PROJECT_SOURCE_DIR}/scripts/setup, or set CYLCAD_CARGO.")
endif()

set(cylcad_target_dir "$ENV{CARGO_TARGET_DIR}")
if(NOT cylcad_target_dir)
  set(cylcad_target_dir target)
endif()
get_filename_component(cylcad_target_dir "${cylcad_target_dir}" ABSOLUTE BASE_DIR "${PROJECT_SOURCE_DIR}")
set(CYLCAD_TARGET_DIR "${cylcad_target_dir}" CACHE PATH "Cargo's target folder; a used one spares building FLINT")

set(cylcad_archive "${CYLCAD_TARGET_DIR}/release/libcylcad.a")
set(cylcad_command "${CYLCAD_TARGET_DIR}/release/cylcad")

# Cargo reads .cargo/config.toml, which makes FLINT position-independent, only from the project's root.
# The profile is always `release`, because each profile builds FLINT anew.
# MAKEFLAGS would offer cargo a job server that it cannot reach.
add_custom_target(cylcad_cargo
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=MFLAGS
    "${CYLCAD_CARGO}" build --release --locked --target-dir "${CYLCAD_TARGET_DIR}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  BYPRODUCTS "${cylcad_archive}" "${cylcad_command}"
  COMMENT "Building cylcad with cargo; the first time, FLINT takes ten minutes or more"
  USES_TERMINAL VERBATIM)
