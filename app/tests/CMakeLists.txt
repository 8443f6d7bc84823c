add_executable(students programs/students.cpp)
target_compile_features(students PRIVATE cxx_std_20)

function(test_program target)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  add_executable(${target} ${sources})
  target_include_directories(${target} PRIVATE . ${PROJECT_SOURCE_DIR}/core/tests)
  target_link_libraries(${target} PRIVATE shiftscope_app GTest::gmock_main)
  target_compile_definitions(${target} PRIVATE
    SHIFTSCOPE_PROGRAM="$<TARGET_FILE:shiftscope>" STUDENTS="$<TARGET_FILE:students>" SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/samples/")
  add_dependencies(${target} students)
  # The code under test is optimised; optimising the tests would only slow the build.
  shiftscope_quick(${target} LEVEL -O0 MOST_FILES 7 ALONE window/desktop.cpp)
endfunction()

# A port's window and command line are driven from outside, by the programs below.
if(CMAKE_CROSSCOMPILING)
  test_program(app_tests *.cpp)
  return()
endif()

test_program(app_tests *.cpp posix/*.cpp)
gtest_discover_tests(app_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
add_test(NAME Layers COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake)

test_program(window_tests window/*.cpp)
target_link_libraries(window_tests PRIVATE library::desktop)
# ports/run runs these; `./run test` does not build them.
test_program(port_tests ports/*.cpp)
set_target_properties(port_tests PROPERTIES EXCLUDE_FROM_ALL ON)

add_test(NAME Window COMMAND xvfb-run -a -s "-screen 0 1280x720x24 -noreset" $<TARGET_FILE:window_tests>)
# It mostly waits, so it starts first and the others run beside it.
set_tests_properties(Window PROPERTIES COST 1000 TIMEOUT 600)

add_test(NAME Install COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR}
  -DCOMPILER=${CMAKE_CXX_COMPILER} -DGENERATOR=${CMAKE_GENERATOR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/install/check.cmake)
