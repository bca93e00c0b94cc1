# Builds the examples that the chosen curves allow. Each checks its own result, so each is also a test.

function(pairing_add_example name)
  add_executable(pairing_${name} ${ARGN})
  target_link_libraries(pairing_${name} PRIVATE pairing::pairing)
  add_test(NAME example.${name} COMMAND pairing_${name})
  set_tests_properties(example.${name} PROPERTIES LABELS example)
endfunction()

if("bls12_381" IN_LIST PAIRING_CURVES)
  pairing_add_example(bls_signatures bls_signatures.c bls.c)
  if("e24" IN_LIST PAIRING_CURVES)
    pairing_add_example(demo demo.c bls.c)
  endif()
endif()

# The protocols in C++ are generic. They are built on a curve of even and one of odd degree, or on the first there is.
set(curves ${PAIRING_CURVES})
list(FILTER curves INCLUDE REGEX "^(bls12_381|e9)$")
if(NOT curves)
  list(GET PAIRING_CURVES 0 curves)
endif()
foreach(curve IN LISTS curves)
  foreach(protocol joux boneh_franklin kzg)
    pairing_add_example(${protocol}_${curve} ${protocol}.cpp)
    target_compile_definitions(pairing_${protocol}_${curve} PRIVATE
      EXAMPLE_CURVE=${curve} EXAMPLE_CURVE_HEADER="pairing/${curve}.hpp")
  endforeach()
endforeach()

# Python cannot load a library that needs a sanitizer's runtime, or one built for another processor.
if(BUILD_TESTING AND NOT PAIRING_POISON STREQUAL "MSAN" AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize"
   AND NOT CMAKE_CROSSCOMPILING)
  find_package(Python3 3.9 COMPONENTS Interpreter)
  if(Python3_FOUND)
    add_test(NAME example.from_python
      COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/from_python.py $<TARGET_FILE:pairing::shared>)
    set_tests_properties(example.from_python PROPERTIES LABELS example)
  endif()
endif()
