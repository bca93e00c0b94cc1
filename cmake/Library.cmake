# Defines pairing::static and pairing::shared from one set of objects, and pairing::pairing, which picks one of them.

function(pairing_add_objects)
  set(src ${PROJECT_SOURCE_DIR}/src)
  file(GLOB common CONFIGURE_DEPENDS ${src}/*/*.cpp)
  list(REMOVE_ITEM common ${src}/api/functions.cpp ${src}/api/operations.cpp)
  add_library(pairing_objects OBJECT ${common})
  set_source_files_properties(${common} PROPERTIES COMPILE_OPTIONS "${PAIRING_CODE_FLAGS}")
  target_compile_definitions(pairing_objects PRIVATE PAIRING_VERSION_STRING="${PROJECT_VERSION}")
  foreach(curve IN LISTS PAIRING_CURVES)
    pairing_add_instance(pairing_objects ${src}/api/functions.cpp CURVE ${curve})
    foreach(backend IN LISTS PAIRING_BACKENDS)
      pairing_add_instance(pairing_objects ${src}/api/operations.cpp CURVE ${curve} BACKEND ${backend})
    endforeach()
  endforeach()
endfunction()

function(pairing_add_library target type)
  add_library(${target} ${type} $<TARGET_OBJECTS:pairing_objects>)
  foreach(curve IN LISTS PAIRING_CURVES)
    pairing_load_curve(${curve})
    pairing_add_assembly(${target} ${CURVE_P_BITS})
  endforeach()
  # The C driver links no C++ runtime.
  set_target_properties(${target} PROPERTIES OUTPUT_NAME pairing LINKER_LANGUAGE C)
endfunction()

function(pairing_set_shared_link_options)
  set_target_properties(pairing_shared PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/pairing.map)
    set_property(TARGET pairing_shared PROPERTY LINK_DEPENDS ${script})
    target_link_options(pairing_shared PRIVATE LINKER:--version-script=${script},--gc-sections,-z,relro,-z,now)
    # The names of the inner templates would be a fifth of the file. Other build types and the archive keep them.
    target_link_options(pairing_shared PRIVATE $<$<CONFIG:Release,MinSizeRel>:LINKER:--strip-all>)
    # A sanitizer's runtime lives in the program, so its symbols stay undefined in the library.
    if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize" AND NOT PAIRING_POISON STREQUAL "MSAN" AND PROJECT_IS_TOP_LEVEL)
      target_link_options(pairing_shared PRIVATE LINKER:-z,defs)
    endif()
  endif()
endfunction()

if(PAIRING_PREBUILT)
  add_library(pairing_static STATIC IMPORTED GLOBAL)
  add_library(pairing_shared SHARED IMPORTED GLOBAL)
  set_property(TARGET pairing_static PROPERTY IMPORTED_LOCATION ${PAIRING_PREBUILT}/libpairing.a)
  set_property(TARGET pairing_shared PROPERTY IMPORTED_LOCATION ${PAIRING_PREBUILT}/libpairing.so)
else()
  pairing_add_objects()
  pairing_add_library(pairing_static STATIC)
  pairing_add_library(pairing_shared SHARED)
  pairing_set_shared_link_options()
endif()

foreach(kind static shared)
  add_library(pairing::${kind} ALIAS pairing_${kind})
  set_property(TARGET pairing_${kind} PROPERTY INTERFACE_INCLUDE_DIRECTORIES
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PAIRING_INCLUDE_DIR}>)
endforeach()

# Built with a program, the library follows BUILD_SHARED_LIBS. Installed, it is shared, as -lpairing is.
add_library(pairing INTERFACE)
add_library(pairing::pairing ALIAS pairing)
target_link_libraries(pairing INTERFACE
  $<BUILD_INTERFACE:$<IF:$<BOOL:${BUILD_SHARED_LIBS}>,pairing_shared,pairing_static>>
  $<INSTALL_INTERFACE:pairing::shared>)
