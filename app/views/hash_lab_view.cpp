#include "views/hash_lab_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "scene/chart.hpp"
#include "scene/stage/stage.hpp"
#include "scene/words/commentary.hpp"

namespace shiftscope {
namespace {

void drawModulusChart(Sketch& sketch, const Rect& area, const HashSurvey& survey, Index q) {
  const Palette& palette = sketch.palette;
  const Color composite = mix(palette.card, palette.spurious.edge, 0.38);
  double most = survey.expected(2);
  for (const auto& sample : survey.by_modulus) most = std::max(most, real(sample.spurious));
  const Chart chart(
      sketch, area, "Spurious hits in this text for each q",
      {"modulus q", 1, real(kLargestChartedModulus + 1)}, {"spurious hits", 0, most},
      {{"prime q", palette.spurious.edge},
       {"other q", composite},
       {"expected (n − m + 1 − matches)/q", palette.ink, LegendItem::Sample::Dashes}});
  std::vector<Point> expected;
  for (const auto& [modulus, spurious] : survey.by_modulus) {
    const double x = real(modulus);
    const Rect column{chart.at(x - 0.5, 0).x, chart.plot().y,
                      chart.at(x + 0.5, 0).x - chart.at(x - 0.5, 0).x, chart.plot().h};
    if (modulus == q) {
      // A band under a pointer; with an outline it would look like a tall bar.
      sketch.fill(column.inset(-1, 0), palette.focus.fill);
      sketch.arrowHead({column.centre().x, column.y}, {column.centre().x, column.y + 13},
                       palette.focus.edge, 11);
      const bool leftwards = column.x > chart.plot().centre().x;
      sketch.text({leftwards ? column.x - 7 : column.right() + 7, column.y + 9},
                  fmt::format("q = {}", q), {Face::SansBold, 13}, palette.focus.words,
                  leftwards ? Align::Right : Align::Left);
    }
    if (spurious > 0)
      sketch.fill(chart.bar(x - 0.5, x + 0.5, real(spurious)),
                  isPrime(modulus) ? palette.spurious.edge : composite);
    sketch.hotspot({{column.x, column.y, column.w, column.h + 20},
                    Action::PickModulus,
                    modulus,
                    0,
                    fmt::format("q = {}: {}, {:.1f} expected. Click to use it.", modulus,
                                counted(spurious, "spurious hit"), survey.expected(modulus))});
    expected.push_back(chart.at(x, survey.expected(modulus)));
  }
  sketch.line(std::move(expected), {palette.ink, 1.5, true});
}

void drawHistogram(Sketch& sketch, const Rect& area, const HashSurvey& survey) {
  const Palette& palette = sketch.palette;
  const Color other = mix(palette.card, palette.equal.edge, 0.55);
  const double width = real(survey.bucket_width);
  const Chart chart(
      sketch, area, "How the windows' hashes are spread",
      {survey.bucket_width == 1 ? "hash t"
                                : fmt::format("hash t, {} to a bar", grouped(survey.bucket_width)),
       -0.5, real(std::ssize(survey.histogram)) * width - 0.5},
      {"windows", 0, real(std::ranges::max(survey.histogram)) * 1.15},
      {{fmt::format("the bucket of p = {}", survey.pattern_hash), palette.focus.edge},
       {"other hashes", other}});
  const Index lit = survey.pattern_hash / survey.bucket_width;
  for (Index bucket = 0; bucket < std::ssize(survey.histogram); ++bucket) {
    const Rect bar = chart.bar(real(bucket) * width - 0.5, real(bucket + 1) * width - 0.5,
                               real(survey.histogram[bucket]));
    if (bar.h > 0) sketch.fill(bar, bucket == lit ? palette.focus.edge : other);
    if (bucket == lit)
      sketch.text({bar.centre().x, bar.y - 10}, "p", {Face::MonoBold, 14}, palette.focus.words,
                  Align::Centre);
  }
}

/// Why the hashes behave as they do, from what d and q have in common.
std::string diagnosis(const Hasher& hash, const HashSurvey& survey, Index m) {
  if (hash.exact()) {
    return survey.spurious == 0 ? "There is no modulus, so each hash is the whole number. Click a "
                                  "bar to see what a q would do."
                                : "There is no modulus, but values of d or more let different "
                                  "windows add up to the same number.";
  }
  std::string words = fmt::format("Evenly spread hashes would give about ({} − {})/{} = {:.1f}. ",
                                  grouped(survey.windows), grouped(survey.matches), hash.q(),
                                  survey.expected(hash.q()));
  if (hash.q() == 1) return words + "With q = 1 every hash is 0.";
  Index weight = 1;
  for (Index heard = 1; heard < m; ++heard) {
    weight = hash.append(weight, 0);
    if (weight != 0) continue;
    return words +
           fmt::format(
               "q divides {}, so the hash depends only on a window's last {}: a bad choice.",
               heard == 1 ? "d" : "d" + raised(heard),
               heard == 1 ? "symbol" : counted(heard, "symbol"));
  }
  if (hash.d() % hash.q() == 1 && m > 1)
    return words +
           "d mod q = 1, so the hash is just the sum of the symbols and ignores their order.";
  return words + (isPrime(hash.q()) ? "A larger prime q makes them rarer."
                                    : "q is not prime; a prime usually spreads the hashes better.");
}

}  // namespace

Scene layOutHashLab(const Study& study, Index, const Look& look) {
  const Trace& trace = study.trace;
  const HashSurvey survey = study.survey.value_or(HashSurvey{.histogram = {0}});
  const Hasher hash(trace.input());
  Frame frame = trace.frame(trace.size());
  frame.lower.reset();
  frame.shift = 0;
  const double width = look.width - 2 * kCardPadding;
  const StagePlan plan =
      planStage(trace, frame, {.captions = true}, kCardPadding, width, look.height < 600 ? 42 : 54);
  const bool narrow = look.width < kPhoneWidth;
  const double words = explanationHeight(width, narrow ? 14.5 : 16, narrow ? 2 : 0);
  const double top_height = 12 + plan.height + 4 + words + 8;
  const double chart_height = std::max(look.height - top_height - kCardGap, narrow ? 280.0 : 230.0);

  Sketch sketch(*look.palette, look.width,
                top_height + (narrow ? 2 : 1) * (kCardGap + chart_height));
  sketch.card({0, 0, look.width, top_height});
  drawStage(sketch, trace, frame, plan, 12, look);
  const std::string headline =
      fmt::format("With d = {} and {}, {} hashes to p = {}: {} and {}.", hash.d(),
                  hash.exact() ? "no q" : "q = " + number(hash.q()), quote(trace.problem().pattern),
                  survey.pattern_hash, counted(survey.matches, "match", "matches"),
                  counted(survey.spurious, "spurious hit"));
  const std::string reason = diagnosis(hash, survey, trace.m());
  drawExplanation(sketch, {kCardPadding, 12 + plan.height + 4, width, words}, headline, reason,
                  Tone::Plain, narrow ? 14.5 : 16);
  sketch.scene.description = headline + " " + reason;

  const Rect left{0, top_height + kCardGap, narrow ? look.width : std::round(look.width * 0.6),
                  chart_height};
  const Rect right =
      narrow ? Rect{0, left.bottom() + kCardGap, look.width, chart_height}
             : Rect{left.right() + kCardGap, left.y, look.width - left.w - kCardGap, chart_height};
  sketch.card(left);
  drawModulusChart(sketch, left.inset(kCardPadding, 10), survey, hash.q());
  sketch.card(right);
  drawHistogram(sketch, right.inset(kCardPadding, 10), survey);
  return std::move(sketch.scene);
}

}  // namespace shiftscope
