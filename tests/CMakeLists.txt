find_package(Catch2 QUIET)
batikroot_require(Catch2_FOUND catch2)

if(Catch2_VERSION VERSION_LESS 3)
  add_library(catch_main OBJECT support/catch2_main.cpp)
  target_link_libraries(catch_main PUBLIC Catch2::Catch2)
  target_compile_options(catch_main PRIVATE -O0)
  target_compile_features(catch_main PUBLIC cxx_std_20)
else()
  add_library(catch_main INTERFACE)
  target_link_libraries(catch_main INTERFACE Catch2::Catch2WithMain)
  target_compile_definitions(catch_main INTERFACE BATIKROOT_CATCH2_V3)
endif()

# One program for each folder that holds *_test.cpp files.
file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM test_sources REPLACE "/.*" "" OUTPUT_VARIABLE suites)
list(REMOVE_DUPLICATES suites)

foreach(suite ${suites})
  file(GLOB sources CONFIGURE_DEPENDS ${suite}/*.cpp)
  add_executable(${suite}_tests ${sources})
  target_include_directories(${suite}_tests PRIVATE . ../src)
  target_link_libraries(${suite}_tests PRIVATE batikroot catch_main nlohmann_json::nlohmann_json)
  target_compile_definitions(${suite}_tests PRIVATE BATIKROOT_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    BATIKROOT_PROGRAM="$<TARGET_FILE:batikroot_cli>")
  add_dependencies(${suite}_tests batikroot_cli)
  # Assertion macros take longer to optimise than to run.
  target_compile_options(${suite}_tests PRIVATE -O0 -ffp-contract=off)
  add_test(NAME ${suite} COMMAND ${suite}_tests)
endforeach()

foreach(threads 1 7)
  add_test(NAME golden_${threads}_threads COMMAND batikroot_cli verify --threads ${threads}
    ${CMAKE_CURRENT_SOURCE_DIR}/golden/manifest.json)
endforeach()
