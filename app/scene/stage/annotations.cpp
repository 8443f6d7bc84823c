#include "scene/stage/annotations.hpp"

#include <algorithm>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr Font kNoteFont{Face::Sans, 13.5};

/// A line at `y` whose ends turn by `tick`, except an end that is out of sight.
void drawBracket(Sketch& sketch, const Columns& columns, const Span& span, double y, double tick) {
  const Rect rect = columns.span(span.begin, span.end, y, 0).inset(1, 0);
  const Point left{rect.x, y};
  const Point right{rect.right(), y};
  sketch.line({{left.x, columns.shows(span.begin) ? y + tick : y},
               left,
               right,
               {right.x, columns.shows(span.end - 1) ? y + tick : y}},
              {sketch.palette.of(span.tone).edge, 2});
}

void drawGhost(Sketch& sketch, const Columns& columns, double y, const Ghost& ghost,
               SymbolView pattern) {
  constexpr double kHeight = 23;
  const Index stop = ghost.shift + std::ssize(pattern);
  for (Index column = std::max(ghost.shift, columns.first); column < std::min(stop, columns.end());
       ++column) {
    const Index place = column - ghost.shift;
    sketch.cell(columns.cell(column, y, kHeight), glyph(pattern[place]),
                toneAt(ghost.marks, place, Tone::Passed));
    if (toneAt(ghost.marks, place) == Tone::Differ)
      sketch.badge(columns.cell(column, y, kHeight), Tone::Differ);
  }
  drawRowName(sketch, columns, y + kHeight / 2, ghost.name, {Face::Sans, 12});
  drawOverflow(sketch, columns, y + kHeight / 2, std::max<Index>(ghost.shift, 0), stop);
  drawBeside(sketch, columns, columns.span(ghost.shift, stop, y, kHeight), ghost.label,
             {ghost.chosen ? Face::SansBold : Face::Sans, kNoteFont.size},
             ghost.chosen ? sketch.palette.ink : sketch.palette.muted, true);
}

/// From a place of the pattern to the same place of its ghost.
void drawMoveArrow(Sketch& sketch, const Columns& columns, Index from, Index to, double top,
                   double bottom) {
  if (!columns.shows(from) || !columns.shows(to)) return;
  const Color color = sketch.palette.focus.edge;
  const Point bend{columns.middle(to), bottom - 7};
  sketch.line(
      {{columns.middle(from), top}, {columns.middle(from), bend.y}, bend, {bend.x, bottom - 3}},
      {color, 1.6});
  sketch.arrowHead(bend, {bend.x, bottom + 1}, color, 6);
}

}  // namespace

void drawBeside(Sketch& sketch, const Columns& columns, const Rect& cells, std::string_view words,
                Font font, Color color, bool prefer_left) {
  if (cells.w <= 0 || words.empty()) return;
  constexpr double kGap = 10;
  const double need = textWidth(std::string(words), font);
  const double left = cells.x - kGap - columns.left(columns.first);
  const double right = columns.right() - cells.right() - kGap;
  const bool on_left = prefer_left ? left >= need || left > right : right < need && left > right;
  const double available = on_left ? left : right;
  // The explanation says the same, so words that would be tiny are left out.
  if (available < need * 0.75) return;
  sketch.text({on_left ? cells.x - kGap : cells.right() + kGap, cells.centre().y}, words, font,
              color, on_left ? Align::Right : Align::Left, available);
}

void drawWindow(Sketch& sketch, const Columns& columns, double y, double height,
                const Span& window) {
  const Rect rect = columns.span(window.begin, window.end, y, height);
  if (rect.w <= 0) return;
  Pen pen = sketch.palette.penOf(window.tone,
                                 window.tone == Tone::Spurious || window.tone == Tone::Match);
  if (window.tone == Tone::Plain) pen = {sketch.palette.accent, 1.6};
  sketch.add(Box{rect.inset(-columns.gap() / 2, -3), 8, {}, pen});
}

void drawBracketsAbove(Sketch& sketch, const Columns& columns, double bottom,
                       const std::vector<Bracket>& brackets) {
  // A label is centred on its bracket, pushed left to leave room for those that remain, and then
  // right to clear the one before.
  double remaining = 0;
  for (const Bracket& bracket : brackets) remaining += textWidth(bracket.label, kNoteFont) + 8;
  double free_from = columns.x;
  for (const Bracket& bracket : brackets) {
    const Rect rect = columns.span(bracket.columns.begin, bracket.columns.end, 0, 0);
    const double width = textWidth(bracket.label, kNoteFont);
    const double x = std::max(
        std::min(rect.centre().x - width / 2, columns.right() + kOverflowMargin - remaining),
        free_from);
    remaining -= width + 8;
    if (rect.w <= 0) continue;
    drawBracket(sketch, columns, bracket.columns, bottom - 5, 4);
    free_from = sketch
                    .text({x, bottom - 15}, bracket.label, kNoteFont,
                          sketch.palette.of(bracket.columns.tone).words)
                    .right() +
                8;
  }
}

void drawBelow(Sketch& sketch, const Columns& columns, double top, const Frame& frame,
               SymbolView pattern) {
  double y = top;
  for (const Bracket& bracket : frame.below) {
    const Rect rect =
        columns.span(bracket.columns.begin, bracket.columns.end, y + 3, kLaneHeight - 2);
    const bool first_of_two = y == top && frame.below.size() > 1;
    y += kLaneHeight;
    if (rect.w <= 0) continue;
    drawBracket(sketch, columns, bracket.columns, rect.centre().y + 2, -6);
    drawBeside(sketch, columns, rect, bracket.label, kNoteFont,
               sketch.palette.of(bracket.columns.tone).words, first_of_two);
  }
  for (const Ghost& ghost : frame.ghosts) {
    drawGhost(sketch, columns, y + 11, ghost, pattern);
    if (ghost.lined_up != kNone && y == top) {
      drawMoveArrow(sketch, columns, frame.shift + ghost.lined_up, ghost.shift + ghost.lined_up,
                    top, y + 11);
    }
    y += 2 * kLaneHeight - 6;
  }
}

}  // namespace shiftscope
