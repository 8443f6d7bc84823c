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
    "The bound limits the search's comparisons, or its transitions where it makes none.";

}  // namespace shiftscope
