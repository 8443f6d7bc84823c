// Symbols that slides and PDFs put in the place of plain ones.
#pragma once

#include "shiftscope/symbols.hpp"

namespace shiftscope {

enum class Disguise { None, Ligature, Styled, OtherScript, Quote, Dash, Space, Unseen, Cedilla };

struct Plain {
  Disguise disguise = Disguise::None;
  /// What a reader takes the symbol for; empty for one that cannot be seen.
  Symbols symbols;
};

Plain plainFormOf(Symbol symbol);

}  // namespace shiftscope
