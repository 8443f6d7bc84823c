#include "scene/blocks/row_window.hpp"

#include <algorithm>
#include <set>

#include "scene/look.hpp"

namespace shiftscope {
namespace {

std::vector<RowLine> linesAround(const std::set<Index>& shown, const Rows& rows) {
  std::vector<RowLine> lines;
  Index next = 0;
  const auto fold_until = [&](Index row) {
    // A fold for one row would save nothing.
    if (row > next) lines.push_back({next, row, row > next + 1 || next >= rows.kept});
  };
  for (const Index row : shown) {
    fold_until(row);
    lines.push_back({row, next = row + 1});
  }
  fold_until(rows.count);
  return lines;
}

}  // namespace

std::vector<RowLine> linesOf(const Rows& rows, Index most, std::optional<Index> scrolled) {
  std::set<Index> shown;
  const auto add = [&](Index row) {
    if (row < 0 || row >= rows.kept || !shown.insert(row).second) return;
    if (std::ssize(linesAround(shown, rows)) > most) shown.erase(row);
  };
  std::vector<Index> wanted = rows.in_play;
  std::erase_if(wanted, [&](Index row) { return row < 0 || row >= rows.kept; });
  if (wanted.empty()) wanted = {0};

  // Rows that are close together are turned like pages, so that they seldom move.
  const Index page = std::max<Index>(most - 2, 1);
  const auto [top, bottom] = std::ranges::minmax(wanted);
  if (rows.count <= most) scrolled = 0;
  if (!scrolled && bottom - top < page)
    scrolled = std::clamp(following(wanted.front(), page), bottom + 1 - page, top);
  if (scrolled) {
    const Index first = std::min(*scrolled, std::max<Index>(rows.kept - page, 0));
    for (Index row = first; row < first + most; ++row) add(row);
    add(first - 1);
    return linesAround(shown, rows);
  }
  for (Index distance = 0; distance < most; ++distance) {
    for (const Index row : wanted) {
      add(row + distance);
      add(row - distance);
    }
  }
  return linesAround(shown, rows);
}

}  // namespace shiftscope
