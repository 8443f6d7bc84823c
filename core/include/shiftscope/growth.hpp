// How work grows with the input, on seeded inputs.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "shiftscope/problem.hpp"

namespace shiftscope {

enum class GrowthAxis { TextLength, PatternLength, AlphabetSize, KeywordCount };
enum class InputFamily { Random, Periodic, Best, Worst };

inline constexpr Index kMaxGrowthSymbols = 62;

/// Of n, m and the alphabet's size, the one on the axis varies and the others are as given here.
/// Along the number of keywords, an algorithm that takes one pattern runs once for each.
struct GrowthPlan {
  GrowthAxis axis = GrowthAxis::TextLength;
  InputFamily family = InputFamily::Random;
  Index n = 1'000;
  Index m = 8;
  Index symbols = 4;
  std::uint64_t seed = 1;
  bool operator==(const GrowthPlan&) const = default;
};

struct Growth {
  GrowthPlan plan;
  std::vector<Index> sizes;
  struct Series {
    std::string algorithm;
    /// One for each size.
    std::vector<Index> work;
    /// The same for `Counters::tests`, and for preprocessing alone.
    std::vector<Index> tests;
    std::vector<Index> preprocessing;
  };
  std::vector<Series> series;
};

/// The input behind one point of the chart.
Problem growthInput(const GrowthPlan& plan, const std::string& algorithm, Index size);
Growth measureGrowth(const GrowthPlan& plan, const std::vector<std::string>& ids);

}  // namespace shiftscope
