// The man page and the completion script, made from the table of options.
#pragma once

#include <string>

namespace shiftscope {

std::string manPage();
std::string bashCompletion();

}  // namespace shiftscope
