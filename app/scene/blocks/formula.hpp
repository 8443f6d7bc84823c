// A rule, the rule with its numbers, and the result.
#pragma once

#include "scene/blocks/blocks.hpp"

namespace shiftscope {

Block formulaBlock(const Formula& formula, const Look& look, double row);

}  // namespace shiftscope
