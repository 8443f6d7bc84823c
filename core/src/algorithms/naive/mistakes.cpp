#include "algorithms/mistakes.hpp"

namespace shiftscope {

std::vector<Mistake> naiveMistakes() {
  return {
      {"naive-last-shift",
       "naive",
       "Stop one shift early",
       "Loops usually stop before their bound, but n − m is itself the last shift at which P fits.",
       {{Phase::Search, "to n − m", "to n − m − 1"}}},
      {"naive-past-the-end",
       "naive",
       "Try every position",
       "Any position looks like a possible start, but near the end P hangs over the text.",
       {{Phase::Search, "to n − m", "to n − 1"}}},
      {"naive-no-overlap",
       "naive",
       "Jump over a match",
       "The matched symbols look used up, but the next match can begin among them.",
       {{Phase::Search, "report shift s", "report shift s, s ← s + m − 1"}},
       {"first", "on"}},
      {"naive-last-symbol",
       "naive",
       "Leave the last symbol out",
       "Mixing indices from 0 and from 1 is easy, and then the last pair is never compared.",
       {{Phase::Search, "while j {<|≤} m", "while j < m{ − 1|}"},
        {Phase::Search, "if j {=|>} m", "if j = m{ − 1|}"}}},
  };
}

}  // namespace shiftscope
