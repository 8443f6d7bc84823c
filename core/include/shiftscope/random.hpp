#pragma once

#include <cstdint>
#include <random>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

/// The same numbers on every platform: the standard fixes this engine, but not its distributions.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  Index below(Index bound) {
    return static_cast<Index>(engine_() % static_cast<std::uint64_t>(bound));
  }
  Index between(Index low, Index high) { return low + below(high - low + 1); }
  Symbols symbols(SymbolView alphabet, Index length) {
    Symbols drawn(length, U' ');
    for (Symbol& symbol : drawn) symbol = alphabet[below(std::ssize(alphabet))];
    return drawn;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace shiftscope
