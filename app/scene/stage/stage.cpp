#include "scene/stage/stage.hpp"

#include <algorithm>
#include <cmath>

#include "scene/stage/annotations.hpp"
#include "scene/stage/lattice.hpp"
#include "scene/stage/occurrence_bars.hpp"
#include "scene/stage/overview.hpp"

namespace shiftscope {
namespace {

constexpr double kSignHeight = 18;
constexpr double kStartsHeight = 10;
constexpr double kGivenHeight = 20;
constexpr double kCaptionHeight = 18;

Font stripFont(const std::string& name) { return {Face::SansBold, name.size() > 4 ? 14.0 : 19.0}; }

double gapAfter(const StagePlan& plan) { return plan.track_height < 22 ? 1 : 4; }

/// Keeps the pattern in view where it fits, with all that is drawn around it if that fits too, and
/// otherwise the compared pair. Within that it moves seldom.
Index followedColumn(const Frame& frame, const StagePlan& plan, Index m, bool jumps) {
  constexpr Index kMargin = 2;
  const Index count = plan.columns.count;
  const Index focus = frame.focus == kNone ? frame.shift : frame.focus;
  // `steady` changes once in `stride` shifts, so the text is turned like pages and the pattern is
  // seen to move. Its `reach` includes a ghost that is a whole pattern further on.
  const Index reach = jumps && 2 * m + 1 + 2 * kMargin < count ? 2 * m + 1 : m + 1;
  const Index stride = count - reach - kMargin;
  const Index steady =
      stride >= 1 ? frame.shift / stride * stride - kMargin : following(focus, count);

  const auto joined = [&](Span span, Index begin, Index end) {
    return Span{std::max<Index>(std::min(span.begin, begin), 0),
                std::min(std::max(span.end, end), plan.total)};
  };
  Span pattern = joined({focus, focus + 1}, frame.shift,
                        frame.shift + (frame.lower ? frame.lower->symbols.size() : m));
  if (frame.window && frame.window->tone != Tone::Source)
    pattern = joined(pattern, frame.window->begin, frame.window->end);
  Span all = pattern;
  for (const Bracket& bracket : frame.above)
    all = joined(all, bracket.columns.begin, bracket.columns.end);
  for (const Ghost& ghost : frame.ghosts) all = joined(all, ghost.shift, ghost.shift + m);
  for (const Span& wanted : {all, pattern}) {
    if (wanted.end - wanted.begin <= count)
      return std::clamp(steady, wanted.end - count, wanted.begin);
  }
  // No column is spent outside a pattern that does not fit.
  return std::clamp(std::clamp(following(focus, count), pattern.begin, pattern.end - count),
                    focus + 1 - count, focus);
}

Columns centredColumns(double x, double width, Index total, Index m, double widest,
                       double narrowest) {
  // For names such as "any text" and "move 10".
  const double indent = width < 500 ? 12 : 24;
  x += indent;
  width -= indent;
  Columns columns = fitColumns(x, width, total, widest, narrowest);
  // Narrower cells are worth it where they bring the whole pattern into view.
  if (const Columns snug = fitColumns(x, width, m + 2, widest, narrowest);
      columns.count < std::min(m + 2, total) && snug.count >= m + 2)
    columns = snug;
  columns.count = std::min(columns.count, total);
  const double spare = std::max(x + width - kOverflowMargin - columns.right(), 0.0);
  // The cells are centred, not the cells with their names.
  const double left = std::floor(std::max(spare - kGutter - indent, 0.0) / 2);
  columns.x += left;
  columns.indent = indent + left;
  columns.spare = spare - left;
  return columns;
}

bool beingCompared(const Frame& frame, Index place) {
  return frame.step.event == Event::Compare && frame.step.j == place &&
         (frame.lower || !frame.pairs.empty());
}

/// Of the neighbouring ends of one occurrence, only the closest are marked.
std::vector<Occurrence> closestIn(const Frame& frame, const Columns& columns) {
  if (!frame.occurrences) return {};
  const std::vector<Occurrence> all = frame.occurrences(columns.first, columns.end());
  std::vector<Occurrence> closest;
  for (std::size_t k = 0; k < all.size(); ++k) {
    const auto beaten_by = [&](std::size_t other) {
      return other < all.size() && std::abs(all[other].end - all[k].end) == 1 &&
             all[other].distance < all[k].distance;
    };
    if (!beaten_by(k - 1) && !beaten_by(k + 1)) closest.push_back(all[k]);
  }
  return closest;
}

void drawUpper(Sketch& sketch, const Columns& columns, const Frame& frame, double y, double height,
               bool moving) {
  const SymbolView symbols = frame.upper.symbols.view();
  drawRowName(sketch, columns, y + height / 2, frame.upper.label, stripFont(frame.upper.label));
  if (symbols.empty()) {
    sketch.text({columns.left(columns.first), y + height / 2},
                frame.matches != nullptr ? "The text is empty." : "The empty string.",
                {Face::Sans, 15}, sketch.palette.muted);
  }
  const std::vector<Occurrence> found = closestIn(frame, columns);
  for (Index column = columns.first; column < std::min<Index>(columns.end(), std::ssize(symbols));
       ++column) {
    const bool matched = std::ranges::any_of(
        found, [&](const Occurrence& one) { return one.begin <= column && column < one.end; });
    // The narrator's own mark wins, then a compared pair, then a match. While the pattern glides,
    // its pairs are not yet under these cells.
    Tone tone = toneAt(frame.upper.marks, column);
    if (tone == Tone::Plain || tone == Tone::Passed) {
      if (matched) tone = Tone::Match;
      if (!moving) tone = toneAt(frame.pairs, column - frame.shift, tone);
    }
    const Rect cell = columns.cell(column, y, height);
    sketch.cell(cell, glyph(symbols[column]), tone, beingCompared(frame, column - frame.shift),
                Part::Upper, column);
    // Where keywords mark the occurrences, their bars do this.
    if (!matched || !frame.keywords.empty()) continue;
    sketch.fill({cell.x + 3, cell.bottom() - 6, cell.w - 6, 3}, sketch.palette.match.edge, 1.5);
    if (std::ranges::count(found, column, &Occurrence::begin) > 0) sketch.badge(cell, Tone::Match);
  }
  drawOverflow(sketch, columns, y + height / 2, 0, std::ssize(symbols));
}

void drawStarts(Sketch& sketch, const Columns& columns, const Frame& frame, double y) {
  const Color color = sketch.palette.accent;
  for (Index column = columns.first; column < std::min(columns.end(), frame.upper.symbols.size());
       ++column) {
    const double x = columns.middle(column);
    if (frame.starts_row(column))
      sketch.add(Path{{{x, y + 3}, {x + 6, y + 12}, {x - 6, y + 12}}, {}, color});
  }
  sketch.text({columns.x + kGutter - 5, y + 8}, "rows start", {Face::Sans, kSmallType}, color,
              Align::Right, kGutter - 5 + columns.indent);
}

void drawSigns(Sketch& sketch, const Columns& columns, const Frame& frame, double y) {
  for (Index column = columns.first; column < columns.end(); ++column) {
    const Index place = column - frame.shift;
    const Tone tone = toneAt(frame.pairs, place);
    const double x = columns.middle(column);
    if (tone == Tone::Known) {
      sketch.line({{x, y + 3}, {x, y + kSignHeight - 3}}, sketch.palette.penOf(tone));
    } else if (tone != Tone::Plain) {
      sketch.text({x, y + kSignHeight / 2 - 0.5}, tone == Tone::Equal ? "=" : "≠",
                  {Face::SansBold, beingCompared(frame, place) ? 20.0 : 17.0},
                  sketch.palette.of(tone).words, Align::Centre);
    }
  }
}

void drawLower(Sketch& sketch, const Columns& columns, const Frame& frame, const Strip& lower,
               double y, double height, double drift) {
  drawRowName(sketch, columns, y + height / 2, lower.label, stripFont(lower.label));
  drawPattern(sketch, columns, frame, y, height, drift);
  const Index start = frame.shift + std::llround(drift);
  Rect whole = columns.span(start, start + lower.symbols.size(), y, height);
  // An empty strip is a mark between two columns.
  if (lower.symbols.size() == 0 && !frame.aside.empty() && start >= columns.first &&
      start <= columns.end()) {
    whole = {columns.left(start) - columns.gap() / 2 - 1, y, 2, height};
    sketch.fill(whole, sketch.palette.muted);
  }
  sketch.hotspot({whole, Action::DragPattern, start});
  if (drift != 0) return;
  drawSigns(sketch, columns, frame, y - kSignHeight);
  drawBeside(sketch, columns, whole, frame.aside, {Face::Mono, 17}, sketch.palette.ink);
}

}  // namespace

StagePlan planStage(const Trace& trace, const Frame& ending, const Room& room, double x,
                    double width, double widest_cell) {
  // These never set the pattern under the text.
  const Index m = trace.algorithm().indexesText() || ending.lattice ? 1 : trace.longestPattern();
  Index digits = 1;
  // A long hash is shown by its last digits, so that it does not widen every cell.
  for (const Track& track : ending.tracks)
    digits = std::max(digits, track.given ? track.digits : std::min<Index>(track.digits, 3));
  // A pattern far over the end is cut there, so that it does not shrink every cell.
  constexpr Index kOverhang = 2;
  const Index longest = std::max(ending.upper.symbols.size(), m);
  StagePlan plan;
  plan.total = std::clamp(ending.shift + m, longest, longest + kOverhang);
  if (room.copy) plan.total = std::max(plan.total, std::min(2 * m + 1, m + 6));
  const double narrowest = std::max(20.0, real(digits) * 7.8 + 6);
  plan.columns =
      centredColumns(x, width, plan.total + (ending.lattice ? 1 : 0), m, widest_cell, narrowest);
  if (ending.lattice) plan.columns = withLead(plan.columns);
  plan.cell_height =
      std::round(std::max(std::min(plan.columns.pitch * 1.3, widest_cell * 0.86), 28.0));
  plan.pattern_total = std::min(plan.total, room.copy ? std::min(2 * m + 1, m + 6) : m);
  plan.pattern_columns = centredColumns(
      x, width, plan.pattern_total, m,
      std::max(plan.columns.pitch, std::min(plan.cell_height + 12, widest_cell)), narrowest);
  plan.ghosts = {std::min<Index>(room.ghosts, m + 1),
                 std::max(std::round(plan.cell_height * 0.74), 23.0),
                 (room.ghosts >= 3 || room.skips) && m > 1};
  plan.track_height = std::round(ending.tracks.size() > 3 ? plan.cell_height * 0.2 + 10
                                                          : plan.cell_height * 0.45 + 12);

  plan.bar_rows = barRows(ending);
  plan.ruler = (plan.scrolls() ? kOverviewHeight : 0) +
               std::max(room.brackets_above * kAboveHeight, real(plan.bar_rows) * kBarPitch);
  plan.upper = plan.ruler + kRulerHeight +
               real(std::ranges::count(ending.tracks, true, &Track::given)) * kGivenHeight;
  plan.lower = plan.upper + plan.cell_height +
               (ending.lower  ? kSignHeight
                : ending.rows ? kStartsHeight
                              : 0);
  plan.below = plan.lower + (ending.lower ? plan.cell_height : 0);
  plan.tracks = plan.below + plan.ghosts.height() + 6;
  if (ending.lattice) {
    plan.track_height =
        std::round(std::clamp(widest_cell * 0.62, 20.0, std::max(plan.columns.pitch, 26.0)));
    plan.lattice_rows = std::min<Index>(std::ssize(ending.tracks), room.lattice_rows);
    plan.height = plan.tracks + real(plan.lattice_rows) * (plan.track_height + kBetweenLatticeRows);
    return plan;
  }
  plan.height = plan.tracks + (room.captions ? kCaptionHeight : 0);
  for (const Track& track : ending.tracks)
    plan.height += track.given ? 0 : plan.track_height + gapAfter(plan);
  return plan;
}

void drawPattern(Sketch& sketch, const Columns& columns, const Frame& frame, double y,
                 double height, double drift) {
  if (!frame.lower) return;
  const SymbolView symbols = frame.lower->symbols.view();
  // The drift is in columns. Its whole part says which cells are in view, and its fraction moves
  // them.
  const auto whole = static_cast<Index>(std::floor(drift));
  const double fraction = drift - real(whole);
  const Index start = frame.shift + whole;
  const Index stop = std::min(start + std::ssize(symbols), columns.end() - (fraction > 0 ? 1 : 0));
  for (Index column = std::max(start, columns.first); column < stop; ++column) {
    const Index place = column - start;
    Rect cell = columns.cell(column, y, height);
    cell.x += fraction * columns.pitch;
    const Tone tone = toneAt(frame.lower->marks, place, toneAt(frame.pairs, place));
    sketch.cell(cell, glyph(symbols[place]), tone, beingCompared(frame, place), Part::Lower, place);
  }
  drawOverflow(sketch, columns, y + height / 2, start, start + std::ssize(symbols));
}

Columns drawStage(Sketch& sketch, const Trace& trace, const Frame& frame, StagePlan plan, double y,
                  const Look& look) {
  if (!frame.occurrences && frame.upper.label != "S") {
    plan.columns = plan.pattern_columns;
    plan.total = plan.pattern_total;
  }
  Columns columns = plan.columns;
  const Index follow =
      followedColumn(frame, plan, trace.longestPattern(), trace.algorithm().room.ghosts > 0);
  columns.first = look.firstShown(Action::ScrollText, follow, columns.count, plan.total);
  sketch.scene.pitch = columns.pitch;
  if (plan.scrolls()) {
    sketch.hotspot({{columns.x, y, columns.right() - columns.x, plan.height},
                    Action::ScrollText,
                    columns.first,
                    plan.total - columns.count});
    // In preprocessing the upper strip may be short, however long the text is.
    if (frame.matches != nullptr || frame.upper.symbols.size() > columns.count)
      drawOverview(sketch, columns, y, frame, look.concealed);
  }

  const double upper = y + plan.upper;
  if (frame.evidence && !frame.ghosts.empty()) {
    const Rect band = columns.span(frame.evidence->begin, frame.evidence->end, upper - 2,
                                   plan.below - plan.upper + ghostsHeight(plan.ghosts, frame));
    if (band.w > 0)
      sketch.fill(band.inset(-columns.gap() / 2, 0),
                  mix(sketch.palette.card, sketch.palette.equal.fill, 0.55), 6);
  }
  drawBracketsAbove(sketch, columns, y + plan.ruler, frame.above);
  drawOccurrenceBars(sketch, columns, y + plan.ruler, plan.bar_rows, frame);
  drawRuler(sketch, columns, y + plan.ruler - 2,
            frame.imagined ? trace.m() : frame.upper.symbols.size(), trace.input().base,
            frame.focus);
  drawUpper(sketch, columns, frame, upper, plan.cell_height, look.drift != 0);
  if (frame.starts_row) drawStarts(sketch, columns, frame, upper + plan.cell_height);
  if (frame.window) drawWindow(sketch, columns, upper, plan.cell_height, *frame.window);
  if (frame.lower)
    drawLower(sketch, columns, frame, *frame.lower, y + plan.lower, plan.cell_height, look.drift);
  drawBracketBelow(sketch, columns, y + plan.below, frame.below);
  drawGhosts(sketch, columns, y + plan.below, plan.ghosts, frame, trace.problem().pattern);

  if (frame.lattice) {
    drawLattice(sketch, columns, y + plan.tracks, plan.track_height, plan.lattice_rows, frame,
                look);
    return columns;
  }
  // A row that only preprocessing has takes the room of the last ghost.
  double top = y + std::min(plan.tracks, plan.height - plan.track_height - 4);
  for (const Track& track : frame.tracks) {
    if (track.given) {
      drawTrack(sketch, columns, upper - kGivenHeight - 3, kGivenHeight, track);
      continue;
    }
    drawTrack(sketch, columns, top, plan.track_height, track);
    top += plan.track_height + gapAfter(plan);
  }
  return columns;
}

}  // namespace shiftscope
