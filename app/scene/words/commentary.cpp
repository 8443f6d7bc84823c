#include "scene/words/commentary.hpp"

#include <algorithm>

#include <cmath>
#include "scene/words/glossary.hpp"
#include "shiftscope/course.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {

namespace {

constexpr double kWordsPadding = 4;

}  // namespace

double explanationHeight(double width, double size, int extra_lines) {
  // The longest headlines and sentences, in ems.
  const auto lines = [&](double ems) { return std::ceil(ems * size / (width - 16)); };
  return std::ceil((lines(42) * kHeadlineScale + lines(58) + extra_lines) *
                   lineHeight({Face::Sans, size})) +
         2 * kWordsPadding;
}

void drawExplanation(Sketch& sketch, const Rect& area, std::string_view headline,
                     std::string_view reason, Tone mood, double size,
                     const std::vector<Term>& terms) {
  const Palette& palette = sketch.palette;
  sketch.scene.essential = area.bottom() + 6;
  const double width = area.w - 16;
  std::vector<std::pair<std::string, Font>> lines;
  double height = 0;
  for (bool fits = false; !fits; size -= 0.5) {
    lines.clear();
    height = 2 * kWordsPadding;
    for (const auto& [words, font] :
         {std::pair{headline, Font{Face::SansBold, std::round(size * kHeadlineScale)}},
          {reason, {Face::Sans, size}}}) {
      for (std::string& line : wrap(words, font, width))
        height += lineHeight(lines.emplace_back(std::move(line), font).second);
    }
    fits = height <= area.h + 1 || size <= 9;
  }
  if (mood == Tone::Match || mood == Tone::Spurious || mood == Tone::Differ) {
    double widest = 0;
    for (const auto& [line, font] : lines) widest = std::max(widest, textWidth(line, font));
    sketch.fill(
        Rect{area.x, area.y, area.w, height}.inset(std::max((area.w - widest) / 2 - 18, 0.0), 0),
        palette.of(mood).fill, 8);
  }
  double y = area.y + kWordsPadding;
  for (const auto& [line, font] : lines) {
    const Rect rect = sketch.text({area.centre().x, y + lineHeight(font) / 2}, line, font,
                                  palette.ink, Align::Centre, width + 2);
    offerTerms(sketch, {rect, line, font}, terms);
    y += lineHeight(font);
  }
}

void drawFigures(Sketch& sketch, const Rect& area, const std::vector<Variable>& figures) {
  double y = area.y + kFigureRow / 2;
  for (const Variable& figure : figures) {
    const Rect name = sketch.text({area.x, y}, figure.name, {Face::Sans, 15}, sketch.palette.muted);
    sketch.text({area.right(), y}, figure.value, {Face::MonoBold, 16}, sketch.palette.ink,
                Align::Right, area.right() - name.right() - 8);
    y += kFigureRow;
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
      figures.emplace_back("with preprocessing",
                           grouped(Index{counts.comparisons} + counts.preprocessing_comparisons));
    } else {
      figures.emplace_back(std::string(counter.name), grouped(counts.*counter.count));
    }
  }
  return figures;
}

}  // namespace shiftscope
