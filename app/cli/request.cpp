#include "cli/request.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/options.hpp"
#include "files/document.hpp"
#include "files/examples.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

Symbols literal(const Arguments& arguments, std::string_view name) {
  const std::string typed = arguments.text(name);
  if (!isUtf8(typed))
    throw InputError(
        fmt::format("{} is not valid UTF-8. Put it in a file and name its --encoding.", name));
  return normalised(typed);
}

Text announced(const LoadedText& loaded, std::ostream& notices) {
  if (!loaded.notice.empty())
    notices << loaded.notice
            << (loaded.guess.empty() ? "\n"
                                     : " If the encoding is wrong, name it with --encoding.\n");
  return loaded.text;
}

/// The symbols of `name` or of `name`-file, if either is given.
std::optional<Text> symbolsOf(const Arguments& arguments, const std::string& name,
                              std::ostream& notices) {
  arguments.refuseBoth(name, name + "-file");
  if (arguments.has(name)) return literal(arguments, name);
  if (!arguments.has(name + "-file")) return std::nullopt;
  const std::string path = arguments.text(name + "-file");
  return announced(decodeText(readFile(path, kMaxTextFile), path == "-" ? "standard input" : path,
                              arguments.text("--encoding")),
                   notices);
}

void applyOptions(const Arguments& arguments, Options& options) {
  options.first |= arguments.has("--first");
  options.ignore_case |= arguments.has("--ignore-case");
  options.galil |= arguments.has("--galil");
  if (arguments.has("--alphabet")) options.alphabet = literal(arguments, "--alphabet");
  if (arguments.has("--index-base"))
    options.index_base = static_cast<int>(arguments.whole("--index-base", 0, 0, 1));
  if (arguments.has("--radix")) options.radix = arguments.whole("--radix", 0, 1, kMaxHashParameter);
  options.modulus = arguments.whole("--modulus", options.modulus, 1, kMaxHashParameter);
  if (arguments.has("--values"))
    options.values =
        static_cast<Values>(choiceOf(arguments.text("--values"), kValuesNames, "--values"));
}

void applyPresentation(const Arguments& arguments, Exhibit& exhibit) {
  exhibit.title = toUtf8(fromUtf8(arguments.text("--title", exhibit.title)));
  exhibit.notes = toUtf8(fromUtf8(arguments.text("--notes", exhibit.notes)));
  if (arguments.has("--view")) exhibit.view = findView(arguments.text("--view")).view;
  if (arguments.has("--practice"))
    exhibit.drill =
        static_cast<Drill>(choiceOf(arguments.text("--practice"), kDrillNames, "--practice"));
  if (arguments.has("--algorithms"))
    exhibit.study.algorithms = parseAlgorithms(arguments.text("--algorithms"));
  GrowthPlan& growth = exhibit.study.growth;
  if (arguments.has("--against"))
    growth.axis =
        static_cast<GrowthAxis>(choiceOf(arguments.text("--against"), kAxisNames, "--against"));
  if (arguments.has("--inputs"))
    growth.family =
        static_cast<InputFamily>(choiceOf(arguments.text("--inputs"), kFamilyNames, "--inputs"));
  growth.symbols = arguments.whole("--symbols", growth.symbols, 2, kMaxGrowthSymbols);
  if (arguments.command == "export")
    growth.seed = arguments.whole("--seed", static_cast<Index>(growth.seed), 0, kLargestSeed);
}

}  // namespace

Lesson lessonOf(const Arguments& arguments, Lesson base, std::ostream& notices) {
  arguments.refuseBoth("--example", "--lesson");
  if (arguments.text("--text-file") == "-" && arguments.text("--pattern-file") == "-") {
    throw InputError("Standard input can give the text or the pattern, not both.");
  }
  Lesson lesson = std::move(base);
  if (arguments.has("--example")) lesson = {{findExample(arguments.text("--example")).exhibit}};
  if (arguments.has("--lesson")) lesson = loadLesson(arguments.text("--lesson"));
  lesson.current =
      arguments.whole("--problem", lesson.current + 1, 1, std::ssize(lesson.exhibits)) - 1;

  Exhibit& exhibit = lesson.exhibits[lesson.current];
  const Problem before = exhibit.problem;
  Problem& problem = exhibit.problem;
  problem.algorithm = findAlgorithm(arguments.text("--algorithm", problem.algorithm)).id;
  applyOptions(arguments, problem.options);
  if (const auto pattern = symbolsOf(arguments, "--pattern", notices))
    problem.pattern = pattern->view();
  if (const auto text = symbolsOf(arguments, "--text", notices)) problem.text = *text;
  if (problem.text != before.text || problem.pattern != before.pattern ||
      problem.algorithm != before.algorithm) {
    exhibit.position.reset();
    if (!suits(exhibit.view, findAlgorithm(problem.algorithm))) exhibit.view = View::Full;
  }
  if (problem != before) dropStockWords(exhibit);
  applyPresentation(arguments, exhibit);
  return lesson;
}

std::vector<std::string> parseAlgorithms(std::string_view list) {
  std::vector<std::string> ids;
  for (bool more = true; more;) {
    const auto comma = list.find(',');
    std::string id(list.substr(0, comma));
    std::erase(id, ' ');
    ids.emplace_back(findAlgorithm(id).id);
    more = comma != std::string_view::npos;
    list.remove_prefix(more ? comma + 1 : 0);
  }
  return ids;
}

}  // namespace shiftscope
