#include <stdexcept>

#include "measure.hpp"
#include "plain_loops.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope::bench {

void measureRecording() {
  section("Recording 4M symbols of DNA", "an independent plain loop over bytes");
  const Text genome = dna(4'000'000);
  const std::string bytes = toUtf8(genome.view());
  for (const PlainLoop& loop : plainLoops()) {
    const Problem problem = searchIn(genome, loop.algorithm);
    Symbols lines = problem.pattern;
    for (const Symbols& keyword : problem.more_patterns) lines += U'\n' + keyword;
    const auto plain = [&, pattern = toUtf8(lines), matches = Trace(problem).totals().matches] {
      if (static_cast<Index>(loop.count(bytes, pattern, problem.options.modulus)) != matches)
        throw std::logic_error("the plain loop finds other matches");
    };
    report(loop.algorithm, inTurns(15, timed([&] { const Trace again(problem); }), timed(plain)),
           "ms", Limit::Ratio, 1.5);
  }

  section("Recording 4M symbols", "the same loop compiled with no recorder");
  for (const auto& [kind, text] :
       {std::pair{"DNA", Text(dna(4'000'000))}, std::pair{"prose", Text(prose(4'000'000))}}) {
    for (const Algorithm& algorithm : slidingAlgorithms()) {
      const Problem problem = searchIn(text, algorithm.id);
      const Trace trace(problem);
      const auto plain = [&] {
        if (trace.countMatchesUnrecorded() != trace.totals().matches) {
          throw std::logic_error("the plain loop finds other matches");
        }
      };
      report(fmt::format("{}, {}", algorithm.id, kind),
             inTurns(15, timed([&] { const Trace again(problem); }), timed(plain)), "ms",
             Limit::Ratio, 2);
    }
  }
}

void measureIndexing() {
  section("Indexing 4M symbols, and one search", "an independent plain doubling loop over bytes");
  for (const auto& [kind, text] : {std::pair{"DNA", Text(dna(4'000'000))},
                                   {"prose", Text(prose(4'000'000))},
                                   {"one letter", Text(Symbols(4'000'000, U'a'))}}) {
    for (const char* id : {"suffix-array", "fm-index"}) {
      const Problem problem = searchIn(text, id);
      const auto plain = [bytes = toUtf8(text.view()), pattern = toUtf8(problem.pattern),
                          matches = Trace(problem).totals().matches] {
        if (static_cast<Index>(countByDoubling(bytes, pattern)) != matches)
          throw std::logic_error("the plain loop finds other matches");
      };
      report(fmt::format("{}, {}", id, kind),
             inTurns(3, timed([&] { const Trace again(problem); }), timed(plain)), "ms",
             Limit::Ratio, 1.5);
    }
  }
}

void measureScaling() {
  section("Recording 10M symbols of DNA", "the same for 1M");
  const Text large = dna(10'000'000);
  const Text small = dna(1'000'000);
  for (const Algorithm& algorithm : slidingAlgorithms()) {
    const auto recording = [&](const Text& text) {
      return timed([problem = searchIn(text, algorithm.id)] { const Trace trace(problem); });
    };
    report(algorithm.id, inTurns(15, recording(large), recording(small)), "ms", Limit::Ratio, 11);
  }
}

void measureSeeking() {
  section("Seeking to a random step and building its frame, 99th percentile of 1,000",
          "the same in a text of 20 symbols");
  const auto slowest = [](const Trace& trace) {
    Random random(3);
    std::vector<double> times(1'000);
    for (double& time : times) {
      time = timed([&] { const Frame frame = trace.frame(random.below(trace.size())); })();
    }
    return quantile(times, 0.99);
  };
  const auto measure = [&](std::string_view what, const Problem& problem) {
    const Trace small(searchIn(dna(20), problem.algorithm));
    report(what, {slowest(Trace(problem)), slowest(small)}, "ms", Limit::Value, 1);
  };
  const Text text = dna(10'000'000);
  for (const Algorithm& algorithm : algorithms()) {
    const Problem problem = searchIn(text, algorithm.id);
    measure(fmt::format("{}, {}", algorithm.id, grouped(problem.text.size())), problem);
  }
  measure("sellers, 10,000,000 × 32", searchIn(text, "sellers", 32));
  measure("naive, worst case 1M × 1,024",
          {"naive", Symbols(1'000'000, U'a'), Symbols(1'023, U'a') + U"b"});
}

}  // namespace shiftscope::bench
