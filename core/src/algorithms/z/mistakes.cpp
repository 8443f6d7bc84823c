#include "algorithms/mistakes.hpp"

namespace shiftscope {

std::vector<Mistake> boxMistakes() {
  return {
      {"z-no-bound",
       "z",
       "Copy the mirror's whole value",
       "The mirror has the same symbols, but only as far as the box reaches.",
       {{Phase::Preprocess, "min(z[{i−L|i−L+1}], R − i + 1)", "z[{i−L|i−L+1}]"}}},
      {"z-no-box",
       "z",
       "Never use the box",
       "Comparing afresh is simpler and finds every match, but reads the same symbols again and "
       "again.",
       {{Phase::Search, "if i > R", "if true"}, {Phase::Search, "if i + k > R", "if true"}}},
  };
}

}  // namespace shiftscope
