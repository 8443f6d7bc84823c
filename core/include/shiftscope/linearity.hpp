// Why falling back along borders takes linear time: the matched length rises by at most one for
// each symbol, so it cannot fall more often than it has risen.
#pragma once

#include <vector>

#include "shiftscope/trace.hpp"

namespace shiftscope {

/// The matched length once a step is done, for an algorithm with a `potential`.
struct Level {
  Index step = 0;
  Index length = 0;
  /// The same as the code's variable has it, which may be a place and may fall to before the
  /// pattern.
  Index variable = 0;
};

/// Steps `from` to `until`, both included.
std::vector<Level> levels(const Trace& trace, Index from, Index until);

struct Tally {
  Index rises = 0;
  Index falls = 0;
  Index comparisons = 0;
  /// The symbols that the phase reads, n or m; comparisons stay within twice that.
  Index symbols = 0;
};

/// Reads a whole trace once, and then gives the account at any step quickly.
class Tallies {
 public:
  explicit Tallies(Trace trace, const Progress& progress = {});
  /// For the phase that the step is in, up to that step.
  [[nodiscard]] Tally at(Index index) const;

 private:
  struct Running {
    Index length = 0;
    Index rises = 0;
    Index falls = 0;
    void take(const Step& step);
  };
  Trace trace_;
  std::vector<Running> before_;
};

/// The lengths of all non-empty borders of P[0..length), longest first: π[q], π[π[q]], …
std::vector<Index> borderChain(SymbolView pattern, Index length);

}  // namespace shiftscope
