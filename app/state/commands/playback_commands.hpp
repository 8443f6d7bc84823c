#pragma once

#include "state/commands/conditions.hpp"

namespace shiftscope::groups {

List playbackCommands();

}  // namespace shiftscope::groups
