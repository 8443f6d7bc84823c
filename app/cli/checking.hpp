// The command `check`.
#pragma once

#include "cli/arguments.hpp"
#include "cli/cli.hpp"

namespace shiftscope {

/// Returns the exit status: 0 with no fault, and 3 with one.
int checkCommand(const Arguments& arguments, const Console& console);

}  // namespace shiftscope
