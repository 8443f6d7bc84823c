find_package(X11 REQUIRED)

add_executable(empty_window empty_window.cpp)
target_link_libraries(empty_window PRIVATE shiftscope_toolkit)

add_executable(benchmarks main.cpp painting_bench.cpp process_bench.cpp window_bench.cpp
  ${PROJECT_SOURCE_DIR}/core/bench/trace_bench.cpp)
target_include_directories(benchmarks PRIVATE ${PROJECT_SOURCE_DIR}/core/bench ../tests)
target_link_libraries(benchmarks PRIVATE shiftscope_app X11::X11)
target_compile_definitions(benchmarks PRIVATE
  SHIFTSCOPE_PROGRAM="$<TARGET_FILE:shiftscope>" EMPTY_WINDOW="$<TARGET_FILE:empty_window>")
add_dependencies(benchmarks shiftscope empty_window)
