#pragma once

#include <string>
#include <vector>

#include "shiftscope/comparison.hpp"
#include "views/views.hpp"

namespace shiftscope {

/// Rows of cells; the first row holds the headings.
using TextTable = std::vector<std::vector<std::string>>;

/// What each algorithm did, beside its textbook bound.
TextTable totalsTable(const std::vector<Runs>& lanes);
/// Says what "× 4" means, if a lane has that in its title; else empty.
std::string repeatsNote(const std::vector<Runs>& lanes);
/// For the lanes of all algorithms: when their indexes pay, and whether some are left out.
std::string indexesNote(const std::vector<Runs>& lanes);

inline constexpr std::string_view kWhatIsCompared =
    "A comparison tests one text symbol. Where an algorithm makes a transition or tests a hash "
    "instead, that counts as one. Preprocessing is not included.";
inline constexpr std::string_view kBoundNote =
    "The bound limits comparisons, or transitions where there are none. Preprocessing counts "
    "its own comparisons, entries written and hash steps.";

Scene layOutTotals(const Study& study, Index position, const Look& look);

}  // namespace shiftscope
