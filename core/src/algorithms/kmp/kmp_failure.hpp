// Knuth–Morris–Pratt as Goodrich and Tamassia teach it: one loop with three branches, and the
// failure function F. It makes the same comparisons as the form with π.
// Invariant: P[0..j) matches the text just before T[i]. Cost: at most 2n comparisons.
#pragma once

#include <utility>

#include "algorithms/kmp/borders.hpp"

namespace shiftscope::borders::kmp_failure {

inline constexpr std::string_view kPreprocess = R"(
first   | F({0|1}) ← 0, i ← {1|2}, j ← {0|1}         @ layout≠ends
first   | F({0|1}) ← {−1|0}, i ← {1|2}, j ← {0|1}    @ layout=ends
turn    > while i {<|≤} m
equal   |   if P[j] = P[i]
entry   |     F(i) ← j{ + 1|}, i ← i + 1, j ← j + 1  @ layout≠ends
entry   |     F(i) ← j, i ← i + 1, j ← j + 1         @ layout=ends
matched |   else if j > {0|1}
fall    |     j ← F(j−1){| + 1}                      @ layout≠ends
fall    |     j ← F(j−1) + 1                         @ layout=ends
none    |   else F(i) ← 0, i ← i + 1                 @ layout≠ends
none    |   else F(i) ← {−1|0}, i ← i + 1            @ layout=ends
)";
inline constexpr std::string_view kSearch = R"(
        | i ← {0|1}, j ← {0|1}
turn    > while i {<|≤} n                         @ stop=end
turn    > while i − j ≤ n − m                     @ stop=fit
equal   |   if P[j] = T[i]
last    |     if j = m{ − 1|}
report  |       report shift i − j
resume  |       j ← F({m−1|m}){| + 1}, i ← i + 1  @ layout≠ends
resume  |       j ← F({m−1|m}) + 1, i ← i + 1     @ layout=ends
advance |     else i ← i + 1, j ← j + 1
matched |   else if j > {0|1}
fall    |     j ← F(j−1){| + 1}                   @ layout≠ends
fall    |     j ← F(j−1) + 1                      @ layout=ends
skip    |   else i ← i + 1
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

inline TableInfo failureTable(Index m, bool holds_ends) {
  return {.id = "failure",
          .title = "Failure function",
          .notation = "F(·)",
          .key = "j",
          .places = m,
          .holds_places = holds_ends,
          .holds_borders = true,
          .offset = holds_ends ? -1 : 0};
}

void buildFailure(auto& rec, Table& failure, Index& i, Index& j) {
  const Index m = failure.info().places;
  i = 1;
  j = 0;
  rec.write("first", failure, 0, 0, Written{});
  while (rec.test("turn", i < m)) {
    if (rec.compare("equal", i, j, SelfCompared{})) {
      rec.write("entry", failure, i++, ++j, Written{});
    } else if (rec.test("matched", j > 0)) {
      const Index before = std::exchange(j, failure[j - 1]);
      rec.slide("fall", j, Slid{i, before});
    } else {
      rec.write("none", failure, i++, 0, Written{});
    }
  }
}

class KmpFailure : public Matcher {
 public:
  explicit KmpFailure(const Input& given)
      : Matcher(given), failure(addTable(failureTable(m, has("layout", "ends")))), stop(*this) {}
  struct State {
    Index i = kUnset;
    Index j = kUnset;
  };
  using Setup = State;

  void prepare(auto& rec, Setup& setup) { buildFailure(rec, failure, setup.i, setup.j); }

  static State start() { return {0, 0}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, j] = state; rec.turn("turn", (stop.to_fit ? i - j + m : i + 1) <= n);) {
      if (rec.compare("equal", i, j, Compared{})) {
        if (rec.test("last", j == m - 1)) {
          rec.match("report", Found{});
          if (first_only) return;
          state = {i + 1, failure[m - 1]};
          rec.lookup("resume", {failure, {0, m - 1}}, FellBack{});
          if (i < n) rec.shift("turn", i - j, j, Moved{m});
        } else {
          state = {i + 1, j + 1};
          rec.ran("advance");
        }
      } else if (rec.test("matched", j > 0)) {
        const Index matched = std::exchange(j, failure[j - 1]);
        rec.lookup("fall", {failure, {0, matched - 1}}, FellBack{});
        rec.shift("turn", i - j, j, Moved{matched});
      } else {
        if (i + 1 < n) rec.shift("skip", i + 1, 0, Moved{0});
        ++i;
        rec.ran("skip");
      }
    }
  }

  Table& failure;
  const StopRule stop;
};

}  // namespace shiftscope::borders::kmp_failure
