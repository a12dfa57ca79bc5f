find_package(Catch2 QUIET)
batikroot_require(Catch2_FOUND catch2)

# One program from two units, so that Catch2 and the templates are compiled twice and not in every
# file. The units' private names must differ. The library is not needed until the link.
file(GLOB test_sources CONFIGURE_DEPENDS */*_test.cpp)
if(NOT xml_library)
  list(FILTER test_sources EXCLUDE REGEX "/tests/(svg/[^/]*|generate/artwork_test.cpp)$")
endif()
add_library(test_cases OBJECT ${test_sources} support/program.cpp)
set_target_properties(test_cases PROPERTIES UNITY_BUILD ${BATIKROOT_UNITY} UNITY_BUILD_MODE GROUP)
set(stage_tests ${test_sources})
list(FILTER stage_tests INCLUDE REGEX "/tests/(compose|core|fibrous|geometry|lsystem|plot|raster|svg|wheat)/[^/]*$")
set_source_files_properties(${test_sources} support/program.cpp PROPERTIES UNITY_GROUP product)
set_source_files_properties(${stage_tests} PROPERTIES UNITY_GROUP stages)
# Assertion macros take longer to optimise than to run.
target_compile_options(test_cases PRIVATE -O0 -ffp-contract=off)
target_compile_features(test_cases PUBLIC cxx_std_20)
target_include_directories(test_cases PUBLIC . ../src ../include)
target_link_libraries(test_cases PUBLIC Catch2::Catch2 nlohmann_json::nlohmann_json)
target_compile_definitions(test_cases PRIVATE BATIKROOT_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  BATIKROOT_PROGRAM="${PROJECT_BINARY_DIR}/batikroot"
  $<$<VERSION_GREATER_EQUAL:${Catch2_VERSION},3>:BATIKROOT_CATCH2_V3>)

if(CMAKE_CXX_FLAGS MATCHES sanitize)
  target_compile_definitions(test_cases PRIVATE BATIKROOT_SANITIZED)
endif()

# The library's objects go first, or it would run the tests' unoptimised copies of inline functions.
get_target_property(library_objects batikroot SOURCES)
add_executable(tests ${library_objects} support/supersample.cpp)
target_compile_options(tests PRIVATE -O1 -ffp-contract=off)
target_link_libraries(tests PRIVATE test_cases batikroot)
add_dependencies(tests batikroot_cli)
if(TARGET Catch2::Catch2WithMain)
  target_link_libraries(tests PRIVATE Catch2::Catch2WithMain)
else()
  target_sources(tests PRIVATE support/catch2_main.cpp)
endif()

# A suite is a folder. Catch2 tags each case with its file's name, so those must differ too.
foreach(source ${test_sources})
  string(REGEX MATCH "([^/]*)/([^/]*)\\.cpp$" matched ${source})
  list(APPEND suites ${CMAKE_MATCH_1})
  list(APPEND ${CMAKE_MATCH_1}_tags "[#${CMAKE_MATCH_2}]")
endforeach()
list(REMOVE_DUPLICATES suites)
foreach(suite ${suites})
  list(JOIN ${suite}_tags , tags)
  add_test(NAME ${suite} COMMAND tests --filenames-as-tags ${tags})
endforeach()

foreach(threads 1 7)
  add_test(NAME golden_${threads}_threads COMMAND batikroot_cli verify --threads ${threads}
    ${CMAKE_CURRENT_SOURCE_DIR}/golden/manifest.json)
endforeach()

add_test(NAME golden_workshop COMMAND batikroot_cli verify --require-files
  ${CMAKE_CURRENT_SOURCE_DIR}/golden/workshop)

get_directory_property(all_tests TESTS)
set_tests_properties(${all_tests} PROPERTIES ENVIRONMENT BATIKROOT_CONTRACTS=1)
# Catch2 2 passes when no case matches.
set_tests_properties(${suites} PROPERTIES FAIL_REGULAR_EXPRESSION "No test cases matched")
# The longest start first.
set_tests_properties(cli docs generate preset raster sets PROPERTIES COST 100)
