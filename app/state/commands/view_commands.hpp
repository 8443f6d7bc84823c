#pragma once

#include "state/commands/conditions.hpp"

namespace shiftscope::groups {

List viewCommands();

}  // namespace shiftscope::groups
