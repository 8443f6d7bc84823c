// Sunday's Quick Search lets the text symbol just after the window decide every move, since the
// next window must cover it.
// Invariant: no match starts left of shift s. Cost: about n/(m + 1) at best, (n − m + 1)·m at
// worst.
//
//   P = GCAGAGAG      shift: A 2, C 7, G 1, others 9
#include "algorithms/jump_matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
for j ← {0|1} to {m − 1|m}
  shift[P[j]] ← m{| + 1} − j
shift[any other symbol] ← m + 1
)";
constexpr std::string_view kSearch = R"(
s ← 0
while s ≤ n − m
  j ← {0|1}
  while j {<|≤} m and P[j] = T[s+j]
    j ← j + 1
  if j {=|>} m: report shift s
  if s = n − m: stop
  s ← s + shift[T[{s+m|s+m+1}]]
)";
enum : Line { kOccurs = 2, kAbsent = 3, kCompare = 7, kReport = 9, kJump = 11 };

class QuickSearch : public JumpMatcher {
 public:
  explicit QuickSearch(const Input& given)
      : JumpMatcher(given, std::ssize(given.pattern), std::ssize(given.pattern)) {}
  using JumpMatcher::explain;
  struct State {
    Index s = 0;
  };
  struct Compared {};
  struct Found {};
  struct Decided {};
  struct Jumped {
    Index i;
  };

  void prepare(auto& rec) { fillTable(rec, kOccurs, kAbsent); }

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    for (Index s = from.s; s <= n - m && rec.turn(State{s});) {
      if (compareRightwards(rec, kCompare, s, 0, Compared{}) == m) {
        rec.match(kReport, Found{});
        if (first_only) return;
      }
      const Index i = s + m;
      if (i == n) return;
      const Index distance = table.of(T[i]);
      rec.lookup(kJump, {table, table.entryOf(T[i]), i, distance <= m ? 1 : 2}, Decided{});
      s += distance;
      rec.shift(kJump, s, 0, Jumped{i});
    }
  }

  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = progressRightwards(f.step);
    f.variables = {{"shift s", f.shift}, {"j", at(f.step.j)}};
  }
  void explain(Frame& f, Found) const { tellMatch(f); }
  void explain(Frame& f, Decided) const { tellTableJump(f, f.step.i, "just after the window"); }
  void explain(Frame& f, Jumped jumped) const { tellLanding(f, jumped.i); }
};

}  // namespace

Algorithm quickSearch() {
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
      .make = makeEngine<QuickSearch>};
}

}  // namespace shiftscope
