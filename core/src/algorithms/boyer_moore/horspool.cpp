// Horspool lets one text symbol decide every move: the one over the pattern's last place.
// Invariant: no match starts left of shift s. Cost: about n/m at best, (n − m + 1)·m at worst.
//
//   P = GCAGAGAG      shift: A 1, C 6, G 2, others 8
#include "algorithms/boyer_moore/jump_matcher.hpp"

namespace shiftscope::horspool {
namespace {

constexpr std::string_view kSearch = R"(
        | i ← {m − 1|m}
turn    > while i {<|≤} n
start   |   k ← 0
compare |   while k < m and P[{m−1−k|m−k}] = T[i−k]
advance |     k ← k + 1
whole   |   if k = m
report  |     report shift i − m{ + 1|}
lookup  |   d ← shift[T[i]]
jump    |   i ← i + d
)";

const Listing& listing() {
  static const Listing code({kShiftsToLastCode}, {kSearch});
  return code;
}

class Horspool : public JumpMatcher {
 public:
  explicit Horspool(const Input& given)
      : JumpMatcher(given, std::ssize(given.pattern) - 1, std::ssize(given.pattern) - 1) {
    defineRule(
        "Compare from the right. After a mismatch or a match, move by the entry of the text "
        "symbol over the pattern's last place.");
  }
  using JumpMatcher::explain;
  using JumpMatcher::variables;
  struct State {
    Index i = 0;
    Index k = kUnset;
    Index d = kUnset;
  };
  struct Compared {};
  struct Decided {};
  struct Jumped {};

  [[nodiscard]] State start() const { return {m - 1}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, k, d] = state; rec.turn("turn", i < n);) {
      compareLeftwards(rec, i, k, Compared{});
      if (rec.test("whole", k == m)) {
        rec.match("report", Found{});
        if (first_only) return;
      }
      d = table.of(T[i]);
      rec.lookup("lookup", {.table = table, .entry = table.entryOf(T[i]), .rule = d < m ? 1 : 2},
                 Decided{});
      rec.shift("jump", i + d - m + 1, 0, Jumped{});
      i += d;
      rec.ran("jump");
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return {place("i", v.i), amount("k", v.k), amount("d", v.d)};
  }
  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = progressLeftwards(f.step);
  }
  void explain(Frame& f, Decided) const {
    tellTableJump(f, f.shift + m - 1,
                  "Horspool always asks the text symbol over the pattern's last place, wherever "
                  "comparing ended.");
  }
  void explain(Frame& f, Jumped) const { tellTableLanding(f, f.shift - f.step.value + m - 1); }
};

}  // namespace

Algorithm entry() {
  return {
      .id = "horspool",
      .title = "Horspool",
      .course = "Levitin",
      .base = 0,
      .idea =
          "Compare from the right; then the text symbol over the pattern's last place decides the "
          "move.",
      .how =
          "Wherever the mismatch was, and also after a match, the pattern moves until the text "
          "symbol over its last place meets that symbol's nearest earlier place in the "
          "pattern. The table leaves the last place out, so every move is at least 1.",
      .cost = "O(m + |Σ|) preprocessing. About n/m comparisons at best, (n − m + 1)·m at worst.",
      .room = {.brackets_above = 1, .ghosts = 1},
      .best = U"bbb",
      .worst = U"baa",
      .bound = everyPairBound,
      .worth_solving = meetsEveryCase<2>,
      .make = makeEngine<Horspool>,
      .family = kJumpFamily,
      .listing = &listing()};
}

}  // namespace shiftscope::horspool
