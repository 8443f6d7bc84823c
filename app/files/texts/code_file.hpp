// A listing that someone has saved or pasted.
#pragma once

#include <string>
#include <string_view>

namespace shiftscope {

/// From plain lines, with or without their numbers, or from the JSON of `list algorithms`: the
/// whole list, the algorithm's entry, or its `code`. Throws InputError.
std::string readCode(std::string_view text, std::string_view algorithm);

}  // namespace shiftscope
