// Timing, seeded inputs and one line of output for each figure.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <functional>
#include <vector>

#include "shiftscope/algorithm.hpp"
#include "shiftscope/random.hpp"

namespace shiftscope::bench {

inline double secondsFor(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

inline double quantile(std::vector<double> values, double share) {
  std::ranges::sort(values);
  return values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
}

struct Pair {
  double measured = 0;
  double baseline = 0;
  [[nodiscard]] double ratio() const { return measured / baseline; }
};

/// Medians. The two take turns, so that a busy spell of the machine hits both.
inline Pair inTurns(int rounds, const std::function<double()>& measured,
                    const std::function<double()>& baseline) {
  std::vector<double> ours;
  std::vector<double> theirs;
  for (int round = 0; round < rounds; ++round) {
    ours.push_back(measured());
    theirs.push_back(baseline());
  }
  return {quantile(ours, 0.5), quantile(theirs, 0.5)};
}

inline std::function<double()> timed(std::function<void()> work) {
  return [work = std::move(work)] { return 1'000 * secondsFor(work); };
}

inline void section(std::string_view title, std::string_view baseline) {
  fmt::print("\n{}\n  baseline: {}\n", title, baseline);
}

enum class Limit { Ratio, Value };

inline void report(std::string_view what, Pair pair, std::string_view unit, Limit kind,
                   double target) {
  const bool ratio = kind == Limit::Ratio;
  const std::string times = pair.baseline > 0 ? fmt::format("= {:>7.2f}×", pair.ratio()) : "";
  fmt::print("  {:<34}{:>9.3f} {:<3} / {:>8.3f} {:<10}   target {}{}  {}\n", what, pair.measured,
             unit, pair.baseline, times, target, ratio ? "×" : " " + std::string(unit),
             (ratio ? pair.ratio() : pair.measured) <= target ? "met" : "MISSED");
  static_cast<void>(std::fflush(stdout));
}

inline Symbols dna(Index length) { return Random(1).symbols(U"ACGT", length); }

/// Words of a made-up vocabulary with English letter frequencies, the common ones drawn more often.
inline Symbols prose(Index length) {
  constexpr SymbolView kLetters =
      U"eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddlllluuucccmmwwffg"
      U"gyyppbvk";
  Random random(2);
  std::vector<Symbols> words(5'000);
  for (Symbols& word : words) word = random.symbols(kLetters, random.between(2, 8)) + U" ";
  Symbols text;
  while (std::ssize(text) < length) text += words[random.below(1 + random.below(5'000))];
  text.resize(length);
  return text;
}

/// Searches for symbols that the text holds, and for three more keywords where that can be done.
/// The text is cut to what the algorithm takes.
inline Problem searchIn(const Text& text, std::string_view algorithm, Index m = 16) {
  Problem problem{std::string(algorithm), text, Symbols(text.view().substr(2, m))};
  if (const auto limit = findAlgorithm(algorithm).longest_text;
      limit != nullptr && text.size() > limit(problem))
    problem.text = Symbols(text.view().substr(0, limit(problem)));
  for (const Index start : {3, 8, 14}) {
    if (findAlgorithm(algorithm).traits.keywords)
      problem.more_patterns.emplace_back(text.view().substr(start, 6));
  }
  return problem;
}

/// Those whose time goes on the search.
inline std::vector<Algorithm> slidingAlgorithms() {
  std::vector<Algorithm> all = algorithms();
  std::erase_if(all, [](const Algorithm& algorithm) { return algorithm.traits.indexes; });
  return all;
}

void measureRecording();
void measureIndexing();
void measureScaling();
void measureSeeking();

}  // namespace shiftscope::bench
