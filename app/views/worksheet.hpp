#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lesson/lesson.hpp"
#include "scene/scene.hpp"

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
  /// If there are any, these are the problems, under their titles, and no others are made.
  std::vector<Exhibit> own;
};

/// A page for each problem, at 96 logical pixels to the inch.
struct Worksheet {
  std::vector<Scene> sheets;
  std::vector<Scene> keys;
  /// Names those of the plan's own problems that are too large for a page and so have none.
  std::string remark;
  [[nodiscard]] const std::vector<Scene>& pages(bool answers) const {
    return answers ? keys : sheets;
  }
};

/// Problem k has the seed `seed + k`.
Worksheet layOutWorksheet(const WorksheetPlan& plan);

}  // namespace shiftscope
