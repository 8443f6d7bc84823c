cmake_minimum_required(VERSION 3.22)
project(shiftscope VERSION 1.0.0 LANGUAGES C CXX
  DESCRIPTION "String matching, one step at a time")

option(SHIFTSCOPE_APP "Build the program, not only the core library" ON)
option(SHIFTSCOPE_TESTS "Build the tests" OFF)
option(SHIFTSCOPE_BENCHMARKS "Build the benchmarks" OFF)
option(SHIFTSCOPE_FUZZ "Build the fuzzer for the file readers (clang only)" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(GNUInstallDirs)
include(core/cmake/strict.cmake)
include(third_party/dependencies.cmake)
if(SHIFTSCOPE_TESTS)
  enable_testing()
  include(GoogleTest)
endif()

add_subdirectory(core)
if(SHIFTSCOPE_APP)
  add_subdirectory(app)
endif()
