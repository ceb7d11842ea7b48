# Matches archives to a compiler and its flags, for the source build and for the firmware bundle.
set(_tristim_fits_header "${CMAKE_CURRENT_LIST_DIR}/archive-fits.h")
if(CMAKE_C_COMPILER_LOADED)
  set(_tristim_language C)
else()
  set(_tristim_language CXX)
endif()

# Sets `result` to the archives that fit, fastest first, and `command` to the compiler and flags asked.
function(tristim_fitting_archives result command)
  set(prefix CMAKE_${_tristim_language})
  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  separate_arguments(flags NATIVE_COMMAND "${${prefix}_COMPILER_ARG1} ${${prefix}_FLAGS} ${${prefix}_FLAGS_${type}}")
  if(${prefix}_COMPILER_TARGET AND ${prefix}_COMPILER_ID MATCHES "Clang")
    list(INSERT flags 0 "--target=${${prefix}_COMPILER_TARGET}")
  endif()
  get_directory_property(options COMPILE_OPTIONS)
  string(GENEX_STRIP "${options}" options)
  list(FILTER options INCLUDE REGEX "^(-m|--target=)")
  set(compiler "${${prefix}_COMPILER}" ${flags} ${options})
  execute_process(COMMAND ${compiler} -dD -E -x c "${_tristim_fits_header}" OUTPUT_VARIABLE macros ERROR_QUIET)
  string(REGEX MATCHALL "#define TRISTIM_FITS_[a-z0-9_]+ \"[^\"]+" names "${macros}")
  list(TRANSFORM names REPLACE ".*\"" "")
  list(JOIN compiler " " compiler)
  set(${result} "${names}" PARENT_SCOPE)
  set(${command} "${compiler}" PARENT_SCOPE)
endfunction()

# A program can have flags of its own, which CMake does not know yet, and the linker would accept an
# archive for a larger core. So each program that links `library` compiles a file that checks its flags.
function(tristim_require_fit library archive)
  string(MAKE_C_IDENTIFIER "${archive}" name)
  string(TOLOWER "${_tristim_language}" extension)
  set(check "${CMAKE_CURRENT_BINARY_DIR}/tristim_fits_${name}.${extension}")
  file(WRITE "${check}.new" "#ifdef __GNUC__
#include \"${_tristim_fits_header}\"
#ifndef TRISTIM_FITS_${name}
#error \"tristim's archive ${archive} does not fit this program's core or float ABI. Set TRISTIM_RUST_TARGET to one that does.\"
#endif
#endif
typedef int tristim_archive_fits;
")
  # Leaves an unchanged file alone, so that nothing is built again.
  configure_file("${check}.new" "${check}" COPYONLY)
  set_property(TARGET ${library} APPEND PROPERTY INTERFACE_SOURCES "${check}")
endfunction()
