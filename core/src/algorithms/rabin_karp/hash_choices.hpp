#pragma once

#include <vector>

#include "shiftscope/choice.hpp"

namespace shiftscope {

/// Rabin–Karp's choices, which Hasher reads.
std::vector<Choice> hashChoices();

}  // namespace shiftscope
