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
place  > for j ← {0|1} to {m − 1|m}
occurs |   shift[P[j]] ← m{| + 1} − j
others > for c not in P
absent |   shift[c] ← m + 1
)";
constexpr std::string_view kSearch = R"(
        | s ← 0
turn    > while s ≤ n − m
start   |   j ← {0|1}
compare |   while j {<|≤} m and P[j] = T[s+j]
advance |     j ← j + 1
whole   |   if j {=|>} m
report  |     report shift s
last    >   if s = n − m
stop    |     stop
lookup  |   d ← shift[T[{s+m|s+m+1}]]
jump    |   s ← s + d
)";

const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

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
    for (auto& [s, j, d] = state; rec.turn("turn", s <= n - m);) {
      j = 0;
      rec.ran("start");
      compareRightwards(rec, s, j, Compared{});
      if (rec.test("whole", j == m)) {
        rec.match("report", Found{});
        if (first_only) return;
      }
      rec.ran("last");
      if (s == n - m) return rec.ran("stop");
      d = table.of(T[s + m]);
      rec.lookup("lookup", {table, table.entryOf(T[s + m]), s + m, d <= m ? 1 : 2}, Decided{});
      rec.shift("jump", s + d, 0, Jumped{});
      s += d;
      rec.ran("jump");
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
      .room = {.brackets_above = 1, .ghosts = 1},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = everyPairBound,
      .worth_solving = meetsEveryCase<2>,
      .make = makeEngine<QuickSearch>,
      .family = kJumpFamily,
      .listing = &listing()};
}

}  // namespace shiftscope::quick_search
