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
first    | z[{0|1}] ← m, L ← {0|1}, R ← {−1|0}  @ z-first=length
first    | z[{0|1}] ← 0, L ← {0|1}, R ← {−1|0}  @ z-first=zero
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

/// The same loop over S = P$T, which has N symbols. Its first m turns are the preprocessing.
inline constexpr std::string_view kJoinedPreprocess = R"(
first    | z[{0|1}] ← N, L ← {0|1}, R ← {−1|0}  @ z-first=length
first    | z[{0|1}] ← 0, L ← {0|1}, R ← {−1|0}  @ z-first=zero
position > for i ← {1|2} to {m − 1|m}
outside  |   if i > R
afresh   |     k ← 0
mirror   |   else k ← min(z[{i−L|i−L+1}], R − i + 1)
open     |   if i + k > R
compare  |     while S[{k|k+1}] = S[i+k]
advance  |       k ← k + 1
box      >     L ← i, R ← i + k − 1
entry    |   z[i] ← k
)";
inline constexpr std::string_view kJoinedSearch = R"(
         | z[{m|m+1}] ← 0, L ← {m|m + 1}, R ← L − 1
position > for i ← m + {1|2} to {N − 1|N}
outside  |   if i > R
afresh   |     k ← 0
mirror   |   else k ← min(z[{i−L|i−L+1}], R − i + 1)
open     |   if i + k > R
compare  |     while i + k {<|≤} N and S[{k|k+1}] = S[i+k]
advance  |       k ← k + 1
box      |     L ← i, R ← i + k − 1
entry    |   z[i] ← k
whole    |   if k = m
report   |     report shift i − m − {1|2}
)";

inline const Listing& joinedListing() {
  static const Listing code({kJoinedPreprocess}, {kJoinedSearch});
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
                    .places = m})),
        joined(has("z-over", "joined")) {}
  struct State {
    Index i = kUnset;
    Index k = kUnset;
    Index L = kUnset;
    Index R = kUnset;
  };
  using Setup = State;

  void prepare(auto& rec, Setup& setup) {
    auto& [i, k, L, R] = setup = {.L = 0, .R = kNone};
    rec.write("first", z, 0, has("z-first", "zero") ? 0 : joined ? m + 1 + n : m, Measured{});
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

  /// Positions are the text's, also where the reader sees those of S.
  [[nodiscard]] State start() const {
    return {.i = 0, .L = joined ? -1 : 0, .R = joined ? -2 : kNone};
  }
  void search(auto& rec, State& state) const {
    const Index last = joined ? n - 1 : n - m;
    for (auto& [i, k, L, R] = state; rec.turn("position", i <= last); ++i) {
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
        const Index most = std::min(m, n - i);
        while (rec.guard("compare", k < most) && rec.compare("compare", i + k, k, Compared{box})) {
          ++k;
          rec.ran("advance");
        }
        state = {i, k, i, i + k - 1};
        rec.length("box", k, Measured{box});
      } else {
        rec.length("open", k, Measured{box});
      }
      if (joined) rec.ran("entry");
      if (rec.test("whole", k == m)) {
        rec.match("report", Found{});
        if (first_only) return;
      }
      if (i < last) rec.shift("position", i + 1, 0, Moved{{i + 1, L, R}});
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
  const bool joined;
};

}  // namespace shiftscope::z
