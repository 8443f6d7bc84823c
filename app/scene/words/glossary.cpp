#include "scene/words/glossary.hpp"

#include <algorithm>

#include "scene/words/code_panel.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr double kBetweenTerms = 3;
constexpr double kSmallestTerms = 12;

double namesWidth(const std::vector<Term>& terms, double size) {
  double width = 0;
  for (const Term& term : terms)
    width = std::max(width, textWidth(term.name, {Face::SansBold, size}));
  return width + 12;
}

struct Sample {
  Tone tone;
  const char* sign;
  std::string words;
};

}  // namespace

std::vector<Term> termsOf(const Trace& trace, const Frame& frame) {
  std::vector<Term> terms = trace.terms();
  std::erase_if(terms,
                [&](const Term& term) { return term.phase && term.phase != frame.step.phase; });
  const Table* in_hand = frame.lit.empty() ? nullptr : frame.lit.front().table;
  // With none lit, it is the first that is not finished.
  for (const Table* table : trace.tables()) {
    const Entry last{table->bySymbol() ? table->slots().other() : 0, table->info().places - 1};
    if (in_hand == nullptr && !table->valueAt(last, frame.tables_at)) in_hand = table;
  }
  if (in_hand == nullptr && !trace.tables().empty()) in_hand = trace.tables().back();
  std::erase_if(terms, [&](const Term& term) {
    return term.table != nullptr && term.table != in_hand && frame.step.index > 0;
  });
  // Beside a tree there is room for few, so those that the deciding line names come first.
  if (frame.tree && frame.step.phase == Phase::Preprocess) {
    const std::string& line = trace.code().at(frame.step.line - 1).text;
    std::ranges::stable_sort(terms, {}, [&](const Term& term) {
      return line.find(term.name.substr(0, term.name.find_first_of("([")));
    });
  }
  // In the search the rule matters most, unless the step reads the table.
  if (frame.step.phase == Phase::Search) {
    std::ranges::stable_partition(terms, [&](const Term& term) {
      return (term.table != nullptr) == (frame.step.event == Event::Lookup);
    });
    std::erase_if(terms, [&](const Term& term) { return term.meaning == frame.reason; });
  }
  return terms;
}

double termsHeight(const std::vector<Term>& terms, double width, double size) {
  const Font font{Face::Sans, size};
  double height = kHeadingHeight;
  for (const Term& term : terms)
    height += real(std::ssize(wrap(term.meaning, font, width - namesWidth(terms, size)))) *
                  lineHeight(font) +
              kBetweenTerms;
  return terms.empty() ? 0 : height;
}

double drawTerms(Sketch& sketch, const Rect& area, std::vector<Term> terms, double size) {
  while (size > kSmallestTerms && termsHeight(terms, area.w, size) > area.h) size -= 0.5;
  while (!terms.empty() && termsHeight(terms, area.w, size) > area.h) {
    sketch.scene.dropped.push_back(terms.back().name);
    terms.pop_back();
  }
  if (terms.empty()) return 0;
  const Font font{Face::Sans, size};
  const double names = namesWidth(terms, size);
  sketch.heading({area.x, area.y}, "Definitions", area.w);
  double y = area.y + kHeadingHeight;
  for (const Term& term : terms) {
    sketch.text({area.x, y + lineHeight(font) / 2}, term.name, {Face::SansBold, size},
                sketch.palette.ink);
    y += sketch.paragraph({area.x + names, y, area.w - names, 0}, term.meaning, font,
                          sketch.palette.ink) +
         kBetweenTerms;
  }
  return y - area.y;
}

void drawLegend(Sketch& sketch, const Rect& area, const Frame& frame) {
  std::vector<Sample> samples{{Tone::Equal, "=", "equal"},
                              {Tone::Differ, "≠", "different"},
                              {Tone::Known, "", "known, not compared"},
                              {Tone::Focus, "", "in use now"},
                              {Tone::Source, "", "what it is worked out from"},
                              {Tone::Match, "✓", "match"},
                              {Tone::Spurious, "!", "spurious hit"},
                              {Tone::Passed, "", "not in play"}};
  if (sketch.tones.contains(Tone::Empty)) {
    samples.back().words =
        sketch.tones.contains(Tone::Passed) ? "not in play, or not yet filled" : "not yet filled";
    sketch.tones.insert(Tone::Passed);
  }
  if (frame.matches != nullptr && frame.step.counters.matches > 0) sketch.tones.insert(Tone::Match);
  if (frame.window) sketch.tones.insert(frame.window->tone);
  std::erase_if(samples, [&](const Sample& sample) { return !sketch.tones.contains(sample.tone); });
  for (Sample& sample : samples) {
    if (frame.meanings.contains(sample.tone))
      sample = {sample.tone, "", frame.meanings.at(sample.tone)};
  }
  if (frame.window && frame.window->tone == Tone::Plain)
    samples.push_back(
        {Tone::Plain, "",
         frame.meanings.contains(Tone::Plain) ? frame.meanings.at(Tone::Plain) : "window"});
  if (frame.focus != kNone) samples.push_back({Tone::Plain, "#", "where this step is"});
  if (frame.awaits_line) samples.push_back({Tone::Empty, "", "the line that runs next"});
  if (!earlierLines(frame).empty())
    samples.push_back({Tone::Empty, "|", "lines that ran just before"});

  Font font{Face::Sans, 12};
  const auto placed = [&] {
    std::vector<Point> places;
    Point at{area.x, area.y + 10};
    for (const Sample& sample : samples) {
      const double width = 21 + textWidth(sample.words, font);
      if (at.x + width > area.right()) at = {area.x, at.y + 20};
      places.push_back(at);
      at.x += width + font.size;
    }
    return places;
  };
  while (!samples.empty() && placed().back().y > area.bottom() && font.size > 9) font.size -= 0.5;
  const std::vector<Point> places = placed();
  for (std::size_t k = 0; k < samples.size(); ++k) {
    const Rect swatch{places[k].x, places[k].y - 8, 17, 16};
    if (samples[k].tone == Tone::Empty && *samples[k].sign != 0) {
      sketch.fill(swatch, earlierTint(sketch.palette), 4);
      sketch.fill({swatch.x, swatch.y, 2.5, swatch.h}, sketch.palette.muted, 1);
    } else if (samples[k].tone == Tone::Empty) {
      sketch.add(Box{swatch, 4, {}, {sketch.palette.focus.edge, 1.3, true}});
    } else if (samples[k].tone == Tone::Plain && *samples[k].sign != 0) {
      sketch.text(swatch.centre(), samples[k].sign, {Face::MonoBold, 12.5}, sketch.palette.accent,
                  Align::Centre);
    } else if (samples[k].tone == Tone::Plain) {
      sketch.add(Box{swatch, 5, {}, {sketch.palette.accent, 1.6}});
    } else {
      sketch.cell(swatch, samples[k].sign, samples[k].tone);
    }
    sketch.text({places[k].x + 21, places[k].y}, samples[k].words, font, sketch.palette.muted);
  }
}

}  // namespace shiftscope
