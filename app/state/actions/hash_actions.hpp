// Changing the numbers q, d and k, and planting a spurious hit.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// What the number's field holds, and a keystroke's new content for it.
std::string numberOfField(const Workbench& bench, Field field);
void typeNumber(Workbench& bench, Field field, const std::string& typed);
/// Takes the next number in a direction, keeping to primes for q if that is asked.
void stepNumber(Workbench& bench, Field field, Index by);
void setNumber(Workbench& bench, Field field, Index value);
void plant(Workbench& bench);

}  // namespace shiftscope
