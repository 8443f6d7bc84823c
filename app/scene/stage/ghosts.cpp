#include "scene/stage/ghosts.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr double kAboveGhosts = 13;
constexpr double kBetweenGhosts = 5;
constexpr double kFoldHeight = 19;

struct GhostsOnShow {
  std::vector<const Ghost*> ghosts;
  /// The moves that are folded away, as runs of their lengths.
  std::vector<Span> folded;
  /// The one that comes after the first of those.
  const Ghost* after_fold = nullptr;
};

GhostsOnShow foldToFit(const Frame& frame, Index rows) {
  GhostsOnShow shown;
  for (const Ghost& ghost : frame.ghosts) shown.ghosts.push_back(&ghost);
  while (std::ssize(shown.ghosts) > rows) {
    const auto least = std::min_element(shown.ghosts.rbegin(), shown.ghosts.rend(),
                                        [](const Ghost* a, const Ghost* b) {
                                          return std::pair(a->ruled_out == 0, a->agreeing) <
                                                 std::pair(b->ruled_out == 0, b->agreeing);
                                        });
    shown.ghosts.erase(std::prev(least.base()));
  }
  Index move = 1;
  for (const Ghost& ghost : frame.ghosts) {
    const Index begin = move + std::ranges::count(shown.ghosts, &ghost);
    if (begin > move && !shown.folded.empty() && shown.after_fold == nullptr)
      shown.after_fold = &ghost;
    move += ghost.ruled_out;
    if (begin >= move) continue;
    if (shown.folded.empty() || shown.folded.back().end < begin) shown.folded.push_back({begin});
    shown.folded.back().end = move;
  }
  return shown;
}

std::string foldedWords(const std::vector<Span>& folded) {
  std::string moves;
  for (const Span& run : folded) {
    moves += (moves.empty() ? "" : ", ") + number(run.begin);
    if (run.end > run.begin + 1)
      moves += (run.end > run.begin + 2 ? "–" : ", ") + number(run.end - 1);
  }
  return moves.find_first_not_of("0123456789") == std::string::npos ? "✗ move " + moves + " clashes"
                                                                    : "✗ moves " + moves + " clash";
}

Font ghostFont(const GhostRows& rows, Face face) {
  return {face, std::clamp(std::floor(rows.cell_height * 0.45), 14.0, 19.0)};
}

/// Its label goes right of it, or left, or else over the last cells that have no mark.
void drawGhost(Sketch& sketch, const Columns& columns, double y, const GhostRows& rows,
               const Ghost& ghost, SymbolView symbols) {
  constexpr double kGap = 10;
  const Palette& palette = sketch.palette;
  const bool clashes = ghost.label.starts_with("✗");
  const Font font = ghostFont(rows, ghost.chosen || clashes ? Face::SansBold : Face::Sans);
  const double need = textWidth(ghost.label, font) + kGap;
  const double limit = columns.right() + columns.spare + kOverflowMargin;
  const Index whole = ghost.shift + std::ssize(symbols);
  const Index begin = std::clamp(ghost.shift, columns.first, columns.end());
  Index end = std::clamp(whole, begin, columns.end());
  const auto after = [&](Index stop) { return columns.left(stop) + (stop < whole ? 14 : 0); };
  const bool on_left =
      after(end) + need > limit && columns.left(begin) - need >= columns.left(columns.first);
  Index marked = begin + 1;
  for (const Span& mark : ghost.marks) marked = std::max(marked, ghost.shift + mark.end);
  Index cut = end;
  while (!on_left && after(cut) + need > limit && cut > marked) --cut;
  const bool labelled = on_left || after(cut) + need <= limit;
  if (labelled) end = cut;

  for (Index column = begin; column < end; ++column) {
    const Index place = column - ghost.shift;
    const Tone tone = toneAt(ghost.marks, place, ghost.chosen ? Tone::Plain : Tone::Passed);
    const Rect cell = columns.cell(column, y, rows.cell_height);
    sketch.cell(cell, glyph(symbols[place]), tone);
    if (tone == Tone::Differ) sketch.badge(cell, tone);
  }
  const double middle = y + rows.cell_height / 2;
  drawRowName(sketch, columns, middle, ghost.name, ghostFont(rows, Face::Sans));
  drawOverflow(sketch, columns, middle, ghost.shift, 0);
  if (end < whole)
    sketch.text({columns.left(end), middle}, "…", {Face::Sans, kSmallType}, palette.muted);
  if (!labelled) return;
  sketch.text({on_left ? columns.left(begin) - kGap : after(end) + kGap - columns.gap(), middle},
              ghost.label, font,
              clashes        ? palette.differ.words
              : ghost.chosen ? palette.focus.words
                             : palette.muted,
              on_left ? Align::Right : Align::Left);
}

/// From a place of the pattern to the same place of its ghost.
void drawMoveArrow(Sketch& sketch, const Columns& columns, Index from, Index to, double top) {
  if (!columns.shows(from) || !columns.shows(to)) return;
  const Color color = sketch.palette.focus.edge;
  const Point bend{columns.middle(to), top + 5};
  sketch.line(
      {{columns.middle(from), top}, {columns.middle(from), bend.y}, bend, {bend.x, bend.y + 3}},
      {color, 2});
  sketch.arrowHead(bend, {bend.x, top + kAboveGhosts + 1}, color, 8);
}

}  // namespace

double GhostRows::height() const {
  return count == 0 ? 0
                    : kAboveGhosts + real(count) * (cell_height + kBetweenGhosts) +
                          (folds ? kFoldHeight : 0);
}

double ghostsHeight(const GhostRows& rows, const Frame& frame) {
  const auto [ghosts, folded, after_fold] = foldToFit(frame, rows.count);
  return GhostRows{std::ssize(ghosts), rows.cell_height, !folded.empty()}.height();
}

void drawGhosts(Sketch& sketch, const Columns& columns, double top, const GhostRows& rows,
                const Frame& frame, SymbolView pattern) {
  const GhostsOnShow shown = foldToFit(frame, rows.count);
  const std::vector<const Ghost*>& ghosts = shown.ghosts;
  bool folds = rows.folds && !shown.folded.empty();
  double y = top + kAboveGhosts;
  const auto draw_fold = [&] {
    constexpr Font kFont{Face::SansBold, 14};
    const std::string words = foldedWords(shown.folded);
    const double x =
        std::min(columns.left(std::clamp(ghosts.front()->shift, columns.first, columns.end())),
                 columns.right() + columns.spare - textWidth(words, kFont));
    sketch.text({std::max(x, columns.x), y + kFoldHeight / 2 - 2}, words, kFont,
                sketch.palette.differ.words);
    y += kFoldHeight;
  };
  for (const Ghost* ghost : ghosts) {
    if (ghost == shown.after_fold && std::exchange(folds, false)) draw_fold();
    drawGhost(sketch, columns, y, rows, *ghost,
              ghost->symbols ? SymbolView(*ghost->symbols) : pattern);
    if (ghost->lined_up != kNone && ghost == ghosts.front())
      drawMoveArrow(sketch, columns, frame.shift + ghost->lined_up, ghost->shift + ghost->lined_up,
                    top);
    y += rows.cell_height + kBetweenGhosts;
  }
  if (folds) draw_fold();
}

}  // namespace shiftscope
