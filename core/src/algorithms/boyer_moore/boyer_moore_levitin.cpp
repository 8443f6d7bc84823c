#include "algorithms/boyer_moore/boyer_moore_levitin.hpp"

#include "algorithms/boyer_moore/good_suffix.hpp"

namespace shiftscope::levitin {
namespace {

constexpr std::string_view kSearch = R"(
         | i ← {m − 1|m}
turn     > while i {<|≤} n
start    |   k ← 0
compare  |   while k < m and P[{m−1−k|m−k}] = T[i−k]
advance  |     k ← k + 1
whole    |   if k = m
report   |     report shift i − m{ + 1|}
resume   |     i ← i + d2(m−1)
else     |   else
bad      |     d1 ← max(shift[T[i−k]] − k, 1)
at-once  |     if k = 0
jump-bad |       i ← i + d1
jump     |     else i ← i + max(d1, d2(k))
)";
/// The strong rule, with the entries keyed by how many symbols have matched.
constexpr std::string_view kByCountCode = R"(
differs |   if k > 0 and d + k < m and d2(k) is empty
offer   |     d2(k) ← d
border  >   while d + k = m and j {<|≤} min(d, m − 1)
empty   |     if d2({m−1−j|m−j}) is empty
fill    |       d2({m−1−j|m−j}) ← d
next    |     j ← j + 1
)";

const Listing& listing() {
  static const Listing code({kShiftsToLastCode, kAgreeCode, kByCountCode}, {kSearch});
  return code;
}

class Levitin : public GoodSuffixMatcher {
 public:
  explicit Levitin(const Input& given) : GoodSuffixMatcher(given, true) {
    defineRule(
        say("Compare from the right. When k symbols have matched and the text symbol c differs, "
            "let d1 = "
            "max({bad} − k, 1). Move by d1 if k = 0, else by the larger of d1 and d2(k). After a "
            "match, move by d2(m−1).",
            {{"bad", table.nameFor("c")}}));
  }
  using GoodSuffixMatcher::explain;
  using GoodSuffixMatcher::variables;
  struct State {
    Index i = 0;
    Index k = kUnset;
    Index d1 = kUnset;
  };
  struct Compared {};
  /// These two follow a mismatch after `k` symbols.
  struct BadSymbol {
    Index k;
  };
  struct Jumped {
    Index k;
  };
  struct Resumed {};

  void prepare(auto& rec, Setup& v) {
    JumpMatcher::prepare(rec, v);
    prepareMoves(rec, v);
  }
  [[nodiscard]] State start() const { return {m - 1}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, k, d1] = state; rec.turn("turn", i < n);) {
      compareLeftwards(rec, i, k, Compared{});
      if (rec.test("whole", k == m)) {
        rec.match("report", Found{});
        if (first_only) return;
        rec.shift("resume", i + period() - m + 1, 0, Resumed{});
        i += period();
        rec.ran("resume");
        continue;
      }
      rec.ran("else");
      d1 = byTable(i - k, k);
      rec.lookup("bad", {table, table.entryOf(T[i - k])}, BadSymbol{k});
      const LineLabel line = rec.test("at-once", k == 0) ? LineLabel("jump-bad") : "jump";
      const Index move = k == 0 ? d1 : std::max(d1, goodMove(m - 1 - k));
      rec.shift(line, i + move - m + 1, 0, Jumped{k});
      i += move;
      rec.ran(line);
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return {place("i", v.i), amount("k", v.k), amount("d1", v.d1)};
  }
  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = progressLeftwards(f.step);
  }
  void explain(Frame& f, BadSymbol step) const {
    const Index i = f.shift + m - 1 - step.k;
    const std::initializer_list<Named> values{{"entry", entryFor(i)}, {"t", f.step.value},
                                              {"k", step.k},          {"d1", byTable(i, step.k)},
                                              {"failed", t(i)},       {"symbol", quote(T[i])}};
    showDecider(f, i);
    f.ghosts = {ghostFor(f, i, byTable(i, step.k), say("bad symbol: move {d1}", values))};
    f.ghosts[0].name = "proposed";
    f.headline = say("{entry}, so d1 = max({t} − {k}, 1) = {d1}.", values);
    f.reason = together(
        {say("The mismatch is at {failed}, after k = {k:symbol} matched. The table measures to the "
             "pattern's last place, so k is taken off.",
             values),
         say(lastPlace(T[i]) == kNone ? "No {symbol} can be lined up, so this moves past it."
             : f.step.value > step.k
                 ? "This move brings a {symbol} under it."
                 : "That {symbol} is already right of the mismatch, so the move is 1.",
             values)});
  }
  void explain(Frame& f, Jumped jumped) const {
    const Index k = jumped.k;
    const Index j = m - 1 - k;
    const Index from = f.shift - f.step.value;
    const std::initializer_list<Named> values{{"lower", p(j)},
                                              {"upper", t(from + j)},
                                              {"k", k},
                                              {"d1", byTable(from + j, k)},
                                              {"good", k > 0 ? valueOf(good, entryOf(j)) : ""},
                                              {"from", from},
                                              {"to", f.shift}};
    tellLanding(f, from + j,
                say(k == 0 ? "{lower} differed from {upper} at once. With no good suffix, the move "
                             "is d1 = {d1}."
                           : "{lower} differed from {upper} after k = {k:symbol}. Neither d1 = "
                             "{d1} nor {good} skips a match, so the move is the larger.",
                    values));
    f.lit.push_back({&table, table.entryOf(T[from + j]), Tone::Focus, T[from + j]});
    if (k > 0) f.lit.push_back({&good, entryOf(j), Tone::Focus, {}});
    if (k > 0 && goodMove(j) > byTable(from + j, k)) bracketGoodSuffix(f, from, j);
    f.working = say(k == 0 ? "shift {from} → {to}: k = 0, d1 = {d1}"
                           : "shift {from} → {to}: k = {k}, d1 = {d1}, {good}",
                    values);
  }
  void explain(Frame& f, Resumed) const {
    f.lit.push_back({&good, entryOf(0), Tone::Focus, {}});
    tellResuming(f);
  }

 private:
  [[nodiscard]] Index byTable(Index i, Index k) const {
    return std::max<Index>(table.of(T[i]) - k, 1);
  }
};

}  // namespace

bool suits(const Problem& problem) {
  // A single symbol has no d2.
  return chosen(problem, "layout") == "matched" && chosen(problem, "bad-symbol") == "last" &&
         chosen(problem, "good-suffix") == "strong" && chosen(problem, "galil") == kOff &&
         problem.pattern.size() != 1;
}

void adapt(Wording& wording) {
  wording.how =
      "The bad-symbol move d1 is Horspool's entry for the text symbol that failed, less the k "
      "symbols that had matched. The good-suffix move d2(k) lines those k symbols up with their "
      "next "
      "occurrence that follows another symbol, or else with a prefix.";
  wording.cost = "O(m + |Σ|) preprocessing. About n/m comparisons at best, (n − m + 1)·m at worst.";
  wording.listing = &listing();
}

std::unique_ptr<Engine> make(const Input& input) { return makeEngine<Levitin>(input); }

}  // namespace shiftscope::levitin
