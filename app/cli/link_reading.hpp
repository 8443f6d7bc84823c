#pragma once

#include "cli/launching.hpp"

namespace shiftscope {

/// `fragment` is without its "#". `own_lesson` is the file of the lesson that the page came with,
/// or empty. A fault in either is in `failure`.
Launch launchOfLink(std::string_view fragment, const std::string& own_lesson);

}  // namespace shiftscope
