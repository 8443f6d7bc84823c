#include "views/totals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "scene/sketch.hpp"
#include "shiftscope/course.hpp"
#include "shiftscope/keywords.hpp"
#include "text/typesetter.hpp"
#include "views/views.hpp"

namespace shiftscope {

std::string repeatsNote(const std::vector<Runs>& lanes) {
  for (const Runs& lane : lanes) {
    if (lane.each().size() > 1)
      return fmt::format("× {}: run once for each keyword, with the counts added up.",
                         lane.each().size());
  }
  return "";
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
  constexpr double kWords = 46 + 56;
  const double pitch =
      std::floor(std::clamp((look.height - kWords) / real(std::ssize(rows)), 24.0, 44.0));
  const double height = std::max(look.height, kWords + real(std::ssize(rows)) * pitch);
  const Rect area = Rect{0, 0, look.width, height}.inset(kCardPadding, 12);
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

  Sketch sketch(palette, look.width, height);
  sketch.card({0, 0, look.width, height});
  sketch.scene.description = fmt::format("Every algorithm searching for {}, with n = {} and m = {}",
                                         quoteKeywords(keywordsOf(study.trace.problem())),
                                         grouped(study.trace.n()), grouped(study.trace.m()));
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
  sketch.text({area.x, height - 40}, kWhatIsCompared, {Face::Sans, 13}, palette.muted, Align::Left,
              area.w);
  sketch.text({area.x, height - 21}, kBoundNote, {Face::Sans, 13}, palette.muted, Align::Left,
              area.w);
  return std::move(sketch.scene);
}

}  // namespace shiftscope
