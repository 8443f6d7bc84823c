// A list of keywords that has not been read as one.
#pragma once

#include "hints/detectors.hpp"

namespace shiftscope {

/// A list of keywords that is taken for one pattern, or has a label before it.
std::optional<Hint> keywordList(const Problem& problem);

}  // namespace shiftscope
