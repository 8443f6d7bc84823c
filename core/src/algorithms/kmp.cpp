// Knuth–Morris–Pratt with the prefix function π. After a mismatch the pattern slides until a border
// of the matched part lines up, so the text is never reread.
// Invariant: q is the length of the longest prefix of P that ends just before T[i].
// Cost: under 2m comparisons for π and at most 2n for the search.
//
//   P  a b a b a c a
//   π  0 0 1 2 3 0 1      "ababa" matched and c fails: keep "aba", move by 5 − 3
#include "algorithms/border_matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
π[{0|1}] ← 0, k ← 0
for q ← {1|2} to {m − 1|m}
  while k > 0 and P[{k|k+1}] ≠ P[q]
    k ← π[{k−1|k}]
  if P[{k|k+1}] = P[q]: k ← k + 1
  π[q] ← k
)";
constexpr std::string_view kSearch = R"(
q ← 0
for i ← {0|1} to {n − 1|n}
  while q > 0 and P[{q|q+1}] ≠ T[i]
    q ← π[{q−1|q}]
  if P[{q|q+1}] = T[i]: q ← q + 1
  if q = m
    report shift i − m{ + 1|}
    q ← π[{q−1|q}]
)";
enum : Line {
  kFirstEntry = 1,
  kSelfWhile = 3,
  kSelfFall = 4,
  kSelfIf = 5,
  kEntry = 6,
  kNextSymbol = 8,
  kWhile = 9,
  kFall = 10,
  kIf = 11,
  kReport = 13,
  kResume = 14
};

class Kmp : public BorderMatcher {
 public:
  explicit Kmp(const Input& given)
      : BorderMatcher(given),
        pi_(addBorderTable(
            {.id = "pi", .title = "Prefix function", .notation = "π[·]", .key = "q"})) {}
  struct State {
    Index i = 0;
    Index q = 0;
  };
  struct SelfCompared {};
  struct Slid {
    Index q, k;
  };
  struct Written {};
  struct Compared {};
  struct FellBack {
    Index i, q;
  };
  struct Moved {};
  struct Found {};

  void prepare(auto& rec) {
    rec.write(kFirstEntry, pi_, 0, 0, Written{});
    Index k = 0;
    for (Index q = 1; q < m; ++q) {
      while (k > 0 && !rec.compare(kSelfWhile, q, k, SelfCompared{})) {
        rec.slide(kSelfFall, pi_[k - 1], Slid{q, k});
        k = pi_[k - 1];
      }
      // With k > 0 the loop above has just found the pair equal, and it counts once.
      if (k > 0 || rec.compare(kSelfIf, q, 0, SelfCompared{})) ++k;
      rec.write(kEntry, pi_, q, k, Written{});
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    for (auto [i, q] = from; i < n && rec.turn(State{i, q}); ++i) {
      while (q > 0 && !rec.compare(kWhile, i, q, Compared{})) {
        rec.lookup(kFall, {pi_, {0, q - 1}}, FellBack{i, q});
        q = pi_[q - 1];
        rec.shift(kFall, i - q, q, Moved{});
      }
      if (q > 0 || rec.compare(kIf, i, 0, Compared{})) {
        ++q;
      } else if (i + 1 < n) {
        rec.shift(kNextSymbol, i + 1, 0, Moved{});
      }
      if (q == m) {
        rec.match(kReport, Found{});
        if (first_only) return;
        rec.lookup(kResume, {pi_, {0, m - 1}}, FellBack{i, m});
        q = pi_[m - 1];
        if (i + 1 < n) rec.shift(kResume, i + 1 - q, q, Moved{});
      }
    }
  }

  void explain(Frame& f, SelfCompared) const {
    tellSelfComparison(f);
    f.variables = {{"q", at(f.step.i)}, growing("k", f.step)};
  }
  void explain(Frame& f, Slid slid) const {
    tellSlide(f, pi_, slid.q, slid.k);
    f.variables = {{"q", at(slid.q)}, {"k", slid.k, f.step.known}};
  }
  void explain(Frame& f, Written) const {
    tellBorderEntry(f);
    f.variables = {{"q", at(f.step.entry.place)}, {"k", f.step.value}};
  }

  void explain(Frame& f, Compared) const {
    const Index q = f.step.j;
    tellComparison(f);
    if (f.step.equal) {
      f.reason =
          fmt::format("The matched prefix grows to {}, so q becomes {}.", prefix(q + 1), q + 1);
    } else if (q > 0) {
      f.reason = fmt::format(
          "The matched {} cannot be extended. π says how much of it can be kept.", prefix(q));
    } else {
      f.reason =
          "Nothing is matched (q = 0), so there is nothing to fall back on: this text symbol is "
          "done.";
    }
    f.variables = {{"i", at(f.step.i)}, growing("q", f.step), {"shift s", f.shift}};
  }
  void explain(Frame& f, FellBack fall) const {
    const Index border = f.step.value;
    const std::string entry = fmt::format("{} = {}", pi_.nameOf(f.step.entry), border);
    f.headline =
        fall.q == m
            ? fmt::format("After the match q falls back to {}, so overlapping matches are found.",
                          entry)
            : fmt::format("{} differs from {}, so q falls back to {}.", p(fall.q), t(fall.i),
                          entry);
    tellFallBack(f, fall.q, border);
    f.variables = {
        {"i", at(fall.i)}, {"q", fall.q, border}, {"shift s", f.shift, f.shift + fall.q - border}};
  }
  void explain(Frame& f, Moved) const {
    tellMove(f);
    f.variables.insert(f.variables.begin(),
                       {{"i", at(f.shift + f.step.known)}, {"q", f.step.known}});
  }
  void explain(Frame& f, Found) const {
    tellMatch(f);
    f.variables.insert(f.variables.begin(), {{"i", at(f.shift + m - 1)}, {"q", m}});
  }

 private:
  static Variable growing(const std::string& name, const Step& step) {
    return step.equal ? Variable{name, step.j, step.j + 1} : Variable{name, step.j};
  }

  Table& pi_;
};

}  // namespace

Algorithm kmp() {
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
          .preprocess_code = kPreprocess,
          .search_code = kSearch,
          .room = {.brackets_below = 2, .copy = true},
          .potential = Potential{"k", "q"},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = fallsBackTwice,
          .make = makeEngine<Kmp>};
}

}  // namespace shiftscope
