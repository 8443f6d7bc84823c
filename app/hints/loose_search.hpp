// One pass over a text that finds the keywords with every difference undone. It is an automaton
// with a full table, so a symbol costs one look-up, which is less than recording any search.
#pragma once

#include <functional>

#include "hints/folding.hpp"

namespace shiftscope {

/// Calls `found` with a keyword's number and the end of the text's symbol that completes it, until
/// that returns false. Returns how far it has read: 0 if the keywords are too many for the table.
Index searchLoosely(SymbolView text, const std::vector<Symbols>& keywords, const Folding& folding,
                    const std::function<bool(Index, Index)>& found, const Progress& progress);

}  // namespace shiftscope
