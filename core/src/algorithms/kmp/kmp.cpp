// Knuth–Morris–Pratt with the prefix function π. After a mismatch the pattern slides until a border
// of the matched part lines up, so the text is never reread.
// Invariant: q is the length of the longest prefix of P that ends just before T[i].
// Cost: under 2m comparisons for π and at most 2n for the search.
//
//   P  a b a b a c a
//   π  0 0 1 2 3 0 1      "ababa" matched and c fails: keep "aba", move by 5 − 3
#include "algorithms/kmp/border_matcher.hpp"

namespace shiftscope::kmp {
namespace {

constexpr std::string_view kPreprocess = R"(
first | π[{0|1}] ← 0, k ← 0
place > for q ← {1|2} to {m − 1|m}
stuck |   while k > 0 and P[{k|k+1}] ≠ P[q]
fall  |     k ← π[{k−1|k}]
equal |   if P[{k|k+1}] = P[q]
grow  |     k ← k + 1
entry |   π[q] ← k
)";
constexpr std::string_view kSearch = R"(
           | q ← 0
symbol     > for i ← {0|1} to {n − 1|n}
fits       |   stop if i − q > n − m{| + 1}    @ stop=fit
stuck      |   while q > 0 and P[{q|q+1}] ≠ T[i]
fall       |     q ← π[{q−1|q}]
still-fits |     stop if i − q > n − m{| + 1}  @ stop=fit
equal      |   if P[{q|q+1}] = T[i]
grow       |     q ← q + 1
whole      |   if q = m
report     |     report shift i − m{ + 1|}
resume     |     q ← π[{q−1|q}]
)";

const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

class Kmp : public BorderMatcher {
 public:
  explicit Kmp(const Input& given)
      : BorderMatcher(given),
        pi_(addBorderTable(
            {.id = "pi", .title = "Prefix function", .notation = "π[·]", .key = "q"})) {}
  using BorderMatcher::explain;
  struct Setup {
    Index q = kUnset;
    Index k = kUnset;
  };
  struct State {
    Index i = 0;
    Index q = 0;
  };
  struct Compared {};
  struct FellBack {};

  void prepare(auto& rec, Setup& setup) {
    auto& [q, k] = setup;
    k = 0;
    rec.write("first", pi_, 0, 0, Written{});
    for (q = 1; rec.test("place", q < m); ++q) {
      while (rec.guard("stuck", k > 0) && !rec.compare("stuck", q, k, SelfCompared{})) {
        const Index before = std::exchange(k, pi_[k - 1]);
        rec.slide("fall", k, Slid{q, before});
      }
      // With k > 0 the loop above has just found the pair equal, and it counts once.
      if (k > 0 ? rec.confirms("equal") : rec.compare("equal", q, 0, SelfCompared{})) {
        ++k;
        rec.ran("grow");
      }
      rec.write("entry", pi_, q, k, Written{});
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, q] = state; rec.turn("symbol", i < n); ++i) {
      if (overhangs(rec, "fits", i - q)) return;
      while (rec.guard("stuck", q > 0) && !rec.compare("stuck", i, q, Compared{})) {
        const Index matched = std::exchange(q, pi_[q - 1]);
        rec.lookup("fall", {pi_, {0, matched - 1}}, FellBack{});
        rec.shift(stops_to_fit ? LineLabel("still-fits") : "stuck", i - q, q, Moved{matched});
        if (overhangs(rec, "still-fits", i - q)) return;
      }
      if (q > 0 ? rec.confirms("equal") : rec.compare("equal", i, 0, Compared{})) {
        ++q;
        rec.ran("grow");
      } else if (i + 1 < n) {
        rec.shift("symbol", i + 1, 0, Moved{0});
      }
      if (rec.test("whole", q == m)) {
        rec.match("report", Found{});
        if (first_only) return;
        q = pi_[m - 1];
        rec.lookup("resume", {pi_, {0, m - 1}}, FellBack{});
        if (i + 1 < n) rec.shift("symbol", i + 1 - q, q, Moved{m});
      }
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const Setup& v) const {
    return {place("q", v.q), amount("k", v.k)};
  }
  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return {place("i", v.i), amount("q", v.q)};
  }
  void explain(Frame& f, Compared) const {
    tellSearchComparison(
        f, say("q counts the matched symbols, so it becomes {q}.", {{"q", f.step.j + 1}}));
  }
  void explain(Frame& f, FellBack) const {
    tellFallBack(f, f.step.entry.place + 1, "q", valueOf(pi_, f.step.entry));
  }

 private:
  Table& pi_;
};

}  // namespace

Algorithm entry() {
  return {.id = "kmp",
          .title = "Knuth–Morris–Pratt (π)",
          .course = "CLRS",
          .base = 1,
          .idea =
              "First learn how the pattern overlaps itself (π); then a mismatch never sends the "
              "search back in the text.",
          .how =
              "π gives, for each prefix of the pattern, the length of its longest border. When q "
              "symbols have matched and the next one differs, the pattern slides until that "
              "border of the matched part lines up. Those symbols need no second comparison, and "
              "no shorter slide could match.",
          .cost = "Fewer than 2m comparisons for π, and at most 2n in the search.",
          .room = kBorderRoom,
          .potential = Potential{"k", "q"},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = fallsBackTwice,
          .make = makeEngine<Kmp>,
          .family = kBorderFamily,
          .choices = {stopChoice()},
          .listing = &listing()};
}

}  // namespace shiftscope::kmp
