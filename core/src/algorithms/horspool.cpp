// Horspool lets one text symbol decide every move: the one under the pattern's last place.
// Invariant: no match starts left of shift s. Cost: about n/m at best, (n − m + 1)·m at worst.
//
//   P = GCAGAGAG      shift: A 1, C 6, G 2, others 8
#include "algorithms/jump_matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
for j ← {0|1} to {m − 2|m − 1}
  shift[P[j]] ← m{ − 1|} − j
shift[any other symbol] ← m
)";
constexpr std::string_view kSearch = R"(
i ← {m − 1|m}
while i {<|≤} n
  k ← 0
  while k < m and P[{m−1−k|m−k}] = T[i−k]
    k ← k + 1
  if k = m: report shift i − m{ + 1|}
  i ← i + shift[T[i]]
)";
enum : Line { kOccurs = 2, kAbsent = 3, kCompare = 7, kReport = 9, kJump = 10 };

class Horspool : public JumpMatcher {
 public:
  explicit Horspool(const Input& given)
      : JumpMatcher(given, std::ssize(given.pattern) - 1, std::ssize(given.pattern) - 1) {}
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
      if (compareLeftwards(rec, kCompare, s, 0, Compared{}) < 0) {
        rec.match(kReport, Found{});
        if (first_only) return;
      }
      const Index i = s + m - 1;
      const Index distance = table.of(T[i]);
      rec.lookup(kJump,
                 {.table = table, .entry = table.entryOf(T[i]), .rule = distance < m ? 1 : 2},
                 Decided{});
      s += distance;
      rec.shift(kJump, s, 0, Jumped{i});
    }
  }

  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = progressLeftwards(f.step);
    f.variables = {{"i", at(f.shift + m - 1)}, {"k", m - 1 - f.step.j}, {"shift s", f.shift}};
  }
  void explain(Frame& f, Found) const { tellMatch(f); }
  void explain(Frame& f, Decided) const {
    const Index i = f.shift + m - 1;
    tellTableJump(f, i, "under the last place");
    f.variables.insert(f.variables.begin(), {"i", at(i), at(i + f.step.value)});
  }
  void explain(Frame& f, Jumped jumped) const {
    tellLanding(f, jumped.i);
    f.variables.insert(f.variables.begin(), {"i", at(f.shift + m - 1)});
  }
};

}  // namespace

Algorithm horspool() {
  return {
      .id = "horspool",
      .title = "Horspool",
      .course = "Levitin",
      .base = 0,
      .idea =
          "Compare from the right; then the text symbol under the pattern's last place decides the "
          "move.",
      .how =
          "Wherever the mismatch was, and also after a match, the pattern moves until the text "
          "symbol under its last place meets that symbol's nearest earlier place in the "
          "pattern. The table leaves the last place out, so every move is at least 1.",
      .cost = "O(m + |Σ|) preprocessing. About n/m comparisons at best, (n − m + 1)·m at worst.",
      .preprocess_code = kPreprocess,
      .search_code = kSearch,
      .room = {.brackets_above = 1, .ghosts = 1},
      .best = U"bbb",
      .worst = U"baa",
      .bound = everyPairBound,
      .worth_solving = meetsEveryCase<2>,
      .make = makeEngine<Horspool>};
}

}  // namespace shiftscope
