#include "views/totals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "scene/sketch.hpp"
#include "shiftscope/course.hpp"
#include "shiftscope/keywords.hpp"
#include "text/typesetter.hpp"
#include "views/payoff.hpp"
#include "views/views.hpp"

namespace shiftscope {
namespace {

/// Of the chart that leads where the problem's algorithm is an index.
double payoffHeight(const Study& study, const Look& look) {
  return study.trace.algorithm().indexesText()
             ? std::clamp(look.height * 0.66, look.width < kPhoneWidth ? 380.0 : 280.0, 460.0)
             : 0;
}

/// A phone gets a few lines for each algorithm, in the place of a row.
Scene layOutTotalsNarrow(const Study& study, const TextTable& rows, Index most,
                         const std::string& title, const Look& look) {
  const Palette& palette = *look.palette;
  Sketch sketch(palette, look.width, 0);
  Rect area{kCardPadding, 12, look.width - 2 * kCardPadding, 0};
  if (const double chart = payoffHeight(study, look); chart > 0) {
    drawPayoff(sketch, {area.x, area.y, area.w, chart - 12}, study.lanes);
    area.y += chart;
  }
  area.y += sketch.paragraph(area, title, {Face::SansBold, 15}, palette.ink) + 10;
  for (std::size_t row = 1; row < rows.size(); ++row) {
    const Index tests = study.lanes[row - 1].totals().tests();
    const Rect count = sketch.text({area.right(), area.y + 10}, grouped(tests),
                                   {Face::MonoBold, 15}, palette.ink, Align::Right);
    sketch.text({area.x, area.y + 10}, rows[row][0], {Face::SansBold, 14}, palette.ink, Align::Left,
                area.w - count.w - 8);
    sketch.fill({area.x, area.y + 22, std::max(area.w * real(tests) / real(most), 1.0), 6},
                palette.accent, 2);
    std::string figures;
    for (std::size_t column = 1; column < rows[row].size(); ++column) {
      if (rows[row][column] != "–")
        figures += fmt::format("{}{}\u00A0{}", figures.empty() ? "" : ", ", rows[0][column],
                               rows[row][column]);
    }
    area.y += 32;
    area.y += sketch.paragraph(area, figures, {Face::Sans, kSmallType}, palette.muted) + 10;
  }
  const std::string repeats = repeatsNote(study.lanes);
  const std::string indexes = indexesNote(study.lanes);
  area.h = footnotesHeight({repeats, indexes, kWhatIsCompared, kBoundNote}, area.w);
  sketch.footnotes(area, {repeats, indexes, kWhatIsCompared, kBoundNote});
  Sketch whole(palette, look.width, std::max(std::ceil(area.bottom()) + 12, look.height));
  whole.card({0, 0, look.width, whole.scene.height});
  whole.scene.shapes.insert(whole.scene.shapes.end(), sketch.scene.shapes.begin(),
                            sketch.scene.shapes.end());
  whole.scene.description = title;
  return std::move(whole.scene);
}

}  // namespace

std::string repeatsNote(const std::vector<Runs>& lanes) {
  for (const Runs& lane : lanes) {
    if (lane.each().size() > 1)
      return fmt::format("× {}: run once for each keyword, with the counts added up.",
                         lane.each().size());
  }
  return "";
}

std::string indexesNote(const std::vector<Runs>& lanes) {
  const std::string payoff = payoffNote(lanes);
  const std::string unbuilt = unbuiltNote(lanes);
  return payoff + (payoff.empty() || unbuilt.empty() ? "" : " ") + unbuilt;
}

TextTable totalsTable(const std::vector<Runs>& lanes) {
  TextTable rows{{"Algorithm", "Comparisons", "Transitions", "Hash tests", "Bound", "Alignments",
                  "Matches", "Spurious", "Preprocessing"}};
  for (const Runs& lane : lanes) {
    const Trace& trace = lane.first();
    const Counters& c = lane.totals();
    const Bound bound = lane.bound();
    const auto ifCounted = [&](Count Counters::*count) {
      return trace.algorithm().counts(count) ? grouped(c.*count) : "–";
    };
    const std::string sum =
        addsPreprocessing(trace.problem()) && c.preprocessing_comparisons > 0
            ? fmt::format(" + {} = {}", c.preprocessing_comparisons,
                          grouped(Index{c.comparisons} + c.preprocessing_comparisons))
            : "";
    rows.push_back({lane.title(), grouped(c.comparisons) + sum, ifCounted(&Counters::transitions),
                    ifCounted(&Counters::hash_tests),
                    bound.value ? bound.formula + " = " + grouped(*bound.value) : bound.formula,
                    ifCounted(&Counters::alignments), grouped(c.matches),
                    ifCounted(&Counters::spurious), grouped(c.preprocessingWork())});
  }
  return rows;
}

Scene layOutTotals(const Study& study, Index, const Look& look) {
  const Palette& palette = *look.palette;
  const TextTable rows = totalsTable(study.lanes);
  const std::string indexes = indexesNote(study.lanes);
  const double chart = payoffHeight(study, look);
  const double words =
      chart + 62 +
      footnotesHeight({indexes, kWhatIsCompared, kBoundNote}, look.width - 2 * kCardPadding);
  const double pitch =
      std::floor(std::clamp((look.height - words) / real(std::ssize(rows)), 20.0, 44.0));
  const double height = std::max(look.height, words + real(std::ssize(rows)) * pitch);
  const Rect area = Rect{0, chart, look.width, height - chart}.inset(kCardPadding, 12);
  const auto font_of = [](Index row, std::size_t column) {
    return row == 0 ? Font{Face::SansBold, 13} : Font{column == 0 ? Face::Sans : Face::Mono, 14};
  };
  constexpr double kBar = 130;
  constexpr double kGap = 14;
  std::vector<double> widths(rows.front().size());
  for (Index row = 0; row < std::ssize(rows); ++row) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      widths[column] =
          std::max(widths[column], textWidth(rows[row][column], font_of(row, column)) + kGap);
    }
  }
  const double stretch = (area.w - 16) / std::accumulate(widths.begin(), widths.end(), kBar);
  Index most = 1;
  for (const Runs& lane : study.lanes) most = std::max(most, lane.totals().tests());

  const std::string title = fmt::format("Every algorithm searching for {}, with n = {} and m = {}",
                                        quoteKeywords(keywordsOf(study.trace.problem())),
                                        grouped(study.trace.n()), grouped(study.trace.m()));
  if (look.width < kPhoneWidth) return layOutTotalsNarrow(study, rows, most, title, look);
  Sketch sketch(palette, look.width, height);
  sketch.card({0, 0, look.width, height});
  if (chart > 0) drawPayoff(sketch, {area.x, 12, area.w, chart - 12}, study.lanes);
  sketch.scene.description = title;
  const Rect note = sketch.text({area.right(), area.y + 11}, repeatsNote(study.lanes),
                                {Face::Sans, 13}, palette.muted, Align::Right, area.w * 0.4);
  sketch.text({area.x, area.y + 11}, sketch.scene.description, {Face::SansBold, 16}, palette.ink,
              Align::Left, area.w - note.w - 12);
  for (Index row = 0; row < std::ssize(rows); ++row) {
    const Rect band{area.x, area.y + 30 + real(row) * pitch, area.w, pitch};
    if (row % 2 == 1) sketch.fill(band, palette.well, 5);
    double x = band.x + 8;
    for (std::size_t column = 0; column < widths.size(); ++column) {
      const double width = widths[column] * stretch;
      Font font = font_of(row, column);
      font.size = std::max(std::floor(2 * font.size * std::min(stretch, 1.0)) / 2, 9.0);
      sketch.text({column == 0 ? x : x + width, band.centre().y}, rows[row][column], font,
                  row == 0 ? palette.muted : palette.ink, column == 0 ? Align::Left : Align::Right,
                  width - 6);
      x += width;
      if (column != 0) continue;
      // The bar leads, and stands for the three columns after it.
      if (row > 0) {
        const double share = real(study.lanes[row - 1].totals().tests()) / real(most);
        sketch.fill({x, band.centre().y - 5, std::max(kBar * stretch * share, 1.0), 10},
                    palette.accent, 2);
      }
      x += kBar * stretch;
    }
  }
  sketch.footnotes(area, {indexes, kWhatIsCompared, kBoundNote});
  return std::move(sketch.scene);
}

}  // namespace shiftscope
