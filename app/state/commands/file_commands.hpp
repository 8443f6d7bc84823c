#pragma once

#include "state/commands/conditions.hpp"

namespace shiftscope::groups {

List fileCommands();
List lessonCommands();

}  // namespace shiftscope::groups
