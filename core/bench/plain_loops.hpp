// Searches as a textbook would print them, over bytes and with no thought of recording. They share
// no code with the algorithms, and count their matches.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace shiftscope::bench {

struct PlainLoop {
  std::string_view algorithm;
  /// Several keywords are a line each. Only Rabin–Karp reads `q`. It is no constant, so that the
  /// compiler must really divide.
  std::size_t (*count)(std::string_view text, std::string_view pattern, std::uint64_t q);
};

const std::vector<PlainLoop>& plainLoops();
/// Builds a suffix array by doubling with counting sorts, and searches it.
std::size_t countByDoubling(std::string_view text, std::string_view pattern);

}  // namespace shiftscope::bench
