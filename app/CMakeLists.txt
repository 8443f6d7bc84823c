set(assets ${PROJECT_SOURCE_DIR}/assets)
file(READ ${assets}/examples.json examples_json)
file(READ ${assets}/player.html player_html)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  ${assets}/examples.json ${assets}/player.html)
configure_file(files/assets.cpp.in assets.cpp @ONLY)

foreach(font sans sans_medium sans_bold mono mono_bold)
  set(script ${CMAKE_CURRENT_SOURCE_DIR}/text/embed_font.cmake)
  add_custom_command(OUTPUT font_${font}.cpp DEPENDS ${FONT_${font}} ${script} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DNAME=${font} -DFONT=${FONT_${font}} -DOUTPUT=font_${font}.cpp -P ${script})
  list(APPEND fonts font_${font}.cpp)
endforeach()
set_source_files_properties(${fonts} PROPERTIES COMPILE_OPTIONS -w)

# Everything that works with no display.
file(GLOB_RECURSE headless CONFIGURE_DEPENDS
  cli/*.cpp export/*.cpp files/*.cpp lesson/*.cpp paint/*.cpp scene/*.cpp state/*.cpp text/*.cpp
  views/*.cpp)
if(WIN32)
  file(GLOB platform CONFIGURE_DEPENDS platform/windows*.cpp)
  set(platform_libraries dwrite ole32 shell32 uuid imm32)
elseif(APPLE)
  file(GLOB platform CONFIGURE_DEPENDS platform/posix*.cpp platform/macos*.cpp)
  set(platform_libraries library::fontconfig Iconv::Iconv)
else()
  file(GLOB platform CONFIGURE_DEPENDS platform/posix*.cpp platform/linux*.cpp)
  set(platform_libraries library::fontconfig Iconv::Iconv library::desktop)
endif()
add_library(shiftscope_app STATIC ${headless} ${platform} ${fonts}
  ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
target_include_directories(shiftscope_app PUBLIC .)
target_compile_definitions(shiftscope_app PUBLIC SHIFTSCOPE_VERSION="${PROJECT_VERSION}" GLFW_INCLUDE_NONE)
target_link_libraries(shiftscope_app
  PUBLIC shiftscope::core fmt::fmt nlohmann_json::nlohmann_json Threads::Threads
         library::cairo library::png library::gif library::zlib
  PRIVATE CLI11::CLI11 library::uchardet library::freetype library::harfbuzz library::fribidi
          library::utf8proc library::glfw ${platform_libraries} ${CMAKE_DL_LIBS})
shiftscope_warnings(shiftscope_app)

add_library(shiftscope_toolkit INTERFACE)
target_compile_definitions(shiftscope_toolkit INTERFACE GLFW_INCLUDE_NONE)
target_link_libraries(shiftscope_toolkit INTERFACE library::imgui library::glfw glad ${CMAKE_DL_LIBS})

file(GLOB_RECURSE window CONFIGURE_DEPENDS window/*.cpp)
add_executable(shiftscope main.cpp ${window})
target_link_libraries(shiftscope PRIVATE shiftscope_app shiftscope_toolkit)
shiftscope_warnings(shiftscope)

if(WIN32)
  add_subdirectory(install/windows)
else()
  add_subdirectory(install)
endif()
if(SHIFTSCOPE_TESTS)
  add_subdirectory(tests)
endif()
if(SHIFTSCOPE_BENCHMARKS)
  add_subdirectory(bench)
endif()
if(SHIFTSCOPE_FUZZ)
  target_compile_options(shiftscope_app PRIVATE -fsanitize=fuzzer-no-link)
  add_executable(fuzz_readers tests/fuzz/readers.cpp)
  target_link_libraries(fuzz_readers PRIVATE shiftscope_app)
  target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
endif()
