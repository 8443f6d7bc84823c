#include "state/editing/consequences.hpp"

#include <algorithm>

#include "files/built_in/examples.hpp"
#include "shiftscope/machine.hpp"
#include "shiftscope/mistakes.hpp"

namespace shiftscope {

bool dropForeignCode(Problem& now, const Problem& before) {
  if (now.edited_code.empty() || now.edited_code != before.edited_code ||
      listingOf(now) == listingOf(before))
    return false;
  // A classic mistake can often be made in the new form too.
  const Mistake* mistake = mistakeIn(before);
  now.edited_code = mistake != nullptr ? listingWith(*mistake, now) : "";
  return now.edited_code.empty();
}

bool sameInput(const Problem& one, const Problem& other) {
  return one.pattern == other.pattern && one.more_patterns == other.more_patterns &&
         one.text == other.text;
}

bool sameChoices(const Problem& one, const Problem& other) {
  return std::ranges::all_of(findAlgorithm(one.algorithm).choices, [&](const Choice& choice) {
    return chosen(one, choice.name) == chosen(other, choice.name);
  });
}

void outdate(Exhibit& exhibit, const Problem& before) {
  const Problem& now = exhibit.problem;
  const Algorithm& algorithm = findAlgorithm(now.algorithm);
  const bool same_run = now.algorithm == before.algorithm && sameInput(now, before);
  if (!same_run) {
    exhibit.position.reset();
    exhibit.clock = 0;
    if (!suits(exhibit.view, algorithm)) exhibit.view = View::Full;
  }
  if (now.edited_code != before.edited_code && exhibit.view == View::Break) exhibit.clock = 0;
  if (!same_run || !sameChoices(now, before) || now.options.course != before.options.course ||
      now.edited_code != before.edited_code)
    dropStockWords(exhibit);
}

}  // namespace shiftscope
