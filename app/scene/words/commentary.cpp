#include "scene/words/commentary.hpp"

#include <algorithm>

#include "shiftscope/course.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {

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

std::vector<Variable> countersOf(const Trace& trace, const Step& step) {
  const Algorithm& algorithm = trace.algorithm();
  const Counters& c = step.counters;
  const auto figure = [](const char* name, Index count) { return Variable{name, grouped(count)}; };
  if (step.phase == Phase::Preprocess) {
    if (algorithm.traits.hashes) return {figure("hash updates", c.preprocessing_hashes)};
    if (algorithm.traits.keywords) return {figure("entries written", c.entries)};
    return {figure("comparisons", c.preprocessing_comparisons),
            figure("entries written", c.entries)};
  }
  if (algorithm.traits.keywords)
    return {figure("transitions", c.transitions), figure("matches", c.matches)};
  if (algorithm.traits.transitions)
    return {figure("transitions", c.transitions), figure("comparisons", c.comparisons),
            figure("matches", c.matches)};
  if (algorithm.traits.hashes)
    return {figure("comparisons", c.comparisons), figure("hash tests", c.hash_tests),
            figure("matches", c.matches), figure("spurious", c.spurious)};
  if (addsPreprocessing(trace.problem()) && c.preprocessing_comparisons > 0)
    return {figure("comparisons", c.comparisons),
            figure("with the table's", Index{c.comparisons} + c.preprocessing_comparisons),
            figure("matches", c.matches)};
  return {figure("comparisons", c.comparisons), figure("alignments", c.alignments),
          figure("matches", c.matches)};
}

}  // namespace shiftscope
