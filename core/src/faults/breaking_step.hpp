// Where the two runs stand at one step, and what their numbers are called.
#pragma once

#include <algorithm>

#include "faults/state_paths.hpp"
#include "shiftscope/breaking.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {

class BreakingStep {
 protected:
  using Run = Breaking::Run;

  BreakingStep(const Breaking& breaking, Index step)
      : of_(breaking),
        yours_(breaking.edited_),
        right_(breaking.right_),
        input_(breaking.trace().input()),
        T(input_.problem.text.view()),
        P(input_.problem.pattern),
        n(std::ssize(T)),
        m(std::ssize(P)),
        keywords_(takesKeywords(breaking.trace().algorithm()) ? keywordsOf(input_.problem)
                                                              : std::vector<Symbols>{}),
        your_paths_(yours_),
        right_paths_(right_),
        step_(std::clamp<Index>(step, 0, breaking.size() - 1)),
        last_(std::min<Index>(step_, std::ssize(yours_.log) - 1)),
        parted_(breaking.parting_ && step_ >= breaking.parting_->front()) {
    if (parted_)
      beside_ = std::min<Index>(breaking.parting_->back() + step_ - breaking.parting_->front(),
                                std::ssize(right_.log) - 1);
  }

  [[nodiscard]] bool everParts() const { return of_.parting_.has_value(); }
  [[nodiscard]] std::string keyOf(Index key) const {
    const auto has_key = [key](SymbolView symbols) {
      return symbols.find(static_cast<Symbol>(key)) != SymbolView::npos;
    };
    const bool is_symbol = key > m + 1 && key < 0x110000 &&
                           (has_key(input_.pattern) || has_key(input_.alphabet) ||
                            std::ranges::any_of(input_.more_patterns, has_key));
    return key == kOtherKey ? "other" : is_symbol ? quote(static_cast<Symbol>(key)) : number(key);
  }
  [[nodiscard]] std::string shown(const std::string& name, Index value) const {
    if (name == "K" && value >= 0 && value < std::ssize(keywords_)) return quote(keywords_[value]);
    if (name != "D" && name != "mask")
      return name == "a" || name == "c" ? keyOf(value) : number(value);
    std::string bits;
    for (Index j = 0; j < std::min<Index>(m, 12); ++j) bits += number(value >> j & 1);
    return bits + (m > 12 ? "…" : "");
  }

  const Breaking& of_;
  const Run& yours_;
  const Run& right_;
  const Input& input_;
  const SymbolView T;
  const SymbolView P;
  const Index n;
  const Index m;
  /// Empty for an algorithm that takes one pattern, and so walks no trie.
  const std::vector<Symbols> keywords_;
  const StatePaths your_paths_;
  const StatePaths right_paths_;
  const Index step_;
  /// The last line that has run, which is the step but for the result.
  const Index last_;
  const bool parted_;
  /// The right run's step, once they have parted.
  Index beside_ = -1;
};

}  // namespace shiftscope
