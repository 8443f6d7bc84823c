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
  const Counters& counts = step.counters;
  const bool sums = addsPreprocessing(trace.problem()) && counts.preprocessing_comparisons > 0;
  std::vector<Variable> figures;
  for (const CounterInfo& counter : trace.algorithm().counters) {
    if (counter.phase != step.phase || !counter.beside_steps) continue;
    // A course that adds both phases up has that sum in the place of the alignments.
    if (sums && counter.count == &Counters::alignments) {
      figures.emplace_back("with the table's",
                           grouped(Index{counts.comparisons} + counts.preprocessing_comparisons));
    } else {
      figures.emplace_back(std::string(counter.name), grouped(counts.*counter.count));
    }
  }
  return figures;
}

}  // namespace shiftscope
