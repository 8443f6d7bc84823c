#include "scene/blocks/tree_layout.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace shiftscope {
namespace {

constexpr double kLargestRadius = 19;

double radiusFor(const TreeShape& shape, double row_pitch) {
  // Large circles leave room for links and words between the rows.
  const double roomy = std::min(
      {std::floor(row_pitch - 2) / 2, std::max(std::floor(row_pitch / 4), 14.0), kLargestRadius});
  return std::max(roomy, (shape.tightestRows() - 2) / 2);
}

/// The root on the left. `notes` is the width kept for the words beside the deepest leaves.
TreePlan planAcross(const TreeShape& shape, double notes, double width, double height) {
  // Arches and the words under a state need this much, but more rows matter more.
  constexpr double kMargin = 32;
  TreePlan plan;
  plan.rows = std::clamp<Index>(fitting(height, shape.tightestRows()), 1, shape.rows);
  plan.row_pitch =
      std::floor(std::clamp((height - 12) / real(plan.rows), shape.tightestRows(), 84.0));
  plan.radius = radiusFor(shape, plan.row_pitch);
  const double tightest = 2 * plan.radius + 25;
  const double available = width - notes - 2 * plan.radius - 14;
  plan.levels = std::clamp<Index>(1 + fitting(available, tightest), 2, shape.levels);
  plan.level_pitch = std::floor(std::clamp(available / real(plan.levels - 1), tightest, 130.0));
  const double rows = real(plan.rows) * plan.row_pitch;
  plan.height = std::min(std::max(rows + 2 * kMargin, 150.0), height);
  plan.width = real(plan.levels - 1) * plan.level_pitch + width - available;
  plan.origin = {plan.radius + 12, std::round((plan.height - rows + plan.row_pitch) / 2)};
  return plan;
}

/// The root on top, which suits many short keywords.
TreePlan planDownwards(const TreeShape& shape, double width, double height) {
  constexpr double kNotes = 17;
  TreePlan plan{.downwards = true};
  plan.rows = std::clamp<Index>(fitting(width, shape.tightestRows() + 1), 1, shape.rows);
  plan.row_pitch = std::floor(std::min(width / real(plan.rows), 64.0));
  const double across = (height - kNotes + 22) / real(shape.levels) - 22;
  plan.radius = radiusFor(shape, std::min(plan.row_pitch, across));
  const double available = height - kNotes - 2 * plan.radius - 2;
  plan.levels = std::clamp<Index>(1 + fitting(available, 2 * plan.radius + 22), 2, shape.levels);
  plan.level_pitch = std::floor(std::min(available / real(plan.levels - 1), 72.0));
  plan.height = real(plan.levels - 1) * plan.level_pitch + height - available;
  plan.width = real(plan.rows) * plan.row_pitch;
  plan.origin = {plan.row_pitch / 2, plan.radius + 2};
  return plan;
}

}  // namespace

TreeShape::TreeShape(std::span<const Index> parents)
    : level(parents.size()), row(parents.size()), is_leaf(parents.size(), true) {
  const Index count = std::ssize(parents);
  // A parent's number is lower than its children's, so a pass by number visits the tree from the
  // root, and a pass backwards from the leaves. Each leaf gets a row; first they are counted.
  std::vector<Index> leaves(count, 0);
  for (Index state = count - 1; state > 0; --state) {
    leaves[state] = std::max<Index>(leaves[state], 1);
    leaves[parents[state]] += leaves[state];
    is_leaf[parents[state]] = false;
  }
  rows = std::max<Index>(leaves[0], 1);

  // A subtree takes as many rows as it has leaves, from the first that its parent has not given
  // out.
  std::vector<Index> next_free(count, 0);
  for (Index state = 1; state < count; ++state) {
    level[state] = level[parents[state]] + 1;
    levels = std::max(levels, level[state] + 1);
    next_free[state] = next_free[parents[state]];
    row[state] = real(next_free[state]);
    next_free[parents[state]] += leaves[state];
  }

  // Then each parent moves to the middle of its children.
  // Backwards, a parent meets its last child first and its first child last.
  std::vector<double> last_child(count, -1);
  for (Index state = count - 1; state > 0; --state) {
    double& last = last_child[parents[state]];
    if (last < 0) last = row[state];
    row[parents[state]] = (row[state] + last) / 2;
  }
}

double TreeShape::tightestRows() const {
  const auto digits = real(std::ssize(std::to_string(level.size() - 1)));
  return digits <= 2 ? 21 : 8 * digits + 6;
}

Point TreePlan::at(double level, double row) const {
  const Point offset{level * level_pitch, row * row_pitch};
  return downwards ? Point{origin.x + offset.y, origin.y + offset.x}
                   : Point{origin.x + offset.x, origin.y + offset.y};
}

TreePlan planTree(const TreeShape& shape, double notes, double width, double height) {
  const auto finished = [&](TreePlan plan) {
    plan.whole = plan.levels == shape.levels && plan.rows == shape.rows;
    return plan;
  };
  const TreePlan across = finished(planAcross(shape, notes, width, height));
  const TreePlan downwards = finished(planDownwards(shape, width, height));
  return downwards.whole && (!across.whole || downwards.radius > across.radius + 1) ? downwards
                                                                                    : across;
}

}  // namespace shiftscope
