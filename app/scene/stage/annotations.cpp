#include "scene/stage/annotations.hpp"

#include <algorithm>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr Font kNoteFont{Face::Sans, 15};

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

}  // namespace

void drawBeside(Sketch& sketch, const Columns& columns, const Rect& cells, std::string_view words,
                Font font, Color color) {
  if (cells.w <= 0 || words.empty()) return;
  constexpr double kGap = 10;
  const double need = textWidth(std::string(words), font);
  const double left = cells.x - kGap - columns.left(columns.first);
  const double right = columns.right() + columns.spare - cells.right() - kGap;
  const bool on_left = right < need && left > right;
  const double available = on_left ? left : right;
  // The explanation says the same, so words that would be tiny are left out.
  if (available < need * kSmallType / font.size) return;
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
  double free_from = columns.x - columns.indent;
  for (const Bracket& bracket : brackets) {
    const Rect rect = columns.span(bracket.columns.begin, bracket.columns.end, 0, 0);
    const double width = textWidth(bracket.label, kNoteFont);
    const double x =
        std::max(std::min(rect.centre().x - width / 2,
                          columns.right() + columns.spare + kOverflowMargin - remaining),
                 free_from);
    remaining -= width + 8;
    if (rect.w <= 0) continue;
    drawBracket(sketch, columns, bracket.columns, bottom - 5, 4);
    free_from = sketch
                    .text({x, bottom - 16}, bracket.label, kNoteFont,
                          sketch.palette.of(bracket.columns.tone).words, Align::Left,
                          columns.right() + columns.spare + kOverflowMargin - x + 1)
                    .right() +
                8;
  }
}

void drawBracketBelow(Sketch& sketch, const Columns& columns, double top,
                      const std::vector<Bracket>& brackets) {
  if (brackets.empty()) return;
  const auto& [span, label] = brackets.front();
  const Rect rect = columns.span(span.begin, span.end, top, 0);
  if (rect.w <= 0) return;
  const double half = textWidth(label, kNoteFont) / 2;
  drawBracket(sketch, columns, span, top + 8, -4);
  sketch.text({std::max(std::min(rect.centre().x, columns.right() + columns.spare - half),
                        columns.x + half),
               top + 20},
              label, kNoteFont, sketch.palette.of(span.tone).words, Align::Centre);
}

}  // namespace shiftscope
