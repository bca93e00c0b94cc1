# Finds the generated curves, and writes the public headers and the curve table for the chosen ones.

set(PAIRING_CURVE_PATH ${PROJECT_SOURCE_DIR}/curves/generated)
if(PAIRING_CURVE_DIR)
  get_filename_component(pairing_extra_curves ${PAIRING_CURVE_DIR} ABSOLUTE BASE_DIR ${CMAKE_SOURCE_DIR})
  if(NOT IS_DIRECTORY ${pairing_extra_curves})
    message(FATAL_ERROR "PAIRING_CURVE_DIR is ${pairing_extra_curves}, which is not a folder.")
  endif()
  list(APPEND PAIRING_CURVE_PATH ${pairing_extra_curves})
endif()
set(PAIRING_INCLUDE_DIR ${PROJECT_BINARY_DIR}/include)

# Sets `result` to the folder that holds the generated files of `curve`.
function(pairing_curve_folder result curve)
  foreach(folder IN LISTS PAIRING_CURVE_PATH)
    if(EXISTS ${folder}/${curve}.cmake)
      set(${result} ${folder} PARENT_SCOPE)
      return()
    endif()
  endforeach()
  list(JOIN PAIRING_KNOWN_CURVES ", " known)
  message(FATAL_ERROR "There is no curve named '${curve}'. The curves are: ${known}.")
endfunction()

# Sets the CURVE_* variables of `curve` in the caller's scope.
macro(pairing_load_curve curve)
  pairing_curve_folder(CURVE_FOLDER ${curve})
  include(${CURVE_FOLDER}/${curve}.cmake)
endmacro()

# Sets PAIRING_KNOWN_CURVES, and turns PAIRING_CURVES into a list of names without repeats.
function(pairing_select_curves)
  set(known "")
  foreach(folder IN LISTS PAIRING_CURVE_PATH)
    file(GLOB files CONFIGURE_DEPENDS RELATIVE ${folder} ${folder}/*.cmake)
    list(TRANSFORM files REPLACE "\\.cmake$" "")
    foreach(name IN LISTS files)
      if(name IN_LIST known)
        message(FATAL_ERROR "${folder} holds a second curve named '${name}'. Give it another name.")
      endif()
    endforeach()
    list(APPEND known ${files})
  endforeach()
  list(SORT known COMPARE NATURAL)
  string(REGEX MATCHALL "[^;, ]+" chosen "${PAIRING_CURVES}")
  if(chosen STREQUAL "all")
    set(chosen ${known})
  endif()
  if(NOT chosen)
    message(FATAL_ERROR "PAIRING_CURVES names no curve. Give a list of names, or all.")
  endif()
  list(REMOVE_DUPLICATES chosen)
  set(PAIRING_KNOWN_CURVES ${known} PARENT_SCOPE)
  set(PAIRING_CURVES ${chosen} PARENT_SCOPE)
endfunction()

# Writes <pairing/NAME.h> and <pairing/NAME.hpp> for one curve.
function(pairing_write_curve_headers curve)
  pairing_load_curve(${curve})
  set(templates ${PROJECT_SOURCE_DIR}/include/pairing)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${templates}/group.h.in)
  file(READ ${templates}/group.h.in group_template)
  set(GROUP_DECLARATIONS "")
  foreach(GROUP g1 g2)
    string(TOUPPER ${GROUP} GROUP_UPPER)
    string(CONFIGURE "${group_template}" declarations @ONLY)
    string(APPEND GROUP_DECLARATIONS "${declarations}")
  endforeach()
  configure_file(${templates}/curve.h.in ${PAIRING_INCLUDE_DIR}/pairing/${curve}.h @ONLY)
  configure_file(${templates}/curve.hpp.in ${PAIRING_INCLUDE_DIR}/pairing/${curve}.hpp @ONLY)
endfunction()

# Writes the headers of the given curves, and curve_table.inc with one pairing_curve_info initialiser for each.
function(pairing_write_headers)
  set(row [[
{"@CURVE_NAME@", @CURVE_K@, @CURVE_TWIST_DEGREE@, @CURVE_P_BITS@, @CURVE_R_BITS@, "@CURVE_P_HEX@", "@CURVE_R_HEX@",
 @CURVE_SECURITY_BITS@, R"note(@CURVE_SECURITY_NOTE@)note",
 sizeof(uint64_t[@CURVE_SCALAR_WORDS@]), sizeof(uint64_t[@CURVE_G1_WORDS@]), sizeof(uint64_t[@CURVE_G2_WORDS@]),
 sizeof(uint64_t[@CURVE_GT_WORDS@]), sizeof(uint64_t[@CURVE_MILLER_WORDS@]),
 @CURVE_SCALAR_BYTES@, @CURVE_G1_COORDINATE_BYTES@, @CURVE_G2_COORDINATE_BYTES@,
 @CURVE_G1_COMPRESSED_BYTES@, @CURVE_G1_UNCOMPRESSED_BYTES@, @CURVE_G2_COMPRESSED_BYTES@, @CURVE_G2_UNCOMPRESSED_BYTES@,
 @CURVE_GT_BYTES@, @CURVE_GT_COMPRESSED_BYTES@},
]])
  set(table "")
  foreach(curve IN LISTS ARGN)
    pairing_write_curve_headers(${curve})
    pairing_load_curve(${curve})
    string(CONFIGURE "${row}" entry @ONLY)
    string(APPEND table "${entry}")
  endforeach()
  file(CONFIGURE OUTPUT ${PAIRING_INCLUDE_DIR}/curve_table.inc CONTENT "@table@" @ONLY)
endfunction()
