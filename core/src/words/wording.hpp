// The markup that adapts pseudocode and sentences to a problem's choices and course.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "shiftscope/algorithm.hpp"

namespace shiftscope {

/// `«galil:a|b»` is a where that flag is on and b where it is not, and `«stop=fit:a|b»` the same
/// for a value. They nest, and b may be left out.
std::string withChoices(std::string_view text, const Problem& problem);
/// With the course's names for tables, which are followed by their keys, and for variables. Never
/// give it a user's symbols.
std::string withNames(std::string_view text, const Problem& problem);

/// A notation such as "π[·]" with its keys, which are "3", or "3, a" for a state and a symbol.
std::string withKeys(std::string_view notation, std::string_view keys);

/// The number that each line of the whole listing has in this problem's pseudocode, from 1; 0 for
/// a line that its choices leave out.
std::vector<int> printedNumbers(const Input& input);

}  // namespace shiftscope
