// What the entries of several algorithms have in common.
#pragma once

#include <algorithm>
#include <span>

#include "narration/tasks.hpp"
#include "shiftscope/algorithm.hpp"

namespace shiftscope {

inline constexpr std::string_view kEveryShiftFamily = "One shift at a time";
inline constexpr std::string_view kAutomatonFamily = "Automata";
inline constexpr std::string_view kBorderFamily = "Knuth–Morris–Pratt";
inline constexpr std::string_view kJumpFamily = "Boyer–Moore";
inline constexpr std::string_view kIndexFamily = "Indexes of the text";
inline constexpr std::string_view kEditFamily = "With errors";

Bound everyPairBound(const Problem& problem);
Bound twiceTheTextBound(const Problem& problem);
Bound onceTheTextBound(const Problem& problem);
Bound onceThePatternBound(const Problem& problem);

/// For an algorithm that compares symbols, and for one that reads each through a table.
std::vector<CounterInfo> comparingCounters();
std::vector<CounterInfo> readingCounters();

/// Whether look-ups meet each of the cases 1 to `Cases`.
template <int Cases>
bool meetsEveryCase(std::span<const Step> steps) {
  for (int rule = 1; rule <= Cases; ++rule) {
    if (std::ranges::find(steps, rule, &Step::rule) == steps.end()) return false;
  }
  return true;
}

}  // namespace shiftscope
