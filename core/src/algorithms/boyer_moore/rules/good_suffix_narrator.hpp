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

  /// The moves of the frame's pattern up to that for a mismatch at place `j`, and why it is that.
  void showGood(Frame& f, Index j) const;
  /// The move by the period after a match.
  void tellResuming(Frame& f) const;

 private:
  [[nodiscard]] std::string suffix(Index from) const { return quote(part(from, m)); }
  /// The copy moved by `d`, and agree[] as far as `known`.
  void showAgreeing(Frame& f, Index d, Index agreeing, Index known) const;
  void refute(Frame& f, Index j, Index d) const;

  const GoodSuffixRule& rule_;
  Table& good_;
};

}  // namespace shiftscope::jumps
