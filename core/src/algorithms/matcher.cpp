#include "algorithms/matcher.hpp"

#include "words/wording.hpp"

namespace shiftscope {

std::vector<SymbolView> comparedKeywords(const Input& input) {
  std::vector<SymbolView> all{input.pattern};
  all.insert(all.end(), input.more_patterns.begin(), input.more_patterns.end());
  return all;
}

Matcher::Matcher(const Input& given)
    : input(given),
      T(given.text.view()),
      P(given.pattern),
      n(std::ssize(T)),
      m(std::ssize(P)),
      first_only(given.problem.options.first),
      code(given.problem, given.base) {}

Table& Matcher::addTable(TableInfo info, bool listed) {
  info.notation = withNames(info.notation, input.problem);
  Table& table = tables_.emplace_back(std::move(info), input);
  if (listed) listed_.push_back(&table);
  return table;
}

}  // namespace shiftscope
