// The mistakes that people make, as edits of the pseudocode.
#pragma once

#include "shiftscope/problem.hpp"
#include "shiftscope/step.hpp"

namespace shiftscope {

struct Mistake {
  /// In the listing's markup. It changes the first line of its phase that holds `right`, or the
  /// last. With no `wrong`, the rest of that line goes too.
  struct Edit {
    Phase phase = Phase::Search;
    std::string_view right;
    std::string_view wrong;
    bool last = false;
  };
  std::string_view id;
  std::string_view algorithm;
  std::string_view title;
  /// Why it is tempting, and why it fails.
  std::string_view why;
  std::vector<Edit> edits;
  /// A choice and its value, with which it does no harm.
  std::pair<std::string_view, std::string_view> harmless{};
};

const std::vector<Mistake>& mistakes();
/// Throws an InputError that says where they are listed.
const Mistake& findMistake(std::string_view id);
/// The problem's listing with the mistake in it; empty if it cannot be made in this form.
std::string listingWith(const Mistake& mistake, const Problem& problem);
/// The one that the problem's edited code is, or null.
const Mistake* mistakeIn(const Problem& problem);

}  // namespace shiftscope
