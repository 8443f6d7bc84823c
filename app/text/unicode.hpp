// The Unicode tables that the core does without.
#pragma once

#include <string_view>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

bool isUtf8(std::string_view bytes);
/// UTF-8 as symbols in NFC.
Symbols normalised(std::string_view utf8);
/// One symbol to one symbol, so that positions never move.
Symbol foldCase(Symbol symbol);

}  // namespace shiftscope
