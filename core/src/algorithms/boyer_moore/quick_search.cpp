// Sunday's Quick Search lets the text symbol just after the window decide every move, since the
// next window must cover it.
// Invariant: no match starts left of shift s. Cost: about n/(m + 1) at best, (n − m + 1)·m at
// worst.
//
//   P = GCAGAGAG      shift: A 2, C 7, G 1, others 9
#include "algorithms/boyer_moore/jump_matcher.hpp"

namespace shiftscope::quick_search {
namespace {

constexpr std::string_view kPreprocess = R"(
for j ← {0|1} to {m − 1|m}
  shift[P[j]] ← m{| + 1} − j
for c not in P
  shift[c] ← m + 1
)";
constexpr std::string_view kSearch = R"(
s ← 0
while s ≤ n − m
  j ← {0|1}
  while j {<|≤} m and P[j] = T[s+j]
    j ← j + 1
  if j {=|>} m
    report shift s«first:, stop»
  if s = n − m
    stop
  d ← shift[T[{s+m|s+m+1}]]
  s ← s + d
)";
enum : Line {
  kWhile = 6,
  kFromLeft,
  kCompare,
  kAdvance,
  kIfAll,
  kReport,
  kIfLast,
  kStop,
  kLookup,
  kJump
};

class QuickSearch : public JumpMatcher {
 public:
  explicit QuickSearch(const Input& given)
      : JumpMatcher(given, std::ssize(given.pattern), std::ssize(given.pattern)) {
    defineRule(
        "Compare from the left. After a mismatch or a match, move by the entry of the text "
        "symbol just after the pattern; stop if there is none.");
  }
  using JumpMatcher::explain;
  using JumpMatcher::variables;
  struct State {
    Index s = 0;
    Index j = kUnset;
    Index d = kUnset;
  };
  struct Compared {};
  struct Decided {};
  struct Jumped {};

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [s, j, d] = state; rec.turn(kWhile, s <= n - m);) {
      j = 0;
      rec.ran(kFromLeft);
      compareRightwards(rec, kCompare, s, j, Compared{});
      if (rec.test(kIfAll, j == m)) {
        rec.match(kReport, Found{});
        if (first_only) return;
      }
      rec.next(kIfLast);
      if (s == n - m) return rec.ran(kStop);
      d = table.of(T[s + m]);
      rec.lookup(kLookup, {table, table.entryOf(T[s + m]), s + m, d <= m ? 1 : 2}, Decided{});
      rec.shift(kJump, s + d, 0, Jumped{});
      s += d;
      rec.ran(kJump);
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return {amount("s", v.s), place("j", v.j), amount("d", v.d)};
  }
  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = progressRightwards(f.step);
  }
  void explain(Frame& f, Decided) const {
    tellTableJump(f, f.step.i,
                  "Quick Search always asks the text symbol just after the pattern, because it is "
                  "the first that no shift has covered yet.");
  }
  void explain(Frame& f, Jumped) const { tellTableLanding(f, f.shift - f.step.value + m); }
};

}  // namespace

Algorithm entry() {
  return {
      .id = "quick-search",
      .title = "Quick Search",
      .course = "Sunday",
      .base = 0,
      .idea = "Compare from the left; then the text symbol just after the window decides the move.",
      .how =
          "Any move of up to m places brings the symbol after the window under the pattern. So "
          "the pattern moves until that symbol meets its last place in the pattern, or by "
          "m + 1 if it has none. The search stops where the text has no such symbol.",
      .cost =
          "O(m + |Σ|) preprocessing. About n/(m + 1) comparisons at best, (n − m + 1)·m at worst.",
      .preprocess_code = kPreprocess,
      .search_code = kSearch,
      .room = {.brackets_above = 1, .ghosts = 1},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = everyPairBound,
      .worth_solving = meetsEveryCase<2>,
      .make = makeEngine<QuickSearch>,
      .family = kJumpFamily};
}

}  // namespace shiftscope::quick_search
