add_executable(empty_window empty_window.cpp)
target_link_libraries(empty_window PRIVATE shiftscope_toolkit)
target_include_directories(empty_window PRIVATE ..)

add_executable(recording_times recording_times.cpp)
target_include_directories(recording_times PRIVATE ${PROJECT_SOURCE_DIR}/core/bench)
target_link_libraries(recording_times PRIVATE shiftscope::core fmt::fmt)

if(EMSCRIPTEN)
  # The program has no use for this back end, so the library lacks it.
  get_target_property(imgui library::imgui INTERFACE_INCLUDE_DIRECTORIES)
  find_file(IMGUI_GLFW backends/imgui_impl_glfw.cpp PATHS ${imgui} NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  target_sources(empty_window PRIVATE ${IMGUI_GLFW})
  target_link_options(empty_window PRIVATE -O2 -sSINGLE_FILE -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2)
  # As the page is linked.
  target_link_options(recording_times PRIVATE -O1 -sSINGLE_FILE -sALLOW_MEMORY_GROWTH)
  return()
endif()

find_package(X11 REQUIRED)
add_executable(benchmarks main.cpp hint_bench.cpp painting_bench.cpp process_bench.cpp window_bench.cpp
  ${PROJECT_SOURCE_DIR}/core/bench/trace_bench.cpp ${PROJECT_SOURCE_DIR}/core/bench/plain_loops.cpp)
target_include_directories(benchmarks PRIVATE ${PROJECT_SOURCE_DIR}/core/bench ../tests)
target_link_libraries(benchmarks PRIVATE shiftscope_app X11::X11)
target_compile_definitions(benchmarks PRIVATE
  SHIFTSCOPE_PROGRAM="$<TARGET_FILE:shiftscope>" EMPTY_WINDOW="$<TARGET_FILE:empty_window>")
add_dependencies(benchmarks shiftscope empty_window)
