// Knuth–Morris–Pratt as Goodrich and Tamassia teach it: one loop with three branches, and the
// failure function F. It makes the same comparisons as the form with π.
// Invariant: P[0..j) matches the text just before T[i]. Cost: at most 2n comparisons.
#include "algorithms/border_matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
F({0|1}) ← 0, i ← {1|2}, j ← {0|1}
while i {<|≤} m
  if P[j] = P[i]
    F(i) ← j{ + 1|}, advance i and j
  else if j > {0|1}: j ← F(j−1){| + 1}
  else F(i) ← 0, i ← i + 1
)";
constexpr std::string_view kSearch = R"(
i ← {0|1}, j ← {0|1}
while i {<|≤} n
  if P[j] = T[i]
    if j = m{ − 1|}
      report shift i − j
      j ← F({m−1|m}){| + 1}, i ← i + 1
    else advance i and j
  else if j > {0|1}: j ← F(j−1){| + 1}
  else i ← i + 1
)";
enum : Line {
  kFirstEntry = 1,
  kSelfCompare = 3,
  kEntry = 4,
  kSelfFall = 5,
  kZeroEntry = 6,
  kCompare = 9,
  kReport = 11,
  kResume = 12,
  kFall = 14,
  kNextSymbol = 15
};

class KmpFailure : public BorderMatcher {
 public:
  explicit KmpFailure(const Input& given)
      : BorderMatcher(given),
        failure_(addBorderTable(
            {.id = "failure", .title = "Failure function", .notation = "F(·)", .key = "j"})) {}
  struct State {
    Index i = 0;
    Index j = 0;
  };
  struct SelfCompared {};
  struct Slid {
    Index i, j;
  };
  struct Written {};
  struct Compared {};
  struct FellBack {
    Index i, j;
  };
  struct Moved {};
  struct Found {};

  void prepare(auto& rec) {
    rec.write(kFirstEntry, failure_, 0, 0, Written{});
    for (Index i = 1, j = 0; i < m;) {
      if (rec.compare(kSelfCompare, i, j, SelfCompared{})) {
        rec.write(kEntry, failure_, i++, ++j, Written{});
      } else if (j > 0) {
        rec.slide(kSelfFall, failure_[j - 1], Slid{i, j});
        j = failure_[j - 1];
      } else {
        rec.write(kZeroEntry, failure_, i++, 0, Written{});
      }
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    for (auto [i, j] = from; i < n && rec.turn(State{i, j});) {
      if (rec.compare(kCompare, i, j, Compared{})) {
        ++i;
        if (++j < m) continue;
        rec.match(kReport, Found{});
        if (first_only) return;
        rec.lookup(kResume, {failure_, {0, m - 1}}, FellBack{i - 1, m});
        j = failure_[m - 1];
        if (i < n) rec.shift(kResume, i - j, j, Moved{});
      } else if (j > 0) {
        rec.lookup(kFall, {failure_, {0, j - 1}}, FellBack{i, j});
        j = failure_[j - 1];
        rec.shift(kFall, i - j, j, Moved{});
      } else if (++i < n) {
        rec.shift(kNextSymbol, i, 0, Moved{});
      }
    }
  }

  void explain(Frame& f, SelfCompared) const {
    tellSelfComparison(f);
    f.variables = {{"i", at(f.step.i)}, {"j", at(f.step.j)}};
  }
  void explain(Frame& f, Slid slid) const {
    tellSlide(f, failure_, slid.i, slid.j);
    f.variables = {{"i", at(slid.i)}, {"j", at(slid.j), at(f.step.known)}};
  }
  void explain(Frame& f, Written) const {
    tellBorderEntry(f);
    const Index i = f.step.entry.place;
    const Index j = f.step.value;
    f.variables = {i == 0 ? Variable{"i", at(1)} : Variable{"i", at(i), at(i + 1)},
                   j == 0 ? Variable{"j", at(0)} : Variable{"j", at(j - 1), at(j)}};
  }

  void explain(Frame& f, Compared) const {
    const Index j = f.step.j;
    tellComparison(f);
    if (f.step.equal) {
      f.reason = j == m - 1 ? "That was the pattern's last symbol."
                            : fmt::format("{} is matched, so i and j both advance.", prefix(j + 1));
    } else if (j > 0) {
      f.reason = fmt::format("The matched {} cannot be extended. i stays, and F says where j goes.",
                             prefix(j));
    } else {
      f.reason = "Nothing is matched, so there is nothing to fall back on: only i advances.";
    }
    f.variables = {{"i", at(f.step.i)}, {"j", at(j)}, {"shift s", f.shift}};
  }
  void explain(Frame& f, FellBack fall) const {
    const Index border = f.step.value;
    const std::string target =
        input.base == 0 ? fmt::format("{} = {}", failure_.nameOf(f.step.entry), border)
                        : fmt::format("{} + 1 = {}", failure_.nameOf(f.step.entry), border + 1);
    f.headline =
        fall.j == m
            ? fmt::format("After the match j falls back to {}, so overlapping matches are found.",
                          target)
            : fmt::format("{} differs from {}, so j falls back to {}.", p(fall.j), t(fall.i),
                          target);
    tellFallBack(f, fall.j, border);
    f.variables = {{"i", at(fall.i)},
                   {"j", at(std::min(fall.j, m - 1)), at(border)},
                   {"shift s", f.shift, f.shift + fall.j - border}};
  }
  void explain(Frame& f, Moved) const {
    tellMove(f);
    f.variables.insert(f.variables.begin(),
                       {{"i", at(f.shift + f.step.known)}, {"j", at(f.step.known)}});
  }
  void explain(Frame& f, Found) const {
    tellMatch(f);
    f.variables.insert(f.variables.begin(), {{"i", at(f.shift + m - 1)}, {"j", at(m - 1)}});
  }

 private:
  Table& failure_;
};

}  // namespace

Algorithm kmpFailure() {
  return {.id = "kmp-failure",
          .title = "Knuth–Morris–Pratt (F)",
          .course = "Goodrich–Tamassia",
          .base = 0,
          .idea =
              "First learn how the pattern overlaps itself (F); then a mismatch moves j back but "
              "never i.",
          .how =
              "F gives, for each place of the pattern, the length of the longest border of the "
              "prefix that ends there. Each turn of the loop makes one comparison and then "
              "advances i and j, falls back through F, or advances i alone.",
          .cost = "Fewer than 2m comparisons for F, and at most 2n in the search.",
          .preprocess_code = kPreprocess,
          .search_code = kSearch,
          .room = {.brackets_below = 2, .copy = true},
          .potential = Potential{"j", "j"},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = fallsBackTwice,
          .make = makeEngine<KmpFailure>};
}

}  // namespace shiftscope
