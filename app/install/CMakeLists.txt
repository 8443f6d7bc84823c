add_executable(generate_install_files generate.cpp manual.cpp)
target_link_libraries(generate_install_files PRIVATE shiftscope_app)
shiftscope_warnings(generate_install_files)
shiftscope_quick(generate_install_files LEVEL -O0)
set(generated shiftscope.1 shiftscope.bash shiftscope.svg shiftscope.ico)
add_custom_command(OUTPUT ${generated} COMMAND generate_install_files DEPENDS generate_install_files)
# The program's own target makes them too, so that it can be installed after building only that.
add_custom_target(install_files DEPENDS ${generated})
add_dependencies(shiftscope install_files)

set(here ${CMAKE_CURRENT_BINARY_DIR})
set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS shiftscope)
install(FILES ${assets}/shiftscope.desktop DESTINATION ${share}/applications)
install(FILES ${assets}/shiftscope-mime.xml DESTINATION ${share}/mime/packages RENAME shiftscope.xml)
install(FILES ${here}/shiftscope.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ${here}/shiftscope.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${here}/shiftscope.bash DESTINATION ${share}/bash-completion/completions
  RENAME shiftscope)
# Another toolchain makes the page; ./run package does that first.
install(FILES ${PROJECT_SOURCE_DIR}/build/shiftscope.html DESTINATION ${share}/shiftscope OPTIONAL)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC PATTERN make-pictures EXCLUDE)
install_licences(${CMAKE_INSTALL_DOCDIR}/third_party Unspecified ${packages_built_in}
  libimgui-dev libstb-dev)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The shiftscope project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Steps through twelve string matching algorithms, with practice, worksheets and exports.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded or started by name, so no library names them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "libgl1, zenity | kdialog, xclip, wl-clipboard")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-core, fonts-noto-color-emoji")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, libfmt-dev")
include(CPack)
