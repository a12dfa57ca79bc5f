cmake_minimum_required(VERSION 3.22)
project(batikroot VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Grows roots and L-systems and dresses them as batik")

option(BATIKROOT_CLI "Build the batikroot command (needs CLI11)" ${PROJECT_IS_TOP_LEVEL})
option(BATIKROOT_TESTS "Build the tests (needs Catch2)" OFF)
option(BATIKROOT_FUZZ "Build the libFuzzer targets, with ASan and UBSan (needs clang)" OFF)
option(BATIKROOT_STRICT "Compile with strict warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

include(GNUInstallDirs)
include(src/cmake/dependencies.cmake)
include(src/cmake/embed.cmake)
include(src/cmake/flags.cmake)

set(generated ${PROJECT_BINARY_DIR}/generated)
batikroot_embed(${PROJECT_SOURCE_DIR}/presets ${generated}/embedded_presets.inc)
batikroot_embed(${PROJECT_SOURCE_DIR}/src/preset/library ${generated}/embedded_libraries.inc)

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.cpp)
list(REMOVE_ITEM library_sources ${cli_sources} "")

# This code runs once, and higher levels mostly make it slower to compile.
file(GLOB preset_sources src/preset/*.cpp)
set_source_files_properties(${preset_sources} ${cli_sources} PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
# At -O3, g++ makes xxHash three times slower.
set_source_files_properties(src/core/hasher.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O2>)
# This changes no result, and lets g++ vectorise a loop that chooses between values.
set_source_files_properties(src/raster/simd_painter.cpp PROPERTIES
  COMPILE_OPTIONS -fno-trapping-math)

# These rotate nothing, so the vectoriser that flags.cmake turns off is safe here, and it pays.
file(GLOB pixel_sources src/raster/*.cpp src/encode/*.cpp)
set_source_files_properties(${pixel_sources} PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-ftree-vectorize>)

add_library(batikroot STATIC ${library_sources})
add_library(batikroot::batikroot ALIAS batikroot)
batikroot_set_flags(batikroot)
target_compile_features(batikroot PUBLIC cxx_std_20)
target_compile_definitions(batikroot PRIVATE BATIKROOT_VERSION="${PROJECT_VERSION}")
target_include_directories(batikroot
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>
  PRIVATE src ${generated})
batikroot_link_dependencies(batikroot)

if(BATIKROOT_CLI)
  add_executable(batikroot_cli ${cli_sources})
  set_target_properties(batikroot_cli PROPERTIES OUTPUT_NAME batikroot)
  batikroot_set_flags(batikroot_cli)
  target_include_directories(batikroot_cli PRIVATE src)
  target_link_libraries(batikroot_cli PRIVATE batikroot CLI11::CLI11)
  # Loading the shared C++ library takes as long as reading a preset.
  include(CheckLinkerFlag)
  check_linker_flag(CXX "-static-libstdc++;-static-libgcc" BATIKROOT_STATIC_RUNTIME)
  if(BATIKROOT_STATIC_RUNTIME AND CMAKE_CXX_COMPILER_ID STREQUAL GNU
     AND NOT CMAKE_CXX_FLAGS MATCHES sanitize)
    target_link_options(batikroot_cli PRIVATE -static-libstdc++ -static-libgcc)
  endif()
endif()

if(BATIKROOT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(BATIKROOT_TESTS OR BATIKROOT_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(tests/bench)
  include(src/cmake/install.cmake)
endif()
