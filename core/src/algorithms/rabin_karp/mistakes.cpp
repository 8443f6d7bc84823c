#include "algorithms/mistakes.hpp"

namespace shiftscope {

std::vector<Mistake> hashingMistakes() {
  return {
      {"rk-no-compare",
       "rabin-karp",
       "Trust the hash",
       "With a large q, equal hashes nearly always mean a match. But different strings can share a "
       "hash.",
       {{Phase::Search, "j ← {0|1}", "j ← m{| + 1}"}},
       {"modulus", "none"}},
      {"rk-negative-remainder",
       "rabin-karp",
       "Use C's remainder",
       "In C and Java % looks like mod, but after the subtraction the remainder can be negative "
       "and never equal p.",
       {{Phase::Search, ") mod q", ") % q"}}},
      {"rk-weight",
       "rabin-karp",
       "Raise d to the power m",
       "The window has m symbols, but the heaviest one has been multiplied by d only m − 1 times.",
       {{Phase::Preprocess, "to m − 1", "to m"}}},
      {"rk-wrong-symbol",
       "rabin-karp",
       "Roll the wrong symbol out",
       "The next window starts one place on, but the symbol that leaves is the old window's first.",
       {{Phase::Search, "t − T[{s|s+1}]", "t − T[{s+1|s+2}]"}}},
      {"rk-roll-past-the-end",
       "rabin-karp",
       "Roll after the last window",
       "Rolling at every shift is simpler, but no symbol follows the last window.",
       {{Phase::Search, "if s < n − m", "if s ≤ n − m"}}},
  };
}

}  // namespace shiftscope
