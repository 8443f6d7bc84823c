#pragma once

#include <string>
#include <vector>

#include "shiftscope/trace.hpp"

namespace shiftscope {

/// Rows of cells; the first row holds the headings.
using TextTable = std::vector<std::vector<std::string>>;

/// What each algorithm did, beside its textbook bound.
TextTable totalsTable(const std::vector<Trace>& traces);

inline constexpr std::string_view kWhatIsCompared =
    "A comparison tests one text symbol. Where an algorithm makes a transition or tests a hash "
    "instead, that counts as one. Preprocessing is not included.";
inline constexpr std::string_view kBoundNote =
    "The bound limits comparisons, or transitions where there are none. Preprocessing counts "
    "comparisons within the pattern, entries written and hash steps.";

}  // namespace shiftscope
