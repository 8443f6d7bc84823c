#include "algorithms/mistakes.hpp"

namespace shiftscope {

std::vector<Mistake> automatonMistakes() {
  return {
      {"automaton-restart",
       "automaton",
       "Go to state 0 after a mismatch",
       "A broken match looks worthless, but its end can be the start of the next match.",
       {{Phase::Preprocess, "← δ(x, a)", "← 0"}}},
      {"automaton-first-column",
       "automaton",
       "Always copy column 0",
       "Column 0 restarts on the last symbol read, but more than one symbol can stay matched.",
       {{Phase::Preprocess, "x ← δ(x, P[{q|q+1}])", "x ← 0"}}},
      {"automaton-no-overlap",
       "automaton",
       "Reset after a match",
       "A match feels like the end, but state m still knows how much of the next match has been "
       "read.",
       {{Phase::Search, "report shift i − m{ + 1|}", "report shift i − m{ + 1|}, q ← 0"}},
       {"first", "on"}},
      {"automaton-no-others",
       "automaton",
       "Forget the other symbols",
       "Only P's symbols matter for a match, but the text may hold any symbol.",
       {{Phase::Preprocess, "δ(every q, other) ← 0", ""}}},
      {"shift-or-entering",
       "shift-or",
       "Let a 1 enter",
       "A 1 usually means yes, but here 0 does, and a new match must be able to start at every "
       "symbol.",
       {{Phase::Search, "0 entering) OR", "1 entering) OR"}}},
      {"shift-and-entering",
       "shift-or",
       "Let a 0 enter",
       "A plain shift brings a 0 in, but then no new match can ever start.",
       {{Phase::Search, "1 entering) AND", "0 entering) AND"}}},
  };
}

}  // namespace shiftscope
