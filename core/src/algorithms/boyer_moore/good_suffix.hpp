// The good-suffix table, and the words and pictures of its moves. It is built by the Z algorithm on
// the reversed pattern: agree[d] symbols agree from the right when P is moved by d, and the move L
// has compared furthest to the left.
#pragma once

#include "algorithms/boyer_moore/jump_matcher.hpp"

namespace shiftscope {

inline constexpr std::string_view kBothTablesCode = R"(
«bad-symbol=off:|for j ← {0|1} to {m − 1|m}»
«bad-symbol=off:|  Last(P[j]) ← j»
«bad-symbol=off:|for c not in P»
«bad-symbol=off:|  Last(c) ← {−1|0}»
«bad-symbol=nearest:for j ← {0|1} to {m − 1|m}»
«bad-symbol=nearest:  prev[j] ← last P[j] before j, else {−1|0}»
«good-suffix=off:«galil:g ← least move, P agreeing with itself»»
«good-suffix=off:|L ← 0, R ← 0, j ← «good-suffix=weak:{m − 1|m}|{0|1}»»
«good-suffix=off:|for d ← 1 to m»
«good-suffix=off:|  if d < R»
«good-suffix=off:|    k ← min(agree[d−L], R − d)»
«good-suffix=off:|  else k ← 0»
«good-suffix=off:|  if d + k ≥ R»
«good-suffix=off:|    while d + k < m and P[{m−1−k−d|m−k−d}] = P[{m−1−k|m−k}]»
«good-suffix=off:|      k ← k + 1»
«good-suffix=off:|    L ← d, R ← d + k»
«good-suffix=off:|  agree[d] ← k»
«good-suffix=strong:  if d + k < m and good[{m−1−k|m−k}] is empty»
«good-suffix=strong:    good[{m−1−k|m−k}] ← d»
«good-suffix=strong:  while d + k = m and j {<|≤} d»
«good-suffix=strong:    if good[j] is empty»
«good-suffix=strong:      good[j] ← d»
«good-suffix=strong:    j ← j + 1»
«good-suffix=weak:  while j ≥ {0|1} and (d + k = m or j ≥ {m − 1|m} − k)»
«good-suffix=weak:    good[j] ← d, j ← j − 1»
)";
inline constexpr Line kLinesOfBothTables = 25;

class GoodSuffixMatcher : public JumpMatcher {
 public:
  /// With `by_count`, the tables are Horspool's and one that is keyed by the matched symbols.
  GoodSuffixMatcher(const Input& given, bool by_count);
  using JumpMatcher::explain;
  struct Setup : JumpMatcher::Setup {
    Index d = kUnset;
    Index k = kUnset;
    Index L = kUnset;
    Index R = kUnset;
    Index g = kUnset;
  };
  struct Reused {
    Index d, L, R;
  };
  struct SelfCompared {};
  struct Offered {};
  struct Periodic {};

  [[nodiscard]] std::vector<Variable> variables(const Setup& v) const;
  void explain(Frame& f, Reused reused) const;
  void explain(Frame& f, SelfCompared) const;
  void explain(Frame& f, Offered) const;
  void explain(Frame& f, Periodic) const;

 protected:
  /// The table; without that rule, the period if Galil's rule needs it.
  void prepareMoves(auto& rec, Setup& v) {
    if (!by_suffix) {
      if (has("galil")) rec.slide(kFindPeriod, m - (v.g = period_), Periodic{});
      return;
    }
    v.L = v.R = 0;
    v.j = weak_ ? m - 1 : 0;
    rec.ran(kReset);
    for (v.d = 1; rec.loop(kForMove, v.d <= m); ++v.d) {
      measure(rec, v);
      weak_ ? offerWeakly(rec, v) : offerStrongly(rec, v);
    }
  }

  /// The least move after which the pattern agrees with itself.
  [[nodiscard]] Index period() const { return period_; }
  /// The entry for a mismatch at place `j`, and its move.
  [[nodiscard]] Entry entryOf(Index j) const { return {0, by_count_ ? m - 2 - j : j}; }
  [[nodiscard]] Index goodMove(Index j) const { return good.at(entryOf(j)); }
  /// Why that move is what it is.
  [[nodiscard]] std::string whyGood(Index j) const;
  /// Brackets the symbols right of place `j`, of a pattern at `shift`.
  void bracketGoodSuffix(Frame& f, Index shift, Index j) const;
  /// The shortest move below that which agrees with the suffix but puts P[j] back, as a ghost of
  /// a pattern at `shift`, and a sentence on it. Both are left as they are if there is none.
  void showRejected(Frame& f, Index shift, Index j) const;
  /// The move by the period after a match.
  void tellResuming(Frame& f) const;

  const bool by_suffix;
  Table& good;

 private:
  enum : Line {
    kFindPeriod = 7,
    kReset,
    kForMove,
    kIfSeen,
    kReuse,
    kAfresh,
    kIfOpen,
    kSelfCompare,
    kGrow,
    kFurthest,
    kAgree,
    kIfDiffer,
    kOffer,
    kWhileBorder,
    kIfEmpty,
    kOfferBorder,
    kNextPlace,
    kWhileFits,
    kOfferWeak
  };

  /// Finds k = agree[d].
  void measure(auto& rec, Setup& v) {
    const Index d = v.d;
    Index& k = v.k;
    if (rec.test(kIfSeen, d < v.R)) {
      k = std::min(agree_[d - v.L], v.R - d);
      rec.slide(kReuse, k, Reused{d, v.L, v.R});
    } else {
      k = 0;
      rec.ran(kAfresh);
    }
    if (rec.test(kIfOpen, d + k >= v.R)) {
      while (rec.guard(kSelfCompare, d + k < m) &&
             rec.compare(kSelfCompare, m - 1 - k, m - 1 - k - d, SelfCompared{})) {
        ++k;
        rec.ran(kGrow);
      }
      v.L = d;
      v.R = d + k;
      rec.ran(kFurthest);
    }
    agree_[d] = k;
    rec.ran(kAgree);
  }
  void offerStrongly(auto& rec, Setup& v) {
    const Index d = v.d;
    const Index j = m - 1 - v.k;
    if (rec.test(kIfDiffer, hasEntry(j) && d + v.k < m && goodMove(j) == 0))
      rec.write(kOffer, good, entryOf(j), d, j, Offered{});
    while (rec.loop(kWhileBorder, d + v.k == m && v.j < d && hasEntry(v.j))) {
      if (rec.test(kIfEmpty, goodMove(v.j) == 0))
        rec.write(kOfferBorder, good, entryOf(v.j), d, v.j, Offered{});
      ++v.j;
      rec.ran(kNextPlace);
    }
  }
  void offerWeakly(auto& rec, Setup& v) {
    while (rec.loop(kWhileFits, v.j >= 0 && (v.d + v.k == m || v.j >= m - 1 - v.k)))
      rec.write(kOfferWeak, good, v.j--, v.d, Offered{});
  }

  [[nodiscard]] bool hasEntry(Index j) const { return entryOf(j).place >= 0; }
  [[nodiscard]] std::string suffix(Index from) const { return quote(part(from, m)); }
  /// The copy moved by `d`, and agree[] as far as `known`.
  void showMove(Frame& f, Index d, Index agreeing, Index known) const;
  void refute(Frame& f, Index j, Index d) const;

  bool by_count_;
  bool weak_;
  Index period_ = 1;
  std::vector<Index> agree_;
};

}  // namespace shiftscope
