// Rabin–Karp reads each window of m symbols as a number in base d, modulo q, and compares symbols
// only where that hash equals the pattern's.
// Invariant: t is the hash of the window at shift s. Cost: n − m + 1 hash tests, and up to m
// comparisons for each hit.
//
//   T  2 3 5 9 0 2 3 1 4 1 5 2 6 7 3 9 9     P = 31415, q = 13, p = 7
//   t  8 9 3 11 0 1 7 8 4 5 10 11 7          a match at 6, a spurious hit at 12
#pragma once

#include <utility>

#include "algorithms/matcher.hpp"
#include "shiftscope/hashing.hpp"

namespace shiftscope::rabin_karp {

inline constexpr std::string_view kPreprocess = R"(
one      | h ← 1 mod q                        @ modulus≠none
one      | h ← 1                              @ modulus=none
exponent > for j ← 1 to m − 1
power    |   h ← (d·h) mod q                  @ modulus≠none
power    |   h ← d·h                          @ modulus=none
zero     | p ← 0, t ← 0
pattern  > for j ← {0|1} to {m − 1|m}         @ powers=falling
pattern  > for j ← {m − 1|m} down to {0|1}    @ powers=rising
hash-p   |   p ← (d·p + P[j]) mod q           @ modulus≠none
hash-p   |   p ← d·p + P[j]                   @ modulus=none
fits     | if m ≤ n
window   >   for j ← {0|1} to {m − 1|m}       @ powers=falling
window   >   for j ← {m − 1|m} down to {0|1}  @ powers=rising
hash-t   |     t ← (d·t + T[j]) mod q         @ modulus≠none
hash-t   |     t ← d·t + T[j]                 @ modulus=none
)";
inline constexpr std::string_view kSearch = R"(
shift    > for s ← 0 to n − m
test     |   if t = p
start    |     j ← {0|1}
compare  |     while j {<|≤} m and P[j] = T[s+j]
advance  |       j ← j + 1
whole    |     if j {=|>} m
report   |       report shift s
spurious |     else spurious hit
more     >   if s < n − m
roll     |     t ← (d·(t − T[{s|s+1}]·h) + T[{s+m|s+m+1}]) mod q  @ powers=falling modulus≠none
roll     |     t ← d·(t − T[{s|s+1}]·h) + T[{s+m|s+m+1}]          @ powers=falling modulus=none
roll     |     t ← ((t − T[{s|s+1}])·r + T[{s+m|s+m+1}]·h) mod q  @ powers=rising modulus≠none
roll     |     t ← (t − T[{s|s+1}])/d + T[{s+m|s+m+1}]·h          @ powers=rising modulus=none
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

struct Power {
  Index exponent, before;
};
struct Horner {
  bool of_text;
  Index j, before;
};
struct Tested {};
struct Compared {};
struct Found {};
struct Spurious {
  Index j;
};
struct Rolled {};
struct Moved {};

class RabinKarp : public Matcher {
 public:
  explicit RabinKarp(const Input& given) : Matcher(given), hash(given) {}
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
    v.h = hash.append(0, 1);
    m == 1 ? rec.hash("one", v.h, kNone, Power{0, v.h}) : rec.ran("one");
    for (v.j = 1; rec.test("exponent", v.j < m); ++v.j) {
      const Index before = std::exchange(v.h, hash.append(v.h, 0));
      rec.hash("power", v.h, kNone, Power{v.j, before});
    }
    v.p = v.t = 0;
    rec.ran("zero");
    for (Index k = 0; v.j = nth(k) + input.base, rec.test("pattern", k < m); ++k) {
      const Index j = nth(k);
      const Index before = std::exchange(v.p, hash.append(v.p, hash.value(P[j])));
      rec.hash("hash-p", v.p, kNone, Horner{false, j, before});
    }
    pattern_hash = v.p;
    if (!rec.test("fits", m <= n)) return;
    for (Index k = 0; v.j = nth(k) + input.base, rec.test("window", k < m); ++k) {
      const Index j = nth(k);
      const Index before = std::exchange(v.t, hash.append(v.t, hash.value(T[j])));
      rec.hash("hash-t", v.t, j, Horner{true, j, before});
    }
    first_t_ = v.t;
  }

  [[nodiscard]] State start() const { return {0, first_t_}; }
  void search(auto& rec, State& state) const {
    for (auto& [s, t, j] = state; rec.turn("shift", s <= n - m); ++s) {
      if (rec.testHash("test", t, pattern_hash, Tested{})) {
        j = 0;
        rec.ran("start");
        compareRightwards(rec, s, j, Compared{});
        if (rec.test("whole", j == m)) {
          rec.match("report", Found{});
          if (first_only) return;
        } else {
          rec.spurious("spurious", Spurious{j});
        }
      }
      rec.ran("more");
      if (s < n - m) {
        t = hash.roll(t, T[s], T[s + m]);
        rec.hash("roll", t, s, s + m, Rolled{});
        rec.shift("shift", s + 1, 0, Moved{});
      }
    }
  }

  /// The place that Horner's rule takes in k-th.
  [[nodiscard]] Index nth(Index k) const { return hash.rising() ? m - 1 - k : k; }

  const Hasher hash;
  /// Once preprocessing has it.
  Index pattern_hash = 0;

 private:
  Index first_t_ = 0;
};

}  // namespace shiftscope::rabin_karp
