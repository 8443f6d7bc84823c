#pragma once

#include "state/commands/conditions.hpp"

namespace shiftscope::groups {

List inputCommands();

}  // namespace shiftscope::groups
