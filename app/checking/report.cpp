#include "checking/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace shiftscope {

Json findingToJson(const Finding& found) {
  Json json{{"verdict", name(found.verdict)}};
  if (found.isFault()) {
    json["text"] = toUtf8(found.sample.text);
    json["pattern"] = toUtf8(found.sample.patterns.front());
    for (std::size_t k = 1; k < found.sample.patterns.size(); ++k)
      json["more_patterns"].push_back(toUtf8(found.sample.patterns[k]));
    json["expected"] = found.expected;
    json["got"] = found.got;
  }
  if (found.line > 0) json["line"] = found.line;
  if (!found.cause.empty()) json["cause"] = found.cause;
  for (const auto& [n, edited, original] : found.costs)
    json["costs"].push_back({{"n", n}, {"edited", edited}, {"original", original}});
  json["tried"] = found.tried;
  return json;
}

std::string describeInput(const Finding& found) {
  constexpr Index kMost = 70;
  const auto listed = [](std::vector<Index> values) {
    const bool cut = values.size() > 20;
    values.resize(cut ? 20 : values.size());
    return values.empty() ? "nothing"
                          : fmt::format("{}{}", fmt::join(values, " "), cut ? " …" : "");
  };
  std::string lines = "  text      " +
                      (found.sample.text.empty() ? "(empty)" : spell(found.sample.text, kMost)) +
                      "\n";
  for (const Symbols& pattern : found.sample.patterns)
    lines += "  pattern   " + spell(pattern, kMost) + "\n";
  if (found.verdict == Verdict::Slow) return lines;
  return lines + "  expected  " + listed(found.expected) + "\n  got       " + listed(found.got) +
         "\n";
}

std::string describeFault(const ProgramReport& report) {
  const Finding& found = report.finding;
  if (!found.isFault()) return "";
  std::string lines = describeInput(found);
  // A table does not depend on the text, which has the first line.
  if (report.answer == AnswerForm::Table) lines.erase(0, lines.find('\n') + 1);
  for (const Finding::Cost& cost : found.costs)
    lines += fmt::format("  n = {:<7}{:>6} ms\n", grouped(cost.n), cost.edited / 1'000);
  if (found.verdict == Verdict::Crash) lines += found.cause + "\n";
  return lines;
}

Exhibit exhibitOf(const ProgramReport& report) {
  Exhibit exhibit{.problem = report.problem,
                  .view = report.likeness != nullptr ? View::Break : View::Full};
  exhibit.problem.fold = foldCase;
  exhibit.study.own_input = report.likeness != nullptr && report.answer != AnswerForm::Table;
  return exhibit;
}

Json casesToJson(SymbolView alphabet, AnswerForm form) {
  if (form == AnswerForm::Table)
    throw InputError(
        "The cases come with places or counts, not with a table. “shiftscope run” prints tables.");
  Json cases = Json::array();
  for (const Sample& sample : programCases(alphabet))
    cases.push_back({{"text", toUtf8(sample.text)},
                     {"pattern", toUtf8(sample.patterns.front())},
                     {"expected", answerTo(sample, form)}});
  return cases;
}

}  // namespace shiftscope
