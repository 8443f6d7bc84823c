// Knuth–Morris–Pratt as Goodrich and Tamassia teach it: one loop with three branches, and the
// failure function F. It makes the same comparisons as the form with π.
// Invariant: P[0..j) matches the text just before T[i]. Cost: at most 2n comparisons.
#include "algorithms/kmp/border_matcher.hpp"

namespace shiftscope::kmp_failure {
namespace {

constexpr std::string_view kPreprocess = R"(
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
constexpr std::string_view kSearch = R"(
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

const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

class KmpFailure : public BorderMatcher {
 public:
  explicit KmpFailure(const Input& given)
      : BorderMatcher(given),
        failure_(addBorderTable({.id = "failure",
                                 .title = "Failure function",
                                 .notation = "F(·)",
                                 .key = "j",
                                 .holds_places = has("layout", "ends"),
                                 .offset = has("layout", "ends") ? -1 : 0})) {}
  using BorderMatcher::explain;
  struct State {
    Index i = kUnset;
    Index j = kUnset;
  };
  using Setup = State;
  struct Compared {};
  struct FellBack {};

  void prepare(auto& rec, Setup& setup) {
    auto& [i, j] = setup = {1, 0};
    rec.write("first", failure_, 0, 0, Written{});
    while (rec.test("turn", i < m)) {
      if (rec.compare("equal", i, j, SelfCompared{})) {
        rec.write("entry", failure_, i++, ++j, Written{});
      } else if (rec.test("matched", j > 0)) {
        const Index before = std::exchange(j, failure_[j - 1]);
        rec.slide("fall", j, Slid{i, before});
      } else {
        rec.write("none", failure_, i++, 0, Written{});
      }
    }
  }

  static State start() { return {0, 0}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, j] = state; rec.turn("turn", (stops_to_fit ? i - j + m : i + 1) <= n);) {
      if (rec.compare("equal", i, j, Compared{})) {
        if (rec.test("last", j == m - 1)) {
          rec.match("report", Found{});
          if (first_only) return;
          state = {i + 1, failure_[m - 1]};
          rec.lookup("resume", {failure_, {0, m - 1}}, FellBack{});
          if (i < n) rec.shift("turn", i - j, j, Moved{m});
        } else {
          state = {i + 1, j + 1};
          rec.ran("advance");
        }
      } else if (rec.test("matched", j > 0)) {
        const Index matched = std::exchange(j, failure_[j - 1]);
        rec.lookup("fall", {failure_, {0, matched - 1}}, FellBack{});
        rec.shift("turn", i - j, j, Moved{matched});
      } else {
        if (i + 1 < n) rec.shift("skip", i + 1, 0, Moved{0});
        ++i;
        rec.ran("skip");
      }
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return {place("i", v.i), place("j", v.j)};
  }
  void explain(Frame& f, Compared) const {
    tellSearchComparison(
        f, f.step.j == m - 1 ? "That is all of it." : "i and j both advance to the next pair.");
  }
  void explain(Frame& f, FellBack) const {
    const std::string target =
        failure_.shown(0) == at(0)
            ? valueOf(failure_, f.step.entry)
            : say("{entry} + 1 = {j}",
                  {{"entry", failure_.nameOf(f.step.entry)}, {"j", at(f.step.value)}});
    tellFallBack(f, f.step.entry.place + 1, "j", target);
  }

 private:
  Table& failure_;
};

}  // namespace

Algorithm entry() {
  return {.id = "kmp-failure",
          .title = "Knuth–Morris–Pratt (F)",
          .course = "Goodrich–Tamassia",
          .base = 0,
          .idea =
              "First learn how the pattern overlaps itself, as F(j); then a mismatch moves j back "
              "but never i.",
          .how =
              "F(j) records the longest border of the prefix that ends at place j. Each turn of "
              "the loop makes one comparison and then "
              "advances i and j, falls back through the table, or advances i alone.",
          .cost = "Fewer than 2m comparisons for the table, and at most 2n in the search.",
          .room = kBorderRoom,
          .potential = Potential{"j", "j"},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = fallsBackTwice,
          .make = makeEngine<KmpFailure>,
          .family = kBorderFamily,
          .choices = {stopChoice()},
          .listing = &listing()};
}

}  // namespace shiftscope::kmp_failure
