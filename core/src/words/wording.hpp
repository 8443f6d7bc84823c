// The markup that adapts pseudocode and sentences to a problem's choices and course.
#pragma once

#include <string>
#include <string_view>

#include "shiftscope/algorithm.hpp"

namespace shiftscope {

/// In a sentence, `«galil:a|b»` is a where that flag is on and b where it is not, and
/// `«stop=fit:a|b»` the same for a value. They nest, and b may be left out.
std::string withChoices(std::string_view text, const Problem& problem);
/// `{a|b}` is a in base 0 and b in base 1.
std::string inBase(std::string_view text, int base);
/// With the course's names for tables, which are followed by their keys, and for variables. Never
/// give it a user's symbols.
std::string withNames(std::string_view text, const Problem& problem);

/// A notation such as "π[·]" with its keys, which are "3", or "3, a" for a state and a symbol.
std::string withKeys(std::string_view notation, std::string_view keys);

}  // namespace shiftscope
