option(SHIFTSCOPE_STRICT "Make warnings in the source (not the tests) errors" OFF)

function(shiftscope_warnings target)
  if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    return()
  endif()
  # Indices are signed throughout, and designated initialisers leave out fields on purpose.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor
    -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    -Wno-sign-conversion -Wno-missing-field-initializers
    # g++ 12 reports overlapping copies inside std::string that cannot happen (GCC bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    # An Index has 64 bits everywhere, but it never counts past what the memory holds.
    $<$<EQUAL:${CMAKE_SIZEOF_VOID_P},4>:-Wno-shorten-64-to-32>
    $<$<BOOL:${SHIFTSCOPE_STRICT}>:-Werror>)
endfunction()
