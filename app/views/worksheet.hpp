#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "scene/scene.hpp"

namespace shiftscope {

inline constexpr Index kMaxWorksheetProblems = 200;

struct WorksheetPlan {
  std::string algorithm = "kmp";
  std::uint64_t seed = 1;
  Index count = 4;
  int level = 2;
  bool letter = false;
  std::optional<int> index_base;
};

/// A page for each problem, at 96 logical pixels to the inch. Problem k has the seed `seed + k`.
std::vector<Scene> layOutWorksheet(const WorksheetPlan& plan, bool answers);

}  // namespace shiftscope
