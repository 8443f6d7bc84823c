// The Z algorithm finds, for each position, how long a prefix of P starts there. Inside the box, a
// stretch already known to equal a prefix, the answer is read from the mirrored place of P.
// Invariant: the box [L, R] is the match that reaches furthest right. Cost: at most 2n comparisons.
//
//   P  a a b a a a b
//   z  7 1 0 2 3 1 0
#pragma once

#include <algorithm>

#include "algorithms/matcher.hpp"

namespace shiftscope::z {

inline constexpr std::string_view kPreprocess = R"(
first    | z[{0|1}] ← m, L ← {0|1}, R ← {−1|0}
position > for i ← {1|2} to {m − 1|m}
outside  |   if i > R
afresh   |     k ← 0
mirror   |   else k ← min(z[{i−L|i−L+1}], R − i + 1)
open     |   if i + k > R
compare  |     while i + k {<|≤} m and P[{k|k+1}] = P[i+k]
advance  |       k ← k + 1
box      >     L ← i, R ← i + k − 1
entry    |   z[i] ← k
)";
inline constexpr std::string_view kSearch = R"(
         | L ← {0|1}, R ← {−1|0}
position > for i ← {0|1} to n − m{| + 1}
outside  |   if i > R
afresh   |     k ← 0
mirror   |   else k ← min(z[{i−L|i−L+1}], R − i + 1)
open     |   if i + k > R
compare  |     while k < m and P[{k|k+1}] = T[i+k]
advance  |       k ← k + 1
box      |     L ← i, R ← i + k − 1
whole    |   if k = m
report   |     report shift i{| − 1}
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

enum : int { kOutside = 1, kEndsInside, kReachesEdge };

/// Position i, and the box as it was on arriving there.
struct Box {
  Index i = 0;
  Index L = 0;
  Index R = kNone;
};
struct Mirrored : Box {};
struct Compared : Box {};
struct Measured : Box {};
struct Moved : Box {};
struct Found {};

class ZAlgorithm : public Matcher {
 public:
  explicit ZAlgorithm(const Input& given)
      : Matcher(given),
        z(addTable({.id = "z",
                    .title = "Z values of the pattern",
                    .notation = "z[·]",
                    .key = "i",
                    .places = m})) {}
  struct State {
    Index i = kUnset;
    Index k = kUnset;
    Index L = kUnset;
    Index R = kUnset;
  };
  using Setup = State;

  void prepare(auto& rec, Setup& setup) {
    auto& [i, k, L, R] = setup = {.L = 0, .R = kNone};
    rec.write("first", z, 0, m, Measured{});
    for (i = 1; rec.test("position", i < m); ++i) {
      const Box box{i, L, R};
      k = knownAt(box);
      rec.test("outside", i > R) ? rec.ran("afresh") : rec.slide("mirror", k, Mirrored{box});
      if (rec.test("open", i + k > R)) {
        while (rec.guard("compare", i + k < m) && rec.compare("compare", i + k, k, Compared{box})) {
          ++k;
          rec.ran("advance");
        }
        setup = {i, k, i, i + k - 1};
        rec.ran("box");
      }
      rec.write("entry", z, i, k, Measured{box});
    }
  }

  static State start() { return {.i = 0, .L = 0, .R = kNone}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, k, L, R] = state; rec.turn("position", i <= n - m); ++i) {
      const Box box{i, L, R};
      if (rec.test("outside", i > R)) {
        k = 0;
        rec.ran("afresh");
      } else {
        k = knownAt(box);
        rec.lookup("mirror", {z, {0, i - L}, kNone, caseOf(box), k}, Mirrored{box});
      }
      if (i + k > R) {
        rec.ran("open");
        compareRightwards(rec, i, k, Compared{box});
        state = {i, k, i, i + k - 1};
        rec.length("box", k, Measured{box});
      } else {
        rec.length("open", k, Measured{box});
      }
      if (rec.test("whole", k == m)) {
        rec.match("report", Found{});
        if (first_only) return;
      }
      if (i < n - m) rec.shift("position", i + 1, 0, Moved{{i + 1, L, R}});
    }
  }

  [[nodiscard]] int caseOf(Box box) const {
    if (box.i > box.R) return kOutside;
    return z[box.i - box.L] <= box.R - box.i ? kEndsInside : kReachesEdge;
  }
  [[nodiscard]] Index knownAt(Box box) const {
    return box.i > box.R ? 0 : std::min(z[box.i - box.L], box.R + 1 - box.i);
  }

  Table& z;
};

}  // namespace shiftscope::z
