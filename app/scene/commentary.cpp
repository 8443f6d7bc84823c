#include "scene/commentary.hpp"

#include <algorithm>
#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

void drawCodeLine(Sketch& sketch, const Rect& row, const CodeLine& line, Font font, bool current,
                  bool in_phase, const Look& look) {
  const Palette& palette = sketch.palette;
  const double y = row.centre().y;
  if (current) {
    sketch.fill(row, palette.focus.fill, 4);
    sketch.fill({row.x, row.y, 3, row.h}, palette.focus.edge, 1.5);
  }
  const bool stops = look.breakpoints.contains(line.number);
  if (stops) sketch.fill({row.x + 8, y - 8.5, 21, 17}, palette.accent, 8.5);
  sketch.text({row.x + 25, y}, number(line.number), {Face::Mono, 11.5},
              stops ? palette.on_accent : palette.muted, Align::Right);
  sketch.text({row.x + 35, y}, line.text, font, in_phase ? palette.ink : palette.muted);
  if (look.concealed) return;
  sketch.hotspot(
      {row, Action::ToggleBreakpoint, line.number, 0,
       stops ? "Click to remove the breakpoint" : "Click to stop playback at this line"});
}

}  // namespace

void drawExplanation(Sketch& sketch, const Rect& area, std::string_view headline,
                     std::string_view reason, Tone mood) {
  const Palette& palette = sketch.palette;
  const bool plain = mood == Tone::Plain;
  sketch.add(Box{area, 8, plain ? palette.well : palette.of(mood).fill,
                 plain ? Pen{} : palette.penOf(mood)});
  sketch.scene.essential = area.bottom() + 6;
  Rect inner = area.inset(14, 0);
  Font large{Face::SansBold, 17};
  Font small{Face::Sans, 14.5};
  const auto height = [&] {
    return real(std::ssize(wrap(headline, large, inner.w))) * lineHeight(large) +
           real(std::ssize(wrap(reason, small, inner.w))) * lineHeight(small);
  };
  while (height() > area.h - 6 && small.size > 9) {
    large.size -= 1;
    small.size -= 0.75;
  }
  inner.y += std::max((area.h - height()) / 2, 0.0);
  inner.y += sketch.paragraph(inner, headline, large, palette.ink);
  sketch.paragraph(inner, reason, small, palette.muted);
}

void drawPseudocode(Sketch& sketch, const Rect& area, const Trace& trace, const Step& step,
                    const Look& look) {
  constexpr double kTightest = 18.5;
  std::vector<CodeLine> lines = pseudocode(trace.algorithm(), trace.input().base);
  Font font{Face::Mono, 14};
  for (const CodeLine& line : lines)
    font.size = std::min(
        font.size, std::floor(2 * font.size * (area.w - 40) / textWidth(line.text, font)) / 2);
  const bool two_phases = lines.front().phase != lines.back().phase;
  double headings = two_phases ? 2 * kHeadingHeight + 6 : kHeadingHeight;
  if (real(std::ssize(lines)) * kTightest + headings > area.h) {
    std::erase_if(lines, [&](const CodeLine& line) { return line.phase != step.phase; });
    headings = kHeadingHeight;
    const Index count =
        std::clamp<Index>(fitting(area.h - headings, kTightest), 1, std::ssize(lines));
    const Index first = std::clamp<Index>(step.line - lines.front().number - count / 2, 0,
                                          std::ssize(lines) - count);
    lines = {lines.begin() + first, lines.begin() + first + count};
  }
  const double pitch =
      std::min(std::floor(2 * (area.h - headings) / real(std::ssize(lines))) / 2, 27.0);
  const bool marks = !look.concealed && step.event != Event::Start && step.event != Event::Done;
  double y = area.y;
  for (const CodeLine& line : lines) {
    if (&line == lines.data() || line.phase != (&line - 1)->phase) {
      if (&line != lines.data()) y += 6;
      sketch.heading({area.x + 8, y}, line.phase == Phase::Search ? "Search" : "Preprocessing",
                     area.w);
      y += kHeadingHeight;
    }
    drawCodeLine(sketch, {area.x, y, area.w, pitch}, line, font, marks && line.number == step.line,
                 line.phase == step.phase, look);
    y += pitch;
  }
}

void drawFigures(Sketch& sketch, const Rect& area, std::string_view title,
                 const std::vector<Variable>& figures) {
  sketch.heading({area.x, area.y}, title, area.w);
  constexpr Font kName{Face::Sans, 12.5};
  Font value{Face::Mono, 23};
  const auto need = [&](const Variable& figure) {
    return std::max(textWidth(figure.value, value) + 18, textWidth(figure.name, kName) + 12);
  };
  const auto total = [&] {
    double sum = 0;
    for (const Variable& figure : figures) sum += need(figure);
    return sum;
  };
  while (total() > area.w && value.size > 13) value.size -= 1;
  // Equal columns, unless one figure needs more than its share.
  const double share = area.w / real(std::max<Index>(std::ssize(figures), 3));
  const bool even =
      std::ranges::all_of(figures, [&](const Variable& figure) { return need(figure) <= share; });
  const double needed = total();
  double x = area.x;
  for (const Variable& figure : figures) {
    const double width = even ? share : need(figure) * area.w / needed;
    sketch.text({x, area.y + 34}, figure.value, value, sketch.palette.ink, Align::Left, width - 8);
    sketch.text({x, area.y + 56}, figure.name, kName, sketch.palette.muted, Align::Left, width - 4);
    x += width;
  }
}

std::vector<Variable> countersOf(const Algorithm& algorithm, const Step& step) {
  const Counters& c = step.counters;
  const auto figure = [](const char* name, Index count) { return Variable{name, grouped(count)}; };
  if (step.phase == Phase::Preprocess) {
    if (algorithm.traits.hashes) return {figure("hash updates", c.preprocessing_hashes)};
    return {figure("comparisons", c.preprocessing_comparisons),
            figure("entries written", c.entries)};
  }
  if (algorithm.traits.transitions)
    return {figure("transitions", c.transitions), figure("comparisons", c.comparisons),
            figure("matches", c.matches)};
  if (algorithm.traits.hashes)
    return {figure("hash tests", c.hash_tests), figure("comparisons", c.comparisons),
            figure("matches", c.matches), figure("spurious", c.spurious)};
  return {figure("comparisons", c.comparisons), figure("alignments", c.alignments),
          figure("matches", c.matches)};
}

void drawLegend(Sketch& sketch, const Rect& area, const Algorithm& algorithm) {
  struct Item {
    Tone tone;
    const char* sign;
    const char* words;
  };
  std::vector<Item> items;
  if (!algorithm.traits.transitions)
    items = {{Tone::Equal, "=", "equal"}, {Tone::Differ, "≠", "different"}};
  if (algorithm.room.copy) items.push_back({Tone::Known, "", "known without comparing"});
  if (!algorithm.preprocess_code.empty()) items.push_back({Tone::Focus, "", "in use now"});
  items.push_back({Tone::Match, "✓", "match"});
  if (algorithm.traits.hashes) items.push_back({Tone::Spurious, "!", "spurious hit"});
  constexpr Font kFont{Face::Sans, 12};
  double x = area.x;
  for (const Item& item : items) {
    if (x + 22 + textWidth(item.words, kFont) > area.right()) return;
    sketch.cell({x, area.centre().y - 8, 17, 16}, item.sign, item.tone);
    x = sketch.text({x + 22, area.centre().y}, item.words, kFont, sketch.palette.muted).right() +
        16;
  }
}

}  // namespace shiftscope
