#pragma once

#include <limits>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

/// The value of a variable that the code has not assigned yet.
inline constexpr Index kUnset = std::numeric_limits<Index>::min();

}  // namespace shiftscope
