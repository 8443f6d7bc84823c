// Knuth–Morris–Pratt with the prefix function π. After a mismatch the pattern slides until a border
// of the matched part lines up, so the text is never reread.
// Invariant: q is the length of the longest prefix of P that ends just before T[i].
// Cost: under 2m comparisons for π and at most 2n for the search.
//
//   P  a b a b a c a
//   π  0 0 1 2 3 0 1      "ababa" matched and c fails: keep "aba", move by 5 − 3
#pragma once

#include <utility>

#include "algorithms/kmp/borders.hpp"

namespace shiftscope::borders::kmp {

inline constexpr std::string_view kPreprocess = R"(
first | π[{0|1}] ← 0, k ← 0
place > for q ← {1|2} to {m − 1|m}
stuck |   while k > 0 and P[{k|k+1}] ≠ P[q]
fall  |     k ← π[{k−1|k}]
equal |   if P[{k|k+1}] = P[q]
grow  |     k ← k + 1
entry |   π[q] ← k
)";
inline constexpr std::string_view kSearch = R"(
           | q ← 0
symbol     > for i ← {0|1} to {n − 1|n}
fits       |   stop if i − q > n − m{| + 1}    @ stop=fit
stuck      |   while q > 0 and P[{q|q+1}] ≠ T[i]
fall       |     q ← π[{q−1|q}]
still-fits |     stop if i − q > n − m{| + 1}  @ stop=fit
equal      |   if P[{q|q+1}] = T[i]
grow       |     q ← q + 1
whole      |   if q = m
report     |     report shift i − m{ + 1|}
resume     |     q ← π[{q−1|q}]
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

class Kmp : public Matcher {
 public:
  explicit Kmp(const Input& given)
      : Matcher(given),
        pi(addTable({.id = "pi",
                     .title = "Prefix function",
                     .notation = "π[·]",
                     .key = "q",
                     .places = m,
                     .holds_borders = true})),
        stop(*this) {}
  struct Setup {
    Index q = kUnset;
    Index k = kUnset;
  };
  struct State {
    Index i = 0;
    Index q = 0;
  };

  void prepare(auto& rec, Setup& setup) {
    auto& [q, k] = setup;
    k = 0;
    rec.write("first", pi, 0, 0, Written{});
    for (q = 1; rec.test("place", q < m); ++q) {
      while (rec.guard("stuck", k > 0) && !rec.compare("stuck", q, k, SelfCompared{})) {
        const Index before = std::exchange(k, pi[k - 1]);
        rec.slide("fall", k, Slid{q, before});
      }
      // With k > 0 the loop above has just found the pair equal, and it counts once.
      if (k > 0 ? rec.confirms("equal") : rec.compare("equal", q, 0, SelfCompared{})) {
        ++k;
        rec.ran("grow");
      }
      rec.write("entry", pi, q, k, Written{});
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const { searchByBorders(*this, pi, 1, rec, state); }

  Table& pi;
  const StopRule stop;
};

}  // namespace shiftscope::borders::kmp
