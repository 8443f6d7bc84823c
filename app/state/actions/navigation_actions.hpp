// Going to a step by a click on the picture or by its number.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

enum class Destination { Step, Position, Match };

/// Acts on a click at `share` of the way across a hotspot.
void activate(Workbench& bench, const Hotspot& spot, double share);
/// Throws an InputError that gives the range.
void goTo(Workbench& bench, Destination kind, std::string_view typed);

}  // namespace shiftscope
