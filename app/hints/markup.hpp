// A web page that is searched with its tags.
#pragma once

#include "hints/detectors.hpp"

namespace shiftscope {

std::optional<Hint> markup(const Problem& problem);

}  // namespace shiftscope
