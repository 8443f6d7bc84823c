// Rabin–Karp reads each window of m symbols as a number in base d, modulo q, and compares symbols
// only where that hash equals the pattern's.
// Invariant: t is the hash of the window at shift s. Cost: n − m + 1 hash tests, and up to m
// comparisons for each hit.
//
//   T  2 3 5 9 0 2 3 1 4 1 5 2 6 7 3 9 9     P = 31415, q = 13, p = 7
//   t  8 9 3 11 0 1 7 8 4 5 10 11 7          a match at 6, a spurious hit at 12
#include "algorithms/rabin_karp/hash_choices.hpp"
#include "algorithms/rabin_karp/hash_matcher.hpp"

namespace shiftscope::rabin_karp {
namespace {

constexpr std::string_view kPreprocess = R"(
h ← «modulus=none:1|1 mod q»
for j ← 1 to m − 1
  h ← «modulus=none:d·h|(d·h) mod q»
p ← 0, t ← 0
for j ← «powers=rising:{m − 1|m} down to {0|1}|{0|1} to {m − 1|m}»
  p ← «modulus=none:d·p + P[j]|(d·p + P[j]) mod q»
if m ≤ n
  for j ← «powers=rising:{m − 1|m} down to {0|1}|{0|1} to {m − 1|m}»
    t ← «modulus=none:d·t + T[j]|(d·t + T[j]) mod q»
)";
constexpr std::string_view kSearch = R"(
for s ← 0 to n − m
  if t = p
    j ← {0|1}
    while j {<|≤} m and P[j] = T[s+j]
      j ← j + 1
    if j {=|>} m
      report shift s«first:, stop»
    else spurious hit
  if s < n − m
    t ← «modulus=none:|(»«powers=rising:(t − T[{s|s+1}])«modulus=none:/d|·r» + T[{s+m|s+m+1}]·h|d·(t − T[{s|s+1}]·h) + T[{s+m|s+m+1}]»«modulus=none:|) mod q»
)";
enum : Line {
  kOne = 1,
  kForPower,
  kPower,
  kZero,
  kForPattern,
  kHashPattern,
  kIfFits,
  kForWindow,
  kHashWindow
};
enum : Line {
  kForShift = 10,
  kTest,
  kFromLeft,
  kCompare,
  kAdvance,
  kIfAll,
  kReport,
  kSpurious,
  kIfMore,
  kRoll
};

class RabinKarp : public HashMatcher {
 public:
  using HashMatcher::HashMatcher;
  static constexpr bool kSetsUpSearch = false;
  struct Setup {
    /// As the reader counts it: first an exponent, then a place.
    Index j = kUnset;
    Index h = kUnset;
    Index p = kUnset;
    Index t = kUnset;
  };
  struct State {
    Index s = 0;
    Index t = 0;
    Index j = kUnset;
  };

  void prepare(auto& rec, Setup& v) {
    v.h = hash_.append(0, 1);
    m == 1 ? rec.hash(kOne, v.h, kNone, Power{0, v.h}) : rec.ran(kOne);
    for (v.j = 1; rec.loop(kForPower, v.j < m); ++v.j) {
      const Index before = std::exchange(v.h, hash_.append(v.h, 0));
      rec.hash(kPower, v.h, kNone, Power{v.j, before});
    }
    v.p = v.t = 0;
    rec.ran(kZero);
    for (Index k = 0; v.j = at(nth(k)), rec.loop(kForPattern, k < m); ++k) {
      const Index j = nth(k);
      const Index before = std::exchange(v.p, hash_.append(v.p, hash_.value(P[j])));
      rec.hash(kHashPattern, v.p, kNone, Horner{false, j, before});
    }
    p_ = v.p;
    if (!rec.test(kIfFits, m <= n)) return;
    for (Index k = 0; v.j = at(nth(k)), rec.loop(kForWindow, k < m); ++k) {
      const Index j = nth(k);
      const Index before = std::exchange(v.t, hash_.append(v.t, hash_.value(T[j])));
      rec.hash(kHashWindow, v.t, j, Horner{true, j, before});
    }
    first_t_ = v.t;
  }

  [[nodiscard]] State start() const { return {0, first_t_}; }
  void search(auto& rec, State& state) const {
    for (auto& [s, t, j] = state; rec.turn(kForShift, s <= n - m); ++s) {
      if (rec.testHash(kTest, t, p_, Tested{})) {
        j = 0;
        rec.ran(kFromLeft);
        compareRightwards(rec, kCompare, s, j, Compared{});
        if (rec.test(kIfAll, j == m)) {
          rec.match(kReport, Found{});
          if (first_only) return;
        } else {
          rec.spurious(kSpurious, Spurious{j});
        }
      }
      rec.next(kIfMore);
      if (s < n - m) {
        t = hash_.roll(t, T[s], T[s + m]);
        rec.hash(kRoll, t, s, s + m, Rolled{});
        rec.shift(kForShift, s + 1, 0, Moved{});
      }
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const Setup& v) const {
    return withConstants({amount("j", v.j), amount("t", v.t), amount("p", v.p), amount("h", v.h)});
  }
  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return withConstants({{"s", v.s}, place("j", v.j), {"t", v.t}, {"p", p_}, {"h", hash_.h()}});
  }

 private:
  Index first_t_ = 0;
};

void adapt(const Problem& problem, Wording& wording) {
  if (modulusOf(problem) != 0) return;
  wording.how =
      "A window of m symbols is read as a number in base d. The next window's hash is rolled from "
      "the last in constant time. A different hash rules a shift out. An equal hash is checked "
      "symbol by symbol, because two windows can share one where a symbol's value reaches d.";
}

bool hasSpuriousHit(std::span<const Step> steps) { return steps.back().counters.spurious > 0; }

}  // namespace

Algorithm entry() {
  return {.id = "rabin-karp",
          .title = "Rabin–Karp",
          .course = "CLRS",
          .base = 1,
          .idea =
              "Compare a hash of each window with the pattern's, and compare symbols only where "
              "the two agree.",
          .how =
              "A window of m symbols is read as a number in base d and reduced modulo q. The next "
              "window's hash is rolled from the last in constant time. A different hash rules a "
              "shift out. An equal hash is only a hit: the symbols are compared, and if they "
              "differ it was a spurious hit. About one window in q is one.",
          .cost =
              "Θ(m) preprocessing, n − m + 1 hash tests, and up to m comparisons for each hit: "
              "(n − m + 1)·m at worst.",
          .preprocess_code = kPreprocess,
          .search_code = kSearch,
          .room = {.brackets_above = 1},
          .traits = {.hashes = true, .unit_shifts = true},
          .best = U"aab",
          .worst = U"aaa",
          .bound = everyPairBound,
          .worth_solving = hasSpuriousHit,
          .make = makeEngine<RabinKarp>,
          .family = kEveryShiftFamily,
          .choices = hashChoices(),
          .adapt = adapt};
}

}  // namespace shiftscope::rabin_karp
