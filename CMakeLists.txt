# For add_subdirectory and FetchContent. To install, use `make install`.
# Defines tristim::static, and tristim::tristim: the shared library on Linux, else the static one.
# On a Linux host, it also defines tristim::readers and tristim::readers_static.
cmake_minimum_required(VERSION 3.16)
file(STRINGS Cargo.toml version REGEX "^version = ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(tristim VERSION ${version} LANGUAGES C)

include(packaging/rust-target.cmake)
set(TRISTIM_RUST_TARGET "" CACHE STRING "The Rust target or archive name; empty to infer it from the C flags")
set(fitting "")
if(TRISTIM_RUST_TARGET)
  set(rust_target "${TRISTIM_RUST_TARGET}")
elseif(CMAKE_CROSSCOMPILING)
  tristim_fitting_archives(fitting compiler)
  if(NOT fitting)
    message(FATAL_ERROR "tristim cannot tell the Rust target from the C flags: set TRISTIM_RUST_TARGET\n  ${compiler}")
  endif()
  list(GET fitting 0 rust_target)
else()
  set(rust_target host)
endif()
message(STATUS "tristim: Rust target ${rust_target}")

set(cargo_target_dir "$ENV{CARGO_TARGET_DIR}")
if(NOT cargo_target_dir)
  set(cargo_target_dir "${PROJECT_BINARY_DIR}/cargo")
endif()
set(archive "${PROJECT_BINARY_DIR}/libtristim.a")
add_custom_target(tristim_archive
  COMMAND "${CMAKE_COMMAND}" -E env "CARGO_TARGET_DIR=${cargo_target_dir}" "AR=${CMAKE_AR}"
          sh "${PROJECT_SOURCE_DIR}/scripts/archive.sh" "${rust_target}" "${archive}"
  BYPRODUCTS "${archive}" VERBATIM)

add_library(tristim::static STATIC IMPORTED GLOBAL)
set_target_properties(tristim::static PROPERTIES
  IMPORTED_LOCATION "${archive}" INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include")
add_dependencies(tristim::static tristim_archive)
if(fitting)
  tristim_require_fit(tristim::static "${rust_target}")
endif()

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # CMake links no library without a source file.
  file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/empty.c" CONTENT "#include <tristim.h>\n")
  add_library(tristim SHARED EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/empty.c")
  target_include_directories(tristim PUBLIC include)
  target_link_libraries(tristim PRIVATE -Wl,--whole-archive tristim::static -Wl,--no-whole-archive)
  set_target_properties(tristim PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
  if(NOT CMAKE_CROSSCOMPILING)
    include(packaging/readers.cmake)
  endif()
else()
  add_library(tristim INTERFACE)
  target_link_libraries(tristim INTERFACE tristim::static)
endif()
add_library(tristim::tristim ALIAS tristim)
