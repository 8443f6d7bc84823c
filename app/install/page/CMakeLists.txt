# The target `page` puts the program, its scripts and its licences into one HTML file.
find_program(ESBUILD_PROGRAM esbuild REQUIRED)
find_program(NODE_PROGRAM node REQUIRED)
set(sources ${PROJECT_SOURCE_DIR}/app/platform/page)
# At -O2 the link takes a minute, to make the compressed page 2% smaller.
target_link_options(shiftscope PRIVATE -O1 --js-library=${sources}/library.js
  -sMODULARIZE -sEXPORT_NAME=createRuntime -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=4MB -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
  -sEXPORTED_FUNCTIONS=_main,_shiftscope_event
  -sEXPORTED_RUNTIME_METHODS=FS,GL,HEAPU8,UTF8ToString,stringToNewUTF8)
set_target_properties(shiftscope PROPERTIES LINK_DEPENDS ${sources}/library.js)

file(GLOB scripts CONFIGURE_DEPENDS ${sources}/script/*.ts)
add_custom_command(OUTPUT page.js DEPENDS ${scripts} VERBATIM
  COMMAND ${ESBUILD_PROGRAM} ${sources}/script/main.ts --bundle --minify --target=es2018 --outfile=page.js
          --log-level=warning)
add_custom_command(OUTPUT runtime.js DEPENDS shiftscope VERBATIM
  COMMAND ${ESBUILD_PROGRAM} $<TARGET_FILE:shiftscope> --minify --outfile=runtime.js --log-level=error)

list(TRANSFORM packages_built_in REPLACE ".+" "/usr/share/doc/\\0/copyright" OUTPUT_VARIABLE licences)
list(FILTER licences EXCLUDE REGEX glad)
set(page ${PROJECT_BINARY_DIR}/../shiftscope.html)
set(parts ${sources}/page.html ${PROJECT_BINARY_DIR}/shiftscope.wasm ${assets}/shiftscope.ico
  ${CMAKE_CURRENT_BINARY_DIR}/runtime.js ${CMAKE_CURRENT_BINARY_DIR}/page.js)
add_custom_command(OUTPUT ${page} VERBATIM
  DEPENDS shiftscope assemble.js ${sources}/page.html runtime.js page.js
  COMMAND ${NODE_PROGRAM} ${CMAKE_CURRENT_SOURCE_DIR}/assemble.js ${page} ${parts}
          ${PROJECT_SOURCE_DIR}/third_party/README.md ${SHIFTSCOPE_LIBRARIES}/licences ${licences}
          ${EMSCRIPTEN_ROOT_PATH}/LICENSE ${EMSCRIPTEN_ROOT_PATH}/../doc/emscripten/copyright
          ${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl/COPYRIGHT)
add_custom_target(page DEPENDS ${page})
