// The good-suffix table, and the words and pictures of its moves. It is built by the Z algorithm on
// the reversed pattern: agree[d] symbols agree from the right when P is moved by d, and the move L
// has compared furthest to the left.
#pragma once

#include "algorithms/jump_matcher.hpp"

namespace shiftscope {

inline constexpr std::string_view kBothTablesCode = R"(
for j ← {0|1} to {m − 1|m}
  Last(P[j]) ← j
for c not in P
  Last(c) ← {−1|0}
L ← 0, R ← 0, j ← {0|1}
for d ← 1 to m
  if d < R
    k ← min(agree[d−L], R − d)
  else k ← 0
  if d + k ≥ R
    while d + k < m and P[{m−1−k−d|m−k−d}] = P[{m−1−k|m−k}]
      k ← k + 1
    L ← d, R ← d + k
  agree[d] ← k
  if d + k < m and good[{m−1−k|m−k}] is empty
    good[{m−1−k|m−k}] ← d
  while d + k = m and j {<|≤} d
    if good[j] is empty
      good[j] ← d
    j ← j + 1
)";

class GoodSuffixMatcher : public JumpMatcher {
 public:
  explicit GoodSuffixMatcher(const Input& given);
  using JumpMatcher::explain;
  struct Setup : JumpMatcher::Setup {
    Index d = kUnset;
    Index k = kUnset;
    Index L = kUnset;
    Index R = kUnset;
  };
  struct Reused {
    Index d, L, R;
  };
  struct SelfCompared {};
  struct Offered {};

  void prepare(auto& rec, Setup& v) {
    enum : Line {
      kReset = 5,
      kForMove,
      kIfSeen,
      kReuse,
      kAfresh,
      kIfOpen,
      kCompare,
      kGrow,
      kFurthest,
      kAgree,
      kIfDiffer,
      kOffer,
      kWhileBorder,
      kIfEmpty,
      kOfferBorder,
      kNextPlace
    };
    JumpMatcher::prepare(rec, v);
    v.L = v.R = v.j = 0;
    rec.ran(kReset);
    Index& d = v.d;
    Index& k = v.k;
    for (d = 1; rec.loop(kForMove, d <= m); ++d) {
      if (rec.test(kIfSeen, d < v.R)) {
        k = std::min(agree_[d - v.L], v.R - d);
        rec.slide(kReuse, k, Reused{d, v.L, v.R});
      } else {
        k = 0;
        rec.ran(kAfresh);
      }
      if (rec.test(kIfOpen, d + k >= v.R)) {
        while (rec.guard(kCompare, d + k < m) &&
               rec.compare(kCompare, m - 1 - k, m - 1 - k - d, SelfCompared{})) {
          ++k;
          rec.ran(kGrow);
        }
        v.L = d;
        v.R = d + k;
        rec.ran(kFurthest);
      }
      agree_[d] = k;
      rec.ran(kAgree);
      if (rec.test(kIfDiffer, d + k < m && good[m - 1 - k] == 0))
        rec.write(kOffer, good, m - 1 - k, d, Offered{});
      while (rec.loop(kWhileBorder, d + k == m && v.j < d)) {
        if (rec.test(kIfEmpty, good[v.j] == 0)) rec.write(kOfferBorder, good, v.j, d, Offered{});
        ++v.j;
        rec.ran(kNextPlace);
      }
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const Setup& v) const;
  void explain(Frame& f, Reused reused) const;
  void explain(Frame& f, SelfCompared) const;
  void explain(Frame& f, Offered) const;

 protected:
  /// Why good[j] is what it is.
  [[nodiscard]] std::string whyGood(Index j) const;
  /// Brackets the symbols right of place `j`, of a pattern at `shift`.
  void bracketGoodSuffix(Frame& f, Index shift, Index j) const;
  /// The shortest move below good[j] that agrees with the suffix but puts P[j] back, as a ghost of
  /// a pattern at `shift`, and a sentence on it. Both are left as they are if there is none.
  void showRejected(Frame& f, Index shift, Index j) const;

  Table& good;

 private:
  [[nodiscard]] std::string suffix(Index from) const { return quote(part(from, m)); }
  /// The copy moved by `d`, and agree[] as far as `known`.
  void showMove(Frame& f, Index d, Index agreeing, Index known) const;
  void refute(Frame& f, Index j, Index d) const;

  std::vector<Index> agree_;
};

}  // namespace shiftscope
