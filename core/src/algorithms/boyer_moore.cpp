// Boyer–Moore with the last-occurrence rule alone: compare from the right, and on a mismatch line
// the text symbol up with its last place in the pattern.
// Invariant: no match starts left of shift s. Cost: about n/m at best, (n − m + 1)·m at worst.
#include "algorithms/jump_matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
for j ← {0|1} to {m − 1|m}
  Last(P[j]) ← j
Last(any other symbol) ← {−1|0}
)";
constexpr std::string_view kSearch = R"(
i ← {m − 1|m}, j ← {m − 1|m}
while i {<|≤} n
  if P[j] = T[i]
    if j = {0|1}
      report shift i{| − 1}
      i ← i + m, j ← {m − 1|m}
    else i ← i − 1, j ← j − 1
  else l ← Last(T[i])
    i ← i + m − min({j, 1 + l|j − 1, l})
    j ← {m − 1|m}
)";
enum : Line {
  kOccurs = 2,
  kAbsent = 3,
  kCompare = 6,
  kReport = 8,
  kResume = 9,
  kLookup = 11,
  kJump = 12
};
enum : int { kLeftOfMismatch = 1, kRightOfMismatch, kNotInPattern };

class BoyerMoore : public JumpMatcher {
 public:
  explicit BoyerMoore(const Input& given)
      : JumpMatcher(given, std::ssize(given.pattern), std::nullopt) {}
  using JumpMatcher::explain;
  struct State {
    Index s = 0;
  };
  struct Compared {};
  struct Decided {
    Index j, distance;
  };
  struct Jumped {
    Index i;
  };
  struct Found {};
  struct Resumed {};

  void prepare(auto& rec) { fillTable(rec, kOccurs, kAbsent); }

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    for (Index s = from.s; s <= n - m && rec.turn(State{s});) {
      const Index j = compareLeftwards(rec, kCompare, s, 0, Compared{});
      if (j < 0) {
        rec.match(kReport, Found{});
        if (first_only) return;
        rec.shift(kResume, ++s, 0, Resumed{});
        continue;
      }
      const Index i = s + j;
      const Index l = table.of(T[i]);
      const Index distance = j + 1 - std::min(j, 1 + l);
      rec.lookup(kLookup, {.table = table, .entry = table.entryOf(T[i]), .rule = caseOf(j, l)},
                 Decided{j, distance});
      s += distance;
      rec.shift(kJump, s, 0, Jumped{i});
    }
  }

  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = progressLeftwards(f.step);
    f.variables = {{"i", at(f.step.i)}, {"j", at(f.step.j)}, {"shift s", f.shift}};
  }
  void explain(Frame& f, Decided decided) const {
    const auto [j, distance] = decided;
    const Index i = f.shift + j;
    const Index l = f.step.value;
    const Index next_i = f.shift + distance + m - 1;
    showDecider(f, i);
    f.ghosts = {ghostFor(f, i, distance, fmt::format("case {}: move {}", f.step.rule, distance))};
    if (f.step.rule == kLeftOfMismatch) {
      f.headline =
          fmt::format("Case 1: {} is left of j = {}, so line them up.", entryFor(i), at(j));
      f.reason = fmt::format("Moving {} − {} = {} puts {} under {}.", at(j), at(l),
                             counted(distance, "place"), p(l), t(i));
    } else if (f.step.rule == kRightOfMismatch) {
      f.headline =
          fmt::format("Case 2: {} is right of j = {}, so move by one.", entryFor(i), at(j));
      f.reason = fmt::format("Lining {} up with {} would move the pattern backwards.", p(l), t(i));
    } else {
      f.headline = fmt::format("Case 3: {} is not in the pattern, so move past it.", t(i));
      f.reason = fmt::format("No shift that covers this symbol can match: move {}.",
                             counted(distance, "place"));
    }
    const std::string minimum =
        input.base == 0 ? fmt::format("min({}, 1 {} {})", j, l < 0 ? "−" : "+", std::abs(l))
                        : fmt::format("min({} − 1, {})", at(j), at(l));
    f.reason += fmt::format(" The new i is {} + {} − {} = {}.", at(i), m, minimum, at(next_i));
    f.variables = {{"i", at(i), at(next_i)},
                   {"j", at(j), at(m - 1)},
                   {"shift s", f.shift, f.shift + distance}};
  }
  void explain(Frame& f, Jumped jumped) const {
    tellLanding(f, jumped.i);
    addCursor(f, m - 1);
  }
  void explain(Frame& f, Found) const {
    tellMatch(f);
    addCursor(f, 0);
  }
  void explain(Frame& f, Resumed) const {
    f.reason = "After a match no symbol has failed, so Last() has nothing to say: move by one.";
    tellShift(f);
    addCursor(f, m - 1);
  }

 private:
  static int caseOf(Index j, Index l) {
    if (l == kNone) return kNotInPattern;
    return l < j ? kLeftOfMismatch : kRightOfMismatch;
  }
  void addCursor(Frame& f, Index j) const {
    f.variables.insert(f.variables.begin(), {{"i", at(f.shift + j)}, {"j", at(j)}});
  }
};

}  // namespace

Algorithm boyerMoore() {
  return {
      .id = "boyer-moore",
      .title = "Boyer–Moore (Last)",
      .course = "Goodrich–Tamassia",
      .base = 0,
      .idea =
          "Compare from the right; on a mismatch, jump so that the text symbol meets its last "
          "place in the pattern.",
      .how =
          "Last(c) is the last place of c in the pattern. When a text symbol differs there are "
          "three cases: (1) its last place is left of j, so line the two up; (2) it is right "
          "of j, so move by one; (3) it has none, so move past it. With a large alphabet most "
          "of the text is never read.",
      .cost = "O(m + |Σ|) preprocessing. About n/m comparisons at best, (n − m + 1)·m at worst.",
      .preprocess_code = kPreprocess,
      .search_code = kSearch,
      .room = {.brackets_above = 1, .ghosts = 1},
      .best = U"bbb",
      .worst = U"baa",
      .bound = everyPairBound,
      .worth_solving = meetsEveryCase<3>,
      .make = makeEngine<BoyerMoore>};
}

}  // namespace shiftscope
