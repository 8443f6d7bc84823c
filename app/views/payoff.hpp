// What an index costs to build, against what it saves in each search.
#pragma once

#include <string>
#include <vector>

#include "scene/sketch.hpp"
#include "shiftscope/comparison.hpp"

namespace shiftscope {

/// After how many searches each index among the lanes has paid for itself; empty without one, or
/// without an algorithm to set it against.
std::string payoffNote(const std::vector<Runs>& lanes);
/// Says that the lanes of all algorithms lack an index, if they do.
std::string unbuiltNote(const std::vector<Runs>& lanes);

/// All the work so far against the number of searches: each index starts high and rises slowly.
void drawPayoff(Sketch& sketch, const Rect& area, const std::vector<Runs>& lanes);

}  // namespace shiftscope
