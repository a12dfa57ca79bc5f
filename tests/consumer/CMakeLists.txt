# A project that uses the library. tests/package.sh builds it both ways.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(BATIKROOT_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(batikroot GIT_REPOSITORY ${BATIKROOT_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(batikroot)
else()
  find_package(batikroot 1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE batikroot::batikroot)
