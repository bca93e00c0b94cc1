# Install rules: headers, both libraries, the CMake package and pairing.pc; and the CPack settings.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set_property(TARGET pairing_static PROPERTY EXPORT_NAME static)
set_property(TARGET pairing_shared PROPERTY EXPORT_NAME shared)
install(TARGETS pairing pairing_static pairing_shared EXPORT pairing INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

install(DIRECTORY include/pairing TYPE INCLUDE FILES_MATCHING PATTERN "*.h" PATTERN "*.hpp")
foreach(curve IN LISTS PAIRING_CURVES)
  install(FILES ${PAIRING_INCLUDE_DIR}/pairing/${curve}.h ${PAIRING_INCLUDE_DIR}/pairing/${curve}.hpp
          DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pairing)
endforeach()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/pairing)
install(EXPORT pairing NAMESPACE pairing:: FILE pairing-targets.cmake DESTINATION ${package_dir})
configure_file(cmake/pairing-config.cmake.in package/pairing-config.cmake @ONLY)
write_basic_package_version_file(package/pairing-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/package/pairing-config.cmake
              ${PROJECT_BINARY_DIR}/package/pairing-config-version.cmake DESTINATION ${package_dir})

# pairing.pc finds its paths from its own place, so it stays right under --prefix and in an unpacked tarball.
file(RELATIVE_PATH PC_INCLUDE_DIR ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(JOIN PAIRING_CURVES " " PC_CURVES)
configure_file(cmake/pairing.pc.in package/pairing.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/package/pairing.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_PACKAGE_NAME libpairing)
  set(CPACK_PACKAGE_VENDOR libpairing)
  set(CPACK_PACKAGE_CONTACT "The libpairing project" CACHE STRING "The maintainer named in the .deb")
  set(CPACK_PACKAGE_DESCRIPTION "Headers, static and shared libraries, a CMake package and a pkg-config file.")
  set(CPACK_PACKAGE_FILE_NAME libpairing-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION libs)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libc6)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  include(CPack)
endif()
