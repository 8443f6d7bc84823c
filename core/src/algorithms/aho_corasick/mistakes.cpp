#include "algorithms/mistakes.hpp"

namespace shiftscope {

std::vector<Mistake> trieMistakes() {
  return {
      {"ac-no-inherit",
       "aho-corasick",
       "Report only a state's own keyword",
       "A state stands for one string, but shorter keywords can end inside that string.",
       {{Phase::Preprocess, "add out[fail[v]] to out[v]", ""}},
       {"first", "on"}},
      {"ac-restart",
       "aho-corasick",
       "Fall back to the root",
       "The root looks safe, but another keyword may have begun inside the path that failed.",
       {{Phase::Search, "q ← fail[q]", "q ← 0"}}},
  };
}

}  // namespace shiftscope
