#include "state/editing/consequences.hpp"

#include <algorithm>

#include "files/built_in/examples.hpp"

namespace shiftscope {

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
  if (!same_run || !sameChoices(now, before) || now.options.course != before.options.course)
    dropStockWords(exhibit);
}

}  // namespace shiftscope
