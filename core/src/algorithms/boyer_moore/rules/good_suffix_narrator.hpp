// The words and pictures of the good-suffix rule's moves.
#pragma once

#include <string>

#include "algorithms/boyer_moore/rules/good_suffix.hpp"
#include "narration/narrator.hpp"

namespace shiftscope::jumps {

class GoodSuffixNarrator : public Narrator {
 public:
  GoodSuffixNarrator(const Narrator& owner, const GoodSuffixRule& rule);

  /// `all` holds those of the table of last places.
  [[nodiscard]] std::vector<Variable> variables(const GoodSuffixRule::Setup& v,
                                                std::vector<Variable> all) const;
  void explain(Frame& f, Reused reused) const;
  void explain(Frame& f, SelfCompared) const;
  void explain(Frame& f, Offered) const;
  void explain(Frame& f, Periodic) const;

  /// Why the move after a mismatch at place `j` is what it is.
  [[nodiscard]] std::string whyGood(Index j) const;
  /// Brackets the symbols right of place `j`, of a pattern at `shift`.
  void bracketGoodSuffix(Frame& f, Index shift, Index j) const;
  /// The shortest move below that which agrees with the suffix but puts P[j] back, as a ghost of
  /// a pattern at `shift`, and a sentence on it. Both are left as they are if there is none.
  void showRejected(Frame& f, Index shift, Index j) const;
  /// The move by the period after a match.
  void tellResuming(Frame& f) const;

 private:
  [[nodiscard]] std::string suffix(Index from) const { return quote(part(from, m)); }
  /// The copy moved by `d`, and agree[] as far as `known`.
  void showMove(Frame& f, Index d, Index agreeing, Index known) const;
  void refute(Frame& f, Index j, Index d) const;

  const GoodSuffixRule& rule_;
  Table& good_;
};

}  // namespace shiftscope::jumps
