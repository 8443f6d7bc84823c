// What the window opens on, from a command line or from a link.
#pragma once

#include "cli/arguments.hpp"
#include "state/host/launch.hpp"

namespace shiftscope {

/// Throws InputError. `launch.failure` is then set if the fault is in a named file.
void layOptionsOver(Arguments arguments, Launch& launch);

/// `fragment` is without its "#". `own_lesson` is the file of the lesson that the page came with,
/// or empty. A fault in either is in `failure`.
Launch launchOfLink(std::string_view fragment, const std::string& own_lesson);

}  // namespace shiftscope
