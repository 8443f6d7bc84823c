# Installs, moves the prefix, and uses the program and the CMake package from there.
set(work ${BUILD}/install-test)
set(prefix "${work}/moved prefix")
file(REMOVE_RECURSE ${work})
file(MAKE_DIRECTORY ${work})

function(expect pattern)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${work}
    RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
  if(NOT status EQUAL 0 OR NOT output MATCHES "${pattern}")
    message(FATAL_ERROR "${ARGN} gave status ${status} and:\n${output}")
  endif()
endfunction()

expect("Installing" ${CMAKE_COMMAND} --install ${BUILD} --prefix ${work}/first)
file(RENAME ${work}/first ${prefix})
foreach(file applications/shiftscope.desktop mime/packages/shiftscope.xml man/man1/shiftscope.1
    icons/hicolor/scalable/apps/shiftscope.svg bash-completion/completions/shiftscope)
  expect("shiftscope|<svg" ${CMAKE_COMMAND} -E cat ${prefix}/share/${file})
endforeach()

expect("^shiftscope [0-9]+\\.[0-9]+\\.[0-9]+" ${prefix}/bin/shiftscope --version)
expect("Wrote" ${prefix}/bin/shiftscope export --example rk-31415 -o step.png)
expect("1 match at shift 6" ${prefix}/bin/shiftscope run --lesson step.png)
expect("^horspool\n$" bash -c [[
  source "$0"
  COMP_WORDS=(shiftscope run -a hor) COMP_CWORD=3
  _shiftscope shiftscope hor -a
  echo "${COMPREPLY[@]}"]] ${prefix}/share/bash-completion/completions/shiftscope)

expect("Build files" ${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B outside -G ${GENERATOR}
  -DCMAKE_PREFIX_PATH=${prefix} -DCMAKE_CXX_COMPILER=${COMPILER})
expect("outside" ${CMAKE_COMMAND} --build outside)
expect("^0 2 4 in 8 comparisons" ${work}/outside/outside)
file(REMOVE_RECURSE ${work})
