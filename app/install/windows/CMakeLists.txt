configure_file(shiftscope.rc.in shiftscope.rc @ONLY)
target_sources(shiftscope PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/shiftscope.rc)
set_target_properties(shiftscope PROPERTIES WIN32_EXECUTABLE ON)

add_executable(console ../../platform/windows/launcher/console.cpp)
target_include_directories(console PRIVATE ../..)
set_target_properties(console PROPERTIES OUTPUT_NAME shiftscope SUFFIX .com)
shiftscope_warnings(console)
add_dependencies(shiftscope console)

set(CMAKE_INSTALL_MESSAGE NEVER)
install(TARGETS shiftscope console DESTINATION . COMPONENT program)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/build/shiftscope.html
  DESTINATION . COMPONENT program)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${SHIFTSCOPE_LIBRARIES}/licences DESTINATION .
  COMPONENT program PATTERN make-pictures EXCLUDE)
install_licences(licences program ${packages_built_in} mingw-w64-common gcc-mingw-w64-base)
install(FILES /usr/share/common-licenses/GPL-3 DESTINATION licences/gcc-mingw-w64-base
  COMPONENT program)

set(name shiftscope-${PROJECT_VERSION})
set(out ${PROJECT_SOURCE_DIR}/build/${name}-windows)
add_custom_target(packages DEPENDS shiftscope VERBATIM
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${name}
  COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --component program --strip
          --prefix ${CMAKE_CURRENT_BINARY_DIR}/${name}
  COMMAND ${CMAKE_COMMAND} -E tar cf ${out}.zip --format=zip ${name}
  COMMAND makensis -V2 -DVERSION=${PROJECT_VERSION} -DFOLDER=${CMAKE_CURRENT_BINARY_DIR}/${name}
          -DICON=${assets}/shiftscope.ico -DOUTPUT=${out}-setup.exe
          ${CMAKE_CURRENT_SOURCE_DIR}/installer.nsi)
