#include "benchmarks.hpp"
#include "paint/painter.hpp"
#include "views/views.hpp"

namespace shiftscope::bench {
namespace {

/// The median over steps spread through the search, each painted whole. The window gives a
/// 1920 × 1080 screen this scale.
double paintingTime(const Trace& trace) {
  constexpr double kScale = 1.25;
  const Study shown = study(View::Full, trace);
  const Look look{.width = 1'920 / kScale, .height = 1'080 / kScale};
  Image image;
  Random random(4);
  std::vector<double> times(60);
  for (double& time : times) {
    const Index step = random.between(trace.searchStart(), trace.last().index);
    time = timed([&] { paint(image, layOut(shown, step, look), kScale); })();
  }
  return quantile(times, 0.5);
}

}  // namespace

void measurePainting() {
  section("Laying out and painting the Steps tab at 1920 × 1080, in a text of 10M symbols",
          "the same in a text of 20");
  const Text text = dna(10'000'000);
  for (const Algorithm& algorithm : algorithms()) {
    const Trace large(searchIn(text, algorithm.id, 6));
    const Trace small(searchIn(dna(20), algorithm.id, 6));
    const Pair pair = inTurns(
        3, [&] { return paintingTime(large); }, [&] { return paintingTime(small); });
    report(algorithm.id, pair, "ms", Limit::Value, 4);
    report("", pair, "ms", Limit::Ratio, 1.5);
  }
}

}  // namespace shiftscope::bench
