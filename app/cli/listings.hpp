// The commands that print what the program knows, not a search.
#pragma once

#include <ostream>

#include "cli/arguments.hpp"

namespace shiftscope {

void printList(const Arguments& arguments, bool json, std::ostream& out);
void printIdentification(const Arguments& arguments, bool json, std::ostream& out,
                         std::ostream& notices);

}  // namespace shiftscope
