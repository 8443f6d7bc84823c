# cmake -DNAME=name -DFONT=file -DOUTPUT=file.cpp -P embed_font.cmake defines fonts::name.
file(READ ${FONT} hex HEX)
string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${hex}")
file(WRITE ${OUTPUT} "#include \"text/built_in_fonts.hpp\"
alignas(8) static constexpr char kBytes[] = \"${bytes}\";
constinit const std::string_view shiftscope::fonts::${NAME}{kBytes, sizeof kBytes - 1};
")
