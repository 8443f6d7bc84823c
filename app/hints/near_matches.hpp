// Matches that a reader sees and the search does not. A difference is pointed out only if undoing
// it finds more, so that a book's curly quotes pass without a word.
#pragma once

#include "hints/detectors.hpp"

namespace shiftscope {

/// Matches that are missed by look-alikes, line ends, case, or U for T.
std::optional<Hint> nearMatches(const Problem& problem, const Progress& progress);

}  // namespace shiftscope
