#pragma once

#include "state/commands/conditions.hpp"

namespace shiftscope::groups {

List practiceCommands();

}  // namespace shiftscope::groups
