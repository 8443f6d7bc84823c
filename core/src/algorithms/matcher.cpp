#include "algorithms/matcher.hpp"

namespace shiftscope {

Matcher::Matcher(const Input& given)
    : input(given),
      T(given.text.view()),
      P(given.pattern),
      n(std::ssize(T)),
      m(std::ssize(P)),
      first_only(given.problem.options.first) {}

Table& Matcher::addTable(TableInfo info) {
  Table& table = tables_.emplace_back(std::move(info), input);
  listed_.push_back(&table);
  return table;
}

std::string Matcher::t(Index i) const {
  return fmt::format("T[{}] = {}", at(i), spell(input.problem.text.view()[i]));
}

std::string Matcher::p(Index j) const {
  return fmt::format("P[{}] = {}", at(j), spell(input.problem.pattern[j]));
}

SymbolView Matcher::part(Index begin, Index end) const {
  return SymbolView(input.problem.pattern).substr(begin, end - begin);
}

void Matcher::tellComparison(Frame& f) const {
  const Step& step = f.step;
  const bool searching = step.phase == Phase::Search;
  const Symbol upper = (searching ? input.problem.text.view() : part(0, m))[step.i];
  const Symbol lower = input.problem.pattern[step.j];
  std::string remark;
  if (step.equal && upper != lower) remark = ", ignoring case";
  if (!step.equal && glyph(lower).starts_with("U+")) {
    remark = fmt::format(": the pattern has a {} here", invisibleName(lower));
  } else if (!step.equal && glyph(upper).starts_with("U+")) {
    remark = fmt::format(", a {}", invisibleName(upper));
  }
  f.headline = fmt::format("{} {} {}{}.", p(step.j), step.equal ? "equals" : "differs from",
                           searching ? t(step.i) : p(step.i), remark);
  f.pairs.push_back({step.j, step.j + 1, step.equal ? Tone::Equal : Tone::Differ});
}

void Matcher::tellMatch(Frame& f) const {
  const Index s = f.step.shift;
  f.headline = fmt::format("Match at shift {}.", s);
  f.reason = fmt::format("The whole pattern equals T[{}..{}]; the shift counts the {} to its left.",
                         at(s), at(s + m - 1), counted(s, "symbol"));
  f.variables = {{"shift s", s}};
}

void Matcher::tellShift(Frame& f) const {
  f.headline = fmt::format("The pattern moves {} to shift {}.", counted(f.step.value, "place"),
                           f.step.shift);
  f.variables = {{"shift s", f.step.shift - f.step.value, f.step.shift}};
  if (f.step.shift > n - m)
    f.reason = "It now hangs over the end of the text, so no match is left.";
}

std::string Matcher::progressRightwards(const Step& step) const {
  if (!step.equal)
    return fmt::format("One difference is enough: shift {} is not a match.", step.shift);
  if (step.j == m - 1) return "That was the pattern's last symbol, and none differed.";
  return fmt::format("{} of {} symbols agree so far, so go on to the right.", step.j + 1, m);
}

std::string Matcher::progressLeftwards(const Step& step) const {
  if (!step.equal) return progressRightwards(step);
  if (step.j == 0) return "That was the pattern's first symbol, and none differed.";
  return fmt::format("{} of {} symbols agree so far, so go on to the left.", m - step.j, m);
}

void Matcher::showPattern(Frame& f) const {
  f.upper = {"P", input.problem.pattern, {}};
  f.lower.reset();
  f.matches = nullptr;
  f.spurious = nullptr;
}

void Matcher::showCopy(Frame& f, Index shift, Span agreed) const {
  showPattern(f);
  f.lower = Strip{"copy", input.problem.pattern, {}};
  f.shift = shift;
  f.pairs.insert(f.pairs.begin(), {agreed.begin, agreed.end, Tone::Known});
}

Bound everyPairBound(const Problem& problem) {
  const Index m = std::ssize(problem.pattern);
  return {"(n − m + 1)·m", std::max<Index>(problem.text.size() - m + 1, 0) * m};
}
Bound twiceTheTextBound(const Problem& problem) { return {"2n", 2 * problem.text.size()}; }
Bound onceTheTextBound(const Problem& problem) { return {"n", problem.text.size()}; }

}  // namespace shiftscope
