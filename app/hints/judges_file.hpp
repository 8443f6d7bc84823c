// An online judge's input holds the whole problem, not only the text.
#pragma once

#include "hints/detectors.hpp"

namespace shiftscope {

/// A text on one line, and before or after it the pattern, or keywords with their count.
std::optional<Hint> judgesFile(const Problem& problem);

}  // namespace shiftscope
