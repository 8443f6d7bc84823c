// Changing a hash's q and d, and planting a spurious hit.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// What the field of q or d holds, and a keystroke's new content for it.
std::string hashParameter(const Workbench& bench, Field field);
void typeNumber(Workbench& bench, Field field, const std::string& typed);
/// Takes the next q or d in a direction, keeping to primes for q if that is asked.
void stepHashParameter(Workbench& bench, Field field, Index by);
void setHashParameter(Workbench& bench, Field field, Index value);
void plant(Workbench& bench);

}  // namespace shiftscope
