#include "cli/request.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/options.hpp"
#include "files/built_in/examples.hpp"
#include "files/built_in/tours.hpp"
#include "files/document.hpp"
#include "files/texts/code_file.hpp"
#include "shiftscope/comparison.hpp"
#include "shiftscope/keywords.hpp"
#include "shiftscope/mistakes.hpp"
#include "shiftscope/practice.hpp"
#include "state/editing/consequences.hpp"

namespace shiftscope {
namespace {

Symbols literal(const std::string& typed, std::string_view name) {
  if (!isUtf8(typed))
    throw InputError(
        fmt::format("{} is not valid UTF-8. Put it in a file and name its --encoding.", name));
  return normalised(typed);
}

Text announced(const LoadedText& loaded, std::ostream& notices) {
  if (!loaded.notice.empty())
    notices << loaded.notice
            << (loaded.guess.empty() ? "" : " If the encoding is wrong, name it with --encoding.")
            << (loaded.doubts_format ? " If the format is wrong, name it with --text-format.\n"
                                     : "\n");
  return loaded.text;
}

/// The symbols of `name` or of `name`-file, if either is given.
std::optional<Text> symbolsOf(const Arguments& arguments, const std::string& name,
                              std::ostream& notices) {
  arguments.refuseBoth(name, name + "-file");
  if (arguments.has(name)) return literal(arguments.text(name), name);
  if (!arguments.has(name + "-file")) return std::nullopt;
  const std::string path = arguments.text(name + "-file");
  return announced(
      decodeText(readFile(path, kMaxTextFile), path == "-" ? "standard input" : path,
                 name == "--text" ? readingOf(arguments) : ReadAs{arguments.text("--encoding")}),
      notices);
}

void applyForm(const Arguments& arguments, Problem& problem, bool has_algorithm) {
  Options& options = problem.options;
  if (arguments.has("--course")) options.course = findCourse(arguments.text("--course"));
  if (arguments.has("--course") && options.course && !has_algorithm)
    problem.algorithm = firstAlgorithm(*options.course);
  // A comparison is about keywords if one of its algorithms is.
  for (const std::string& id : arguments.has("--algorithms") && !has_algorithm
                                   ? parseAlgorithms(arguments.text("--algorithms"))
                                   : std::vector<std::string>{}) {
    if (takesKeywords(findAlgorithm(id))) problem.algorithm = id;
  }
  if (arguments.has("--mistake"))
    problem.algorithm = findMistake(arguments.text("--mistake")).algorithm;
  problem.algorithm = findAlgorithm(arguments.text("--algorithm", problem.algorithm)).id;
  for (const Choice* choice : choices()) {
    const std::string option = optionOf(*choice);
    if (!arguments.has(option)) continue;
    std::string value = arguments.text(option);
    if (choice->kind == Choice::Kind::Flag && value != kOff) value = kOn;
    // Numbers are read as people type them, such as "+1".
    if (const auto whole = parseNumber(value)) value = std::to_string(*whole);
    try {
      choose(options, *choice, value.empty() ? " " : value);
    } catch (const InputError& error) {
      throw InputError(std::string("--") + error.what(), error.field());
    }
  }
}

void applyPatterns(const Arguments& arguments, Problem& problem, std::ostream& notices) {
  const auto last = symbolsOf(arguments, "--pattern", notices);
  if (!last) return;
  if (!takesKeywords(findAlgorithm(problem.algorithm))) {
    setKeywords(problem, {Symbols(last->view())});
    if (arguments.patterns.size() > 1)
      notices << fmt::format(
          "Note: -p is given {} times, and only the last, {}, is searched for. To search for all "
          "of them, add -a {}.\n",
          arguments.patterns.size(), quote(problem.pattern), keywordAlgorithm().id);
    return;
  }
  if (arguments.has("--pattern-file")) {
    const std::string path = arguments.text("--pattern-file");
    const KeywordFile read = readKeywords(*last, path, keywordFormatOf(arguments));
    if (!read.form.empty())
      notices << read.notice(path == "-" ? "standard input" : path)
              << " To take each line as it stands, add --keyword-format lines.\n";
    return setKeywords(problem, read.keywords);
  }
  std::vector<Symbols> keywords;
  keywords.reserve(arguments.patterns.size());
  for (const std::string& typed : arguments.patterns)
    keywords.push_back(literal(typed, "--pattern"));
  setKeywords(problem, keywords.empty() ? std::vector{Symbols(last->view())} : keywords);
}

/// Returns whether any is given.
bool applyCode(const Arguments& arguments, Problem& problem) {
  arguments.refuseBoth("--code", "--mistake");
  arguments.refuseBoth("--edited", "--mistake");
  arguments.refuseBoth("--code", "--edited");
  if (arguments.has("--mistake")) {
    const Mistake& mistake = findMistake(arguments.text("--mistake"));
    problem.edited_code = listingWith(mistake, problem);
    if (problem.edited_code.empty())
      throw InputError(
          fmt::format("The mistake {} cannot be made in this form of {}. It is one of {}.",
                      mistake.id, problem.algorithm, mistake.algorithm));
  } else if (arguments.has("--code")) {
    const std::string path = arguments.text("--code");
    const LoadedText file = decodeText(readFile(path, kMebibyte), path,
                                       {arguments.text("--encoding"), TextFormat::Plain});
    problem.edited_code = readCode(toUtf8(file.text.view()), problem.algorithm);
  } else if (arguments.has("--edited")) {
    problem.edited_code = toUtf8(literal(arguments.text("--edited"), "--edited"));
    checkCodeLength(problem.edited_code);
    if (!problem.edited_code.ends_with('\n')) problem.edited_code += '\n';
  } else {
    return false;
  }
  return true;
}

/// Says which options have no effect on these algorithms.
void reportUnused(const Arguments& arguments, Problem problem, const std::vector<std::string>& ids,
                  std::ostream& notices) {
  for (const Choice* choice : choices()) {
    const auto used = [&](const std::string& id) {
      problem.algorithm = id;
      return uses(problem, *choice);
    };
    if (!arguments.has(optionOf(*choice)) || std::ranges::any_of(ids, used)) continue;
    notices << fmt::format("Note: {}{} has no effect on {}.\n", optionOf(*choice),
                           choice->letter.empty() ? "" : fmt::format(" (-{})", choice->letter),
                           fmt::join(ids, " or "));
  }
}

/// The algorithms that the command runs.
std::vector<std::string> runBy(const Arguments& arguments, const Exhibit& exhibit) {
  const bool compares = arguments.command == "compare";
  if (compares ? !arguments.has("--algorithms") : exhibit.view == View::Totals)
    return comparableIds(exhibit.problem);
  return compares || isCompared(exhibit.view) ? exhibit.study.algorithms
                                              : std::vector{exhibit.problem.algorithm};
}

void applyPresentation(const Arguments& arguments, Exhibit& exhibit) {
  exhibit.title = toUtf8(fromUtf8(arguments.text("--title", exhibit.title)));
  exhibit.notes = toUtf8(fromUtf8(arguments.text("--notes", exhibit.notes)));
  if (arguments.has("--view")) exhibit.view = findView(arguments.text("--view")).view;
  if (arguments.has("--practice"))
    exhibit.drill =
        static_cast<Drill>(choiceOf(arguments.text("--practice"), kDrillNames, "--practice"));
  if (isCompared(exhibit.view)) setAgainstRival(exhibit.study, exhibit.problem);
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

ReadAs readingOf(const Arguments& arguments) {
  std::string format = arguments.text("--text-format", "auto");
  if (format == "text") format = "plain";
  return {arguments.text("--encoding"),
          static_cast<TextFormat>(choiceOf(format, kTextFormatNames, "--text-format"))};
}

KeywordFormat keywordFormatOf(const Arguments& arguments) {
  return static_cast<KeywordFormat>(choiceOf(arguments.text("--keyword-format", "auto"),
                                             kKeywordFormatNames, "--keyword-format"));
}

Problem formAskedFor(const Arguments& arguments, std::ostream& notices) {
  Problem form;
  applyForm(arguments, form, false);
  reportUnused(arguments, form, {form.algorithm}, notices);
  return form;
}

Lesson takeTour(Arguments& arguments) {
  for (const char* other : {"--example", "--lesson"}) arguments.refuseBoth("--learn", other);
  Lesson tour = lessonOf(findTour(arguments.text("--learn")),
                         findCourse(arguments.text("--course", std::string(kNoCourse))));
  for (const char* used : {"--learn", "--course"}) arguments.values.erase(used);
  return tour;
}

Lesson lessonOf(const Arguments& arguments, Lesson base, std::ostream& notices, bool stored) {
  arguments.refuseBoth("--example", "--lesson");
  if (arguments.has("--learn")) {
    Arguments rest = arguments;
    Lesson tour = takeTour(rest);
    return lessonOf(rest, std::move(tour), notices, true);
  }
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
  applyForm(arguments, problem, stored || arguments.has("--example") || arguments.has("--lesson"));
  if (arguments.has("--alphabet"))
    problem.options.alphabet = literal(arguments.text("--alphabet"), "--alphabet");
  applyPatterns(arguments, problem, notices);
  if (const auto text = symbolsOf(arguments, "--text", notices)) problem.text = *text;
  if (problem.text != before.text || givenKeywords(problem) != givenKeywords(before) ||
      problem.algorithm != before.algorithm) {
    exhibit.position.reset();
    exhibit.stops.clear();
    if (!suits(exhibit.view, findAlgorithm(problem.algorithm))) exhibit.view = View::Full;
  }
  if (applyCode(arguments, problem)) {
    exhibit.view = View::Break;
    exhibit.clock = 0;
  } else if (dropForeignCode(problem, before)) {
    notices << "Note: this form has other pseudocode, so the edit is left out.\n";
  }
  exhibit.study.own_input |= arguments.has("--own-input");
  if (problem != before) dropStockWords(exhibit);
  applyPresentation(arguments, exhibit);
  reportUnused(arguments, problem, runBy(arguments, exhibit), notices);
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
