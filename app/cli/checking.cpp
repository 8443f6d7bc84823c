#include "cli/checking.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <ostream>

#include "cli/request.hpp"
#include "files/disk.hpp"
#include "files/json_input.hpp"
#include "files/lessons/lesson_file.hpp"
#include "shiftscope/breaking.hpp"

namespace shiftscope {
namespace {

constexpr int kFaultStatus = 3;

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

void printInput(std::ostream& out, const Finding& found) {
  constexpr Index kMost = 70;
  const auto listed = [](std::vector<Index> values) {
    const bool cut = values.size() > 20;
    values.resize(cut ? 20 : values.size());
    return values.empty() ? "nothing"
                          : fmt::format("{}{}", fmt::join(values, " "), cut ? " …" : "");
  };
  out << "  text      " << (found.sample.text.empty() ? "(empty)" : spell(found.sample.text, kMost))
      << '\n';
  for (const Symbols& pattern : found.sample.patterns)
    out << "  pattern   " << spell(pattern, kMost) << '\n';
  if (found.verdict == Verdict::Slow) return;
  out << "  expected  " << listed(found.expected) << "\n  got       " << listed(found.got) << '\n';
}

void printFinding(std::ostream& out, const Breaking& run) {
  const Finding& found = run.finding();
  out << name(found.verdict) << ": "
      << (found.isFault() || found.tried == 1
              ? run.verdict()
              : "None of " + grouped(found.tried) + " inputs showed a fault.")
      << '\n';
  if (!found.isFault()) return;
  printInput(out, found);
  for (const auto& [n, edited, original] : found.costs)
    out << fmt::format("  n = {:<4}{:>10} lines, against {}\n", n, grouped(edited),
                       grouped(original));
  if (found.verdict == Verdict::OutOfRange)
    out << "Line " << found.line << " " << found.cause << ".\n";
  if (run.mistake() != nullptr) out << run.mistake()->why << '\n';
}

}  // namespace

int checkCommand(const Arguments& arguments, const Console& console) {
  constexpr std::array<std::string_view, 2> kFormats{"text", "json"};
  const bool json = choiceOf(arguments.text("--format", "text"), kFormats, "--format") == 1;
  const std::string path = arguments.text("--output");
  if (arguments.has("--output") && endingOf(path) != ".shiftscope")
    throw InputError("The result is saved as a lesson, so “" + path + "” must end in .shiftscope.");
  const Lesson lesson = lessonOf(arguments, {{Exhibit{}}}, console.err);
  Exhibit exhibit = lesson.exhibits[lesson.current];
  if (exhibit.problem.edited_code.empty())
    throw InputError("There is nothing to check. Give --code FILE or --mistake ID.");
  if (exhibit.problem.pattern.empty() && !exhibit.study.own_input) {
    const Symbols letters = chosen(exhibit.problem, "values") == "digits"
                                ? U"12"
                                : exhibit.problem.options.alphabet + U"ab";
    exhibit.problem = withSample(exhibit.problem, {letters.substr(0, 2), {letters.substr(0, 1)}});
  }
  const Breaking run(exhibit.problem, exhibit.study.own_input);
  if (run.error()) throw InputError(run.error()->what());
  if (json) console.out << dump(findingToJson(run.finding())) << '\n';
  if (!json) printFinding(console.out, run);
  if (!path.empty()) {
    exhibit.problem = run.trace().problem();
    exhibit.view = View::Break;
    writeFile(path, lessonToJson({{exhibit}}));
    console.err << "Wrote " << path << '\n';
  }
  return run.finding().isFault() ? kFaultStatus : 0;
}

}  // namespace shiftscope
