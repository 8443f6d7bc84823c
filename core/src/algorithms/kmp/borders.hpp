// What the loops of Knuth–Morris–Pratt share. A border of a string is a shorter prefix that is also
// a suffix.
#pragma once

#include "algorithms/matcher.hpp"

namespace shiftscope::borders {

struct SelfCompared {};
/// While place `i` is worked on, the border falls from `before`.
struct Slid {
  Index i, before;
};
struct Written {};
/// The pattern moves, and `matched` symbols had matched before.
struct Moved {
  Index matched;
};
struct Found {};
struct Compared {};
struct FellBack {};

/// Whether the search reads the text to its end, or only for as long as the pattern fits.
class StopRule {
 public:
  explicit StopRule(const Matcher& owner)
      : to_fit(owner.has("stop", "fit")), last_shift_(owner.n - owner.m) {}

  /// The line `stop if i − j > n − m`, which is there only if the pattern has to fit.
  bool overhangs(auto& rec, LineLabel line, Index shift) const {
    return to_fit && rec.test(line, shift > last_shift_);
  }

  const bool to_fit;

 private:
  Index last_shift_;
};

}  // namespace shiftscope::borders
