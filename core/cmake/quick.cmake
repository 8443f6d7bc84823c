# Most of a file's time goes on the headers that it shares with its neighbours, and on optimising
# code that runs once for a picture. docs/architecture.md, "The build", has the rules that follow.
option(SHIFTSCOPE_UNITS "Compile a folder as one unit, with the common headers precompiled" ON)
# On few cores this is quicker from nothing, as ports and CI are built, but slower after a change.
option(SHIFTSCOPE_LARGE_UNITS "Compile a whole target as one unit" OFF)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  # It would otherwise pass over every unit that uses a precompiled header.
  set(CMAKE_CXX_COMPILER_LAUNCHER
    ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE_PROGRAM})
endif()

# Packing a search's counters into vectors costs more than it saves.
set(fast_options -O3 -fno-tree-slp-vectorize)
# On many Intel processors a jump across 32 bytes slows a tight loop by half, wherever it happens to lie.
include(CheckCXXCompilerFlag)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  check_cxx_compiler_flag(-Wa,-mbranches-within-32B-boundaries ALIGNS_JUMPS)
endif()
if(ALIGNS_JUMPS)
  list(APPEND fast_options -Wa,-mbranches-within-32B-boundaries)
endif()

# g++ would spend a fifth of its time collecting garbage, to keep to 128 MB.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:--param=ggc-min-heapsize=800000>)

set(common_headers algorithm array cmath deque functional map memory optional set span stdexcept
  string variant vector shiftscope/comparison.hpp)

# Compiles these sources of a target through one generated file, whose path is left in `unit`.
function(add_unit target name)
  list(TRANSFORM ARGN REPLACE ".+" "#include \"\\0\"\n" OUTPUT_VARIABLE lines)
  list(JOIN lines "" text)
  set(unit ${CMAKE_CURRENT_BINARY_DIR}/units/${target}/${name}.cpp)
  file(CONFIGURE OUTPUT ${unit} CONTENT "${text}" @ONLY)
  set_source_files_properties(${ARGN} PROPERTIES HEADER_FILE_ONLY ON)
  # In front, so that the long compilations start before the short ones.
  get_target_property(sources ${target} SOURCES)
  set_property(TARGET ${target} PROPERTY SOURCES ${unit} ${sources})
  set(unit ${unit} PARENT_SCOPE)
endfunction()

# shiftscope_quick(TARGET
#   LEVEL -On          in a release; -O1 if not given
#   FAST globs         what runs for each symbol or pixel: one unit, at -O3
#   ALONE globs        files that are heavy, or whose system headers have macros such as None
#   MOST_FILES count   in one unit; a larger folder is cut into several
#   HEADERS names      to precompile, with the common ones; none is if none is named)
function(shiftscope_quick target)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "LEVEL;MOST_FILES" "FAST;ALONE;HEADERS")
  if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" OR NOT SHIFTSCOPE_UNITS)
    return()
  endif()
  # The page is kept small, since it is downloaded and compiled before its first frame.
  if(NOT the_LEVEL AND EMSCRIPTEN)
    set(the_LEVEL -Oz)
  elseif(NOT the_LEVEL)
    set(the_LEVEL -O1)
  endif()
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${the_LEVEL}>)

  get_target_property(sources ${target} SOURCES)
  if(the_ALONE)
    file(GLOB alone ${the_ALONE})
    list(REMOVE_ITEM sources ${alone})
  endif()
  if(the_FAST)
    file(GLOB fast CONFIGURE_DEPENDS ${the_FAST})
    list(REMOVE_ITEM sources ${fast})
    add_unit(${target} fast ${fast})
    # g++ 12 crashes on a header that was precompiled at another level.
    set_source_files_properties(${unit} PROPERTIES
      COMPILE_OPTIONS "$<$<CONFIG:Release>:${fast_options}>" SKIP_PRECOMPILE_HEADERS ON)
  endif()
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source NORMALIZE)
    cmake_path(IS_PREFIX CMAKE_CURRENT_BINARY_DIR ${source} generated)
    if(generated OR NOT source MATCHES "\\.cpp$")
      set_source_files_properties(${source} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
      continue()
    endif()
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder)
    string(REGEX REPLACE "^\\.$" top folder ${folder})
    if(SHIFTSCOPE_LARGE_UNITS)
      set(folder all)
    endif()
    string(MAKE_C_IDENTIFIER ${folder} name)
    list(LENGTH in_${name} count)
    while(NOT SHIFTSCOPE_LARGE_UNITS AND count EQUAL "${the_MOST_FILES}")
      string(APPEND name +)
      list(LENGTH in_${name} count)
    endwhile()
    list(APPEND names ${name})
    list(APPEND in_${name} ${source})
  endforeach()
  list(REMOVE_DUPLICATES names)
  foreach(name IN LISTS names)
    add_unit(${target} ${name} ${in_${name}})
  endforeach()

  if(the_HEADERS AND NOT SHIFTSCOPE_LARGE_UNITS)
    set(headers ${common_headers} ${the_HEADERS})
    list(TRANSFORM headers REPLACE ".+" "<\\0>")
    target_precompile_headers(${target} PRIVATE ${headers})
  endif()
endfunction()
