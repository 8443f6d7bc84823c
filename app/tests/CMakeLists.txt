file(GLOB tests CONFIGURE_DEPENDS *.cpp posix/*.cpp)
add_executable(app_tests ${tests})
file(GLOB window_tests CONFIGURE_DEPENDS window/*.cpp)
add_executable(window_tests ${window_tests})
foreach(target app_tests window_tests)
  target_include_directories(${target} PRIVATE . ${PROJECT_SOURCE_DIR}/core/tests)
  target_link_libraries(${target} PRIVATE shiftscope_app GTest::gmock_main)
  target_compile_definitions(${target} PRIVATE
    SHIFTSCOPE_PROGRAM="$<TARGET_FILE:shiftscope>" SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/samples/")
  # The code under test is optimised; optimising the tests would only slow the build.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  add_dependencies(${target} shiftscope)
endforeach()
find_package(X11 REQUIRED)
target_link_libraries(window_tests PRIVATE X11::X11)
add_test(NAME Layers COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake)
gtest_discover_tests(app_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)

add_test(NAME Window COMMAND xvfb-run -a -s "-screen 0 1280x720x24 -noreset" $<TARGET_FILE:window_tests>)
set_tests_properties(Window PROPERTIES RUN_SERIAL ON TIMEOUT 600)

add_test(NAME Install COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR}
  -DCOMPILER=${CMAKE_CXX_COMPILER} -DGENERATOR=${CMAKE_GENERATOR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/install/check.cmake)
