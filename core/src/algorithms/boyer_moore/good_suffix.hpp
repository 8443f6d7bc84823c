// The good-suffix table, and the words and pictures of its moves. It is built by the Z algorithm on
// the reversed pattern: agree[d] symbols agree from the right when P is moved by d, and the move L
// has compared furthest to the left.
#pragma once

#include "algorithms/boyer_moore/jump_matcher.hpp"

namespace shiftscope {

inline constexpr std::string_view kAgreeCode = R"(
reset    | L ← 0, R ← 0, j ← {0|1}      @ good-suffix=strong
reset    | L ← 0, R ← 0, j ← {m − 1|m}  @ good-suffix=weak
move     > for d ← 1 to m
seen     |   if d < R
reuse    |     k ← min(agree[d−L], R − d)
afresh   |   else k ← 0
open     |   if d + k ≥ R
compare  |     while d + k < m and P[{m−1−k−d|m−k−d}] = P[{m−1−k|m−k}]
advance  |       k ← k + 1
furthest |     L ← d, R ← d + k
agree    |   agree[d] ← k
)";
/// Each of these ends the loop over d.
inline constexpr std::string_view kStrongRuleCode = R"(
differs |   if d + k < m and good[{m−1−k|m−k}] is empty
offer   |     good[{m−1−k|m−k}] ← d
border  >   while d + k = m and j {<|≤} d
empty   |     if good[j] is empty
fill    |       good[j] ← d
next    |     j ← j + 1
)";
inline constexpr std::string_view kWeakRuleCode = R"(
fits >   while j ≥ {0|1} and (d + k = m or j ≥ {m − 1|m} − k)
fill |     good[j] ← d, j ← j − 1
)";
/// Without the table, Galil's rule still needs this much of it.
inline constexpr std::string_view kPeriodCode = R"(
period | g ← least move, P agreeing with itself
)";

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
      if (has("galil")) rec.slide("period", m - (v.g = period_), Periodic{});
      return;
    }
    v.L = v.R = 0;
    v.j = weak_ ? m - 1 : 0;
    rec.ran("reset");
    for (v.d = 1; rec.test("move", v.d <= m); ++v.d) {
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
  /// Finds k = agree[d].
  void measure(auto& rec, Setup& v) {
    const Index d = v.d;
    Index& k = v.k;
    if (rec.test("seen", d < v.R)) {
      k = std::min(agree_[d - v.L], v.R - d);
      rec.slide("reuse", k, Reused{d, v.L, v.R});
    } else {
      k = 0;
      rec.ran("afresh");
    }
    if (rec.test("open", d + k >= v.R)) {
      while (rec.guard("compare", d + k < m) &&
             rec.compare("compare", m - 1 - k, m - 1 - k - d, SelfCompared{})) {
        ++k;
        rec.ran("advance");
      }
      v.L = d;
      v.R = d + k;
      rec.ran("furthest");
    }
    agree_[d] = k;
    rec.ran("agree");
  }
  void offerStrongly(auto& rec, Setup& v) {
    const Index d = v.d;
    const Index j = m - 1 - v.k;
    if (rec.test("differs", hasEntry(j) && d + v.k < m && goodMove(j) == 0))
      rec.write("offer", good, entryOf(j), d, j, Offered{});
    while (rec.test("border", d + v.k == m && v.j < d && hasEntry(v.j))) {
      if (rec.test("empty", goodMove(v.j) == 0))
        rec.write("fill", good, entryOf(v.j), d, v.j, Offered{});
      ++v.j;
      rec.ran("next");
    }
  }
  void offerWeakly(auto& rec, Setup& v) {
    while (rec.test("fits", v.j >= 0 && (v.d + v.k == m || v.j >= m - 1 - v.k)))
      rec.write("fill", good, v.j--, v.d, Offered{});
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
