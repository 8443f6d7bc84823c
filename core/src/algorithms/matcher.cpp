#include "algorithms/matcher.hpp"

namespace shiftscope {

Matcher::Matcher(const Input& given)
    : Narrator(given), first_only(given.problem.options.first), code(given.problem, given.base) {}

Table& Matcher::addTable(TableInfo info, bool listed) {
  info.notation = withNames(info.notation, input.problem);
  Table& table = tables_.emplace_back(std::move(info), input);
  if (!listed) return table;
  listed_.push_back(&table);
  defineTable(table, table.info().definition);
  return table;
}

Bound everyPairBound(const Problem& problem) {
  const Index m = std::ssize(problem.pattern);
  return {"(n − m + 1)·m", std::max<Index>(problem.text.size() - m + 1, 0) * m};
}
Bound twiceTheTextBound(const Problem& problem) { return {"2n", 2 * problem.text.size()}; }
Bound onceTheTextBound(const Problem& problem) { return {"n", problem.text.size()}; }

}  // namespace shiftscope
