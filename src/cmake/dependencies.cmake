# Stops with the name of the Debian package that provides what was not found.
function(batikroot_require found package)
  if(NOT ${found})
    message(FATAL_ERROR "batikroot needs ${package}. On Debian or Ubuntu:\n"
                        "  sudo apt-get install ${package}")
  endif()
endfunction()

find_package(Threads REQUIRED)
find_package(nlohmann_json 3.10 QUIET)
batikroot_require(nlohmann_json_FOUND nlohmann-json3-dev)
if(BATIKROOT_CLI)
  find_package(CLI11 2.1 QUIET)
  batikroot_require(CLI11_FOUND libcli11-dev)
endif()
find_path(BATIKROOT_XXHASH_INCLUDE xxhash.h)
batikroot_require(BATIKROOT_XXHASH_INCLUDE libxxhash-dev)
find_path(BATIKROOT_STB_INCLUDE stb_image_write.h PATH_SUFFIXES stb)
batikroot_require(BATIKROOT_STB_INCLUDE libstb-dev)
find_library(BATIKROOT_ISAL_LIBRARY isal)
batikroot_require(BATIKROOT_ISAL_LIBRARY libisal-dev)
find_path(BATIKROOT_HWY_INCLUDE hwy/highway.h)
batikroot_require(BATIKROOT_HWY_INCLUDE libhwy-dev)

# Header-only packages stay out of the installed target: its users never see them.
function(batikroot_link_dependencies target)
  target_include_directories(${target} SYSTEM PRIVATE
    ${BATIKROOT_XXHASH_INCLUDE} ${BATIKROOT_STB_INCLUDE} ${BATIKROOT_HWY_INCLUDE})
  target_link_libraries(${target} PRIVATE
    Threads::Threads ${BATIKROOT_ISAL_LIBRARY}
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
endfunction()
