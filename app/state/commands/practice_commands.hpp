#pragma once

#include "state/commands/conditions.hpp"

namespace shiftscope::groups {

List practiceCommands();
List codeCommands();

}  // namespace shiftscope::groups
