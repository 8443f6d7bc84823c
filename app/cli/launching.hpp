// What the window opens on, from a command line or from a link.
#pragma once

#include "cli/arguments.hpp"
#include "state/host/launch.hpp"

namespace shiftscope {

/// Throws InputError. `launch.failure` is then set if the fault is in a named file.
void layOptionsOver(Arguments arguments, Launch& launch);

}  // namespace shiftscope
