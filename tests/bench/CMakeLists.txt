# Optional: it is built only where its peers are installed, and only on request.
find_path(BATIKROOT_AGG_INCLUDE agg_basics.h PATH_SUFFIXES agg2)
find_library(BATIKROOT_AGG_LIBRARY agg)
find_path(BATIKROOT_CAIRO_INCLUDE cairo.h PATH_SUFFIXES cairo)
find_library(BATIKROOT_CAIRO_LIBRARY cairo)
if(NOT (BATIKROOT_AGG_INCLUDE AND BATIKROOT_AGG_LIBRARY AND BATIKROOT_CAIRO_INCLUDE
        AND BATIKROOT_CAIRO_LIBRARY AND TARGET batikroot_cli))
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmark EXCLUDE_FROM_ALL ${sources} ../support/supersample.cpp)
add_dependencies(benchmark batikroot_cli)
target_include_directories(benchmark PRIVATE .. ../../src)
target_include_directories(benchmark SYSTEM PRIVATE
  ${BATIKROOT_AGG_INCLUDE} ${BATIKROOT_CAIRO_INCLUDE})
target_link_libraries(benchmark PRIVATE
  batikroot ${BATIKROOT_AGG_LIBRARY} ${BATIKROOT_CAIRO_LIBRARY})
target_compile_definitions(benchmark PRIVATE
  BATIKROOT_PROGRAM="$<TARGET_FILE:batikroot_cli>"
  BATIKROOT_DESIGNS="${CMAKE_CURRENT_SOURCE_DIR}"
  BATIKROOT_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}, $<CONFIG>")
