#include "algorithms/entries.hpp"

namespace shiftscope {

Bound everyPairBound(const Problem& problem) {
  const Index m = std::ssize(problem.pattern);
  return {"(n − m + 1)·m", std::max<Index>(problem.text.size() - m + 1, 0) * m};
}
Bound twiceTheTextBound(const Problem& problem) { return {"2n", 2 * problem.text.size()}; }
Bound onceTheTextBound(const Problem& problem) { return {"n", problem.text.size()}; }

}  // namespace shiftscope
