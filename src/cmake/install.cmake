# What `cmake --install` and `cpack` deliver.
include(CMakePackageConfigHelpers)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/batikroot)
install(TARGETS batikroot EXPORT batikroot-targets)
install(DIRECTORY include/batikroot TYPE INCLUDE)
install(EXPORT batikroot-targets NAMESPACE batikroot:: DESTINATION ${config_folder})
write_basic_package_version_file(${generated}/batikroot-config-version.cmake
  COMPATIBILITY SameMajorVersion)
install(FILES src/cmake/batikroot-config.cmake ${generated}/batikroot-config-version.cmake
  DESTINATION ${config_folder})

install(FILES docs/preset.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/batikroot)
install(DIRECTORY presets DESTINATION ${CMAKE_INSTALL_DATADIR}/batikroot)
install(FILES README.md TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY docs TYPE DOC PATTERN *.sh EXCLUDE)

# The command writes these itself as it is installed, so they cannot fall behind its flags.
function(batikroot_install_manual form name folder)
  install(CODE "execute_process(COMMAND \"$<TARGET_FILE:batikroot_cli>\" manual ${form}
    OUTPUT_FILE \"${generated}/${name}\" COMMAND_ERROR_IS_FATAL ANY)")
  install(FILES ${generated}/${name} DESTINATION ${folder})
endfunction()

if(BATIKROOT_CLI)
  install(TARGETS batikroot_cli)
endif()
if(TARGET batikroot_studio)
  install(TARGETS batikroot_studio DESTINATION ${studio_folder})
endif()
if(BATIKROOT_CLI AND NOT CMAKE_CROSSCOMPILING)
  batikroot_install_manual(man batikroot.1 ${CMAKE_INSTALL_MANDIR}/man1)
  batikroot_install_manual(bash batikroot ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  batikroot_install_manual(zsh _batikroot ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
  batikroot_install_manual(fish batikroot.fish ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
endif()

set(CPACK_GENERATOR DEB)
# Debian demands an address, and this one reaches no one. A packager gives their own.
set(CPACK_PACKAGE_CONTACT "The batikroot authors <authors@batikroot.invalid>"
  CACHE STRING "The maintainer of the .deb")
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_policy.cmake)
set(CPACK_PACKAGE_DESCRIPTION "Draws seamless batik patterns from JSON presets, as PNG, JPEG or SVG.
Includes the command, its studio, and the C++ library with its CMake package.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libisal-dev, libpugixml-dev") # To link against the library.
include(CPack)
