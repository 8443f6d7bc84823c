// The commands that write what a class is given.
#pragma once

#include "cli/arguments.hpp"
#include "cli/cli.hpp"

namespace shiftscope {

void handoutCommand(const Arguments& arguments, const Console& console);
void worksheetCommand(const Arguments& arguments, const Console& console);

}  // namespace shiftscope
