// What the loops of Knuth–Morris–Pratt share. A border of a string is a shorter prefix that is also
// a suffix.
#pragma once

#include <utility>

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

/// The search that falls back while something has matched. The longest border of q symbols is at
/// place q − `lag` of the table.
void searchByBorders(const auto& loop, const Table& borders, Index lag, auto& rec, auto& state) {
  const StopRule stop = loop.stop;
  const Index n = loop.n;
  const Index m = loop.m;
  for (auto& [i, q] = state; rec.turn("symbol", i < n); ++i) {
    if (stop.overhangs(rec, "fits", i - q)) return;
    while (rec.guard("stuck", q > 0) && !rec.compare("stuck", i, q, Compared{})) {
      const Index matched = std::exchange(q, borders[q - lag]);
      rec.lookup("fall", {borders, {0, matched - lag}}, FellBack{});
      rec.shift(stop.to_fit ? LineLabel("still-fits") : "stuck", i - q, q, Moved{matched});
      if (stop.overhangs(rec, "still-fits", i - q)) return;
    }
    if (q > 0 ? rec.confirms("equal") : rec.compare("equal", i, 0, Compared{})) {
      ++q;
      rec.ran("grow");
    } else if (i + 1 < n) {
      rec.shift("symbol", i + 1, 0, Moved{0});
    }
    if (rec.test("whole", q == m)) {
      rec.match("report", Found{});
      if (loop.first_only) return;
      q = borders[m - lag];
      rec.lookup("resume", {borders, {0, m - lag}}, FellBack{});
      if (i + 1 < n) rec.shift("symbol", i + 1 - q, q, Moved{m});
    }
  }
}

}  // namespace shiftscope::borders
