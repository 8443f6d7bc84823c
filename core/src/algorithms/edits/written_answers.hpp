// Reads a column of the table or an alignment as a student types it, and says what is wrong.
#pragma once

#include "shiftscope/frame.hpp"

namespace shiftscope::sellers {

/// `values` are rows 1 to m of column i, and `reasons` say how each comes about.
Written writtenColumn(Index top, std::vector<Index> values, std::vector<std::string> reasons);

/// Any alignment of the pattern with a piece of the text that ends at `end` is right, if it has as
/// few edits as `best`. With `whole`, that piece is the text. Nothing if a symbol would pass for a
/// gap.
std::optional<Written> writtenAlignment(const Input& input, Index end, bool whole,
                                        const std::vector<Pairing>& best);

/// "gt-a gtca".
std::string spellAlignment(const std::vector<Pairing>& pairings);

}  // namespace shiftscope::sellers
