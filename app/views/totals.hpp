#pragma once

#include <string>
#include <vector>

#include "shiftscope/trace.hpp"

namespace shiftscope {

/// Rows of cells; the first row holds the headings.
using TextTable = std::vector<std::vector<std::string>>;

/// What each algorithm did, beside its textbook bound.
TextTable totalsTable(const std::vector<Trace>& traces);

inline constexpr std::string_view kBoundNote =
    "The bound limits comparisons, or transitions where there are none. Other is table reads and "
    "hash rolls. All work is the sum of the five columns before it.";

}  // namespace shiftscope
