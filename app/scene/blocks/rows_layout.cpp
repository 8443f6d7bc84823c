#include "scene/blocks/rows_layout.hpp"

#include <algorithm>
#include <cmath>

namespace shiftscope {
namespace {

/// Of a fixed-width font, for each pixel of its size.
constexpr double kAdvance = 0.6;

RowsPlan planAt(const Rows& rows, double pitch, Index count, bool notes, bool tight) {
  const double box =
      std::min(rows.branch ? std::max(std::round(pitch * 0.74), 22.0) : pitch - 3, 41.0);
  const double type = std::floor(std::max(box * 0.54, kSmallType));
  const double digits = real(std::ssize(number(rows.count)));
  RowsPlan plan{.pitch = pitch,
                .box = box,
                .type = type,
                .count = count,
                .cell = tight ? 18 : std::round(box * 0.94)};
  double x = 0;
  const auto next = [&](double width, double arrows = 0) {
    const RowsPlan::Column column{x + arrows, std::ceil(width), arrows};
    x = column.x + column.width + (width == 0 ? 0 : tight ? 2 : 6);
    return column;
  };
  const auto place = [&](const RowColumn& column) {
    return next(std::max(real(column.symbols) * kAdvance * type + (tight ? 6 : 10), plan.cell),
                column.arrows ? (tight ? 22 : 2.2 * pitch) : 0);
  };
  plan.key = next(rows.key.empty() ? 0 : digits * kAdvance * type + (tight ? 6 : 14));
  for (const RowColumn& column : rows.before) plan.before.push_back(place(column));
  if (rows.branch) {
    plan.node = rows.node_digits == 0
                    ? std::round(pitch * 0.62)
                    : std::max(pitch + 4, real(rows.node_digits) * kAdvance * type + 18);
  }
  // On either side is room for "…", and a tree's leaves have labels.
  x += tight ? 12 : 26;
  plan.symbols = next(real(count) * (plan.cell + plan.node) +
                      (rows.branch            ? plan.node + digits * kAdvance * type + 8
                       : count < rows.longest ? 12
                                              : 0));
  for (const RowColumn& column : rows.after) plan.after.push_back(place(column));
  plan.note_type = std::max(std::floor(type * 0.8), kSmallType);
  plan.notes = next(notes ? real(rows.note_symbols) * kAdvance * plan.note_type + 8 : 0);
  return plan;
}

}  // namespace

RowsPlan planRows(const Rows& rows, Space space) {
  constexpr Index kEnoughSymbols = 12;
  const bool tight = space.width < 560;
  const double foot = rows.note_symbols > 0 && !rows.branch ? 16 : 0;
  space.height -= foot;
  const Index wanted = std::min(rows.longest, kEnoughSymbols);
  double pitch =
      std::clamp(std::floor(space.height / real(rows.count + 1)), kLowestRowLine, kTallestRowLine);
  // Large rows are not worth hiding symbols for.
  while (pitch > kLowestRowLine &&
         planAt(rows, pitch, std::min<Index>(rows.longest, 2 * kEnoughSymbols), !tight, tight)
                 .width() > space.width)
    --pitch;
  const bool notes =
      planAt(rows, pitch, tight ? wanted : wanted / 2, true, tight).width() <= space.width;
  const RowsPlan bare = planAt(rows, pitch, 0, notes, tight);
  const Index count =
      planAt(rows, pitch, rows.longest, notes, tight).width() <= space.width
          ? rows.longest
          : std::max<Index>(fitting(space.width - bare.width(), bare.cell + bare.node), 1);
  RowsPlan plan = planAt(rows, pitch, count, notes, tight);
  plan.foot = foot;
  plan.lines = std::min(rows.count, std::max<Index>(fitting(space.height, pitch) - 1, 5));
  return plan;
}

}  // namespace shiftscope
