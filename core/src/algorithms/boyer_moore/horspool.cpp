// Horspool lets one text symbol decide every move: the one over the pattern's last place.
// Invariant: no match starts left of shift s. Cost: about n/m at best, (n − m + 1)·m at worst.
//
//   P = GCAGAGAG      shift: A 1, C 6, G 2, others 8
#include "algorithms/boyer_moore/jump_matcher.hpp"

namespace shiftscope::horspool {
namespace {

constexpr std::string_view kPreprocess = R"(
for j ← {0|1} to {m − 2|m − 1}
  shift[P[j]] ← m{ − 1|} − j
for c not in P[{0..m−2|1..m−1}]
  shift[c] ← m
)";
constexpr std::string_view kSearch = R"(
i ← {m − 1|m}
while i {<|≤} n
  k ← 0
  while k < m and P[{m−1−k|m−k}] = T[i−k]
    k ← k + 1
  if k = m
    report shift i − m{ + 1|}«first:, stop»
  d ← shift[T[i]]
  i ← i + d
)";
enum : Line { kWhile = 6, kFromRight, kIfAll = kFromRight + 3, kReport, kLookup, kJump };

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
    for (auto& [i, k, d] = state; rec.turn(kWhile, i < n);) {
      compareLeftwards(rec, kFromRight, i, k, Compared{});
      if (rec.test(kIfAll, k == m)) {
        rec.match(kReport, Found{});
        if (first_only) return;
      }
      d = table.of(T[i]);
      rec.lookup(kLookup, {.table = table, .entry = table.entryOf(T[i]), .rule = d < m ? 1 : 2},
                 Decided{});
      rec.shift(kJump, i + d - m + 1, 0, Jumped{});
      i += d;
      rec.ran(kJump);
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
      .preprocess_code = kPreprocess,
      .search_code = kSearch,
      .room = {.brackets_above = 1, .ghosts = 1},
      .best = U"bbb",
      .worst = U"baa",
      .bound = everyPairBound,
      .worth_solving = meetsEveryCase<2>,
      .make = makeEngine<Horspool>,
      .family = kJumpFamily};
}

}  // namespace shiftscope::horspool
