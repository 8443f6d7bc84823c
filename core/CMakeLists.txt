add_library(shiftscope_core STATIC)
add_library(shiftscope::core ALIAS shiftscope_core)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
target_sources(shiftscope_core PRIVATE ${sources})
target_compile_features(shiftscope_core PUBLIC cxx_std_20)
target_include_directories(shiftscope_core
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>
  PRIVATE src)
target_link_libraries(shiftscope_core PRIVATE fmt::fmt)
set_target_properties(shiftscope_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
shiftscope_warnings(shiftscope_core)
shiftscope_quick(shiftscope_core
  FAST src/algorithms/registry.cpp src/algorithms/rabin_karp/hashing.cpp src/analysis/hash_survey.cpp
    src/algorithms/edits/edit_columns.cpp
    src/algorithms/indexes/doubling.cpp src/algorithms/trees/path_tree.cpp
    src/machine/evaluator.cpp src/machine/processor.cpp
    src/problem/symbols.cpp src/trace/debugger.cpp src/trace/hit_set.cpp src/trace/replay.cpp
  HEADERS fmt/format.h)

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/shiftscope)
write_basic_package_version_file(shiftscope-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS shiftscope_core EXPORT shiftscope-targets)
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT shiftscope-targets NAMESPACE shiftscope:: DESTINATION ${package_dir})
install(FILES cmake/shiftscope-config.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/shiftscope-config-version.cmake DESTINATION ${package_dir})

if(SHIFTSCOPE_TESTS)
  file(GLOB tests CONFIGURE_DEPENDS tests/*.cpp)
  add_executable(core_tests ${tests})
  target_link_libraries(core_tests PRIVATE shiftscope::core GTest::gmock_main)
  shiftscope_quick(core_tests MOST_FILES 4)
  # The sanitizers are there to watch the core. Watching the tests too would double their time.
  target_compile_options(core_tests PRIVATE $<$<CXX_COMPILER_ID:Clang>:-fno-sanitize=all>)
  gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
endif()
