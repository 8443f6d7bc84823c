#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "scene/scene.hpp"
#include "shiftscope/problem.hpp"

namespace shiftscope {

inline constexpr Index kMaxWorksheetProblems = 200;

struct WorksheetPlan {
  std::string algorithm = "kmp";
  std::uint64_t seed = 1;
  Index count = 4;
  int level = 2;
  bool letter = false;
  /// The course, and the choices that are set.
  Options options;
};

/// A page for each problem, at 96 logical pixels to the inch. Problem k has the seed `seed + k`.
std::vector<Scene> layOutWorksheet(const WorksheetPlan& plan, bool answers);

}  // namespace shiftscope
