#include "cli/checking.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <ostream>

#include "checking/report.hpp"
#include "checking/subjects.hpp"
#include "cli/request.hpp"
#include "files/disk.hpp"
#include "files/json_input.hpp"
#include "files/lessons/lesson_file.hpp"
#include "shiftscope/breaking.hpp"

namespace shiftscope {
namespace {

constexpr int kFaultStatus = 3;

void printFinding(std::ostream& out, const Breaking& run) {
  const Finding& found = run.finding();
  out << name(found.verdict) << ": "
      << (found.isFault() || found.tried == 1
              ? run.verdict()
              : "None of " + grouped(found.tried) + " inputs showed a fault.")
      << '\n';
  if (!found.isFault()) return;
  out << describeInput(found);
  for (const auto& [n, edited, original] : found.costs)
    out << fmt::format("  n = {:<4}{:>10} lines, against {}\n", n, grouped(edited),
                       grouped(original));
  if (found.verdict == Verdict::OutOfRange)
    out << "Line " << found.line << " " << found.cause << ".\n";
  if (run.mistake() != nullptr) out << run.mistake()->why << '\n';
}

/// Returns the lesson's problem, and sets the finding.
Exhibit checkCode(const Arguments& arguments, const Console& console, bool json, Finding& found) {
  for (const char* option : {"--function", "--input", "--answer"}) {
    if (arguments.has(option))
      throw InputError(fmt::format("{} is for a program. Name one after “--”.", option));
  }
  const Lesson lesson = lessonOf(arguments, {{Exhibit{}}}, console.err);
  Exhibit exhibit = lesson.exhibits[lesson.current];
  if (exhibit.problem.edited_code.empty())
    throw InputError(
        "There is nothing to check. Give --code FILE, --mistake ID, a Python file, or “--” and a "
        "program.");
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
  found = run.finding();
  exhibit.problem = run.trace().problem();
  exhibit.view = View::Break;
  return exhibit;
}

std::string forShell(SymbolView symbols) {
  std::string word = toUtf8(symbols);
  if (std::ranges::all_of(symbols, [](Symbol c) {
        return (foldAscii(c) >= U'a' && foldAscii(c) <= U'z') || (c >= U'0' && c <= U'9');
      }))
    return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

std::string commandToOpen(const ProgramReport& report) {
  const Exhibit exhibit = exhibitOf(report);
  const Problem& problem = exhibit.problem;
  std::string command = "shiftscope -a " + problem.algorithm;
  if (problem.options.course) command += " --course " + problem.options.course->id;
  for (const Choice* choice : choices()) {
    if (const std::string value = given(problem.options, *choice);
        !value.empty() && uses(problem, *choice))
      command += fmt::format(" --{}={}", choice->name, value);
  }
  if (report.likeness != nullptr)
    command += fmt::format(" --mistake {}{}", report.likeness->id,
                           exhibit.study.own_input ? " --own-input" : "");
  return command + " -t " + forShell(problem.text.view()) + " -p " + forShell(problem.pattern);
}

CheckPlan checkPlanOf(const Arguments& arguments) {
  CheckPlan plan{.alphabet = normalised(arguments.text("--alphabet"))};
  if (arguments.has("--input"))
    plan.input =
        static_cast<InputForm>(choiceOf(arguments.text("--input"), kInputFormNames, "--input"));
  if (arguments.has("--answer"))
    plan.answer =
        static_cast<AnswerForm>(choiceOf(arguments.text("--answer"), kAnswerFormNames, "--answer"));
  if (arguments.has("--algorithm"))
    plan.algorithm = findAlgorithm(arguments.text("--algorithm")).id;
  if (!plan.alphabet.empty())
    check({.pattern = plan.alphabet.substr(0, 1), .options = {.alphabet = plan.alphabet}});
  return plan;
}

/// The system would look for a bare name on the PATH only.
std::string asFile(const std::string& name) {
  return endingOf(name).empty() && isOrdinaryFile(name) ? fullPath(name) : name;
}

Exhibit checkOwnProgram(const Arguments& arguments, const Console& console, bool json,
                        Finding& found) {
  for (const char* option :
       {"--code", "--edited", "--mistake", "--text", "--pattern", "--lesson", "--example"}) {
    if (arguments.has(option))
      throw InputError(fmt::format("Give {} or a program, not both.", option));
  }
  NamedProgram program{arguments.program, arguments.text("--function")};
  if (arguments.has("WORD"))
    program.words.insert(program.words.begin(), asFile(arguments.text("WORD")));
  CheckPlan plan = checkPlanOf(arguments);
  plan.progress = console.progress;
  console.err << kNoSandbox << '\n';
  CheckedProgram checked;
  try {
    checked = checkNamedProgram(program, plan);
  } catch (const UnknownConvention& unknown) {
    const std::string& last = program.words.back();
    const bool runs_python = program.words.size() > 1 && endingOf(last) == ".py";
    throw InputError(fmt::format(
        "{}\nHow is it meant? Say so with\n  --input {}\n  --answer {}{}", unknown.what(),
        fmt::join(kInputFormNames, "|"), fmt::join(kAnswerFormNames, "|"),
        runs_python ? "\nTo call a function of the file instead:\n  shiftscope check " + last
                    : ""));
  }
  if (console.progress) console.progress(1);
  const ProgramReport& report = checked.report;
  found = report.finding;
  if (json) {
    Json result = findingToJson(found);
    result["input"] = kInputFormNames.at(static_cast<std::size_t>(report.input));
    result["answer"] = kAnswerFormNames.at(static_cast<std::size_t>(report.answer));
    if (found.isFault()) result["printed"] = report.printed;
    if (report.likeness != nullptr) result["like"] = report.likeness->id;
    console.out << dump(result) << '\n';
  } else {
    console.out << "Checked " << checked.title << ". " << report.convention << '\n'
                << name(found.verdict) << ": " << report.verdict() << '\n'
                << describeFault(report);
    if (report.likeness != nullptr) console.out << report.resemblance() << '\n';
    if (found.isFault()) console.out << "To step through it:\n  " << commandToOpen(report) << '\n';
  }
  return exhibitOf(report);
}

void printCases(const Arguments& arguments, bool json, std::ostream& out) {
  const CheckPlan plan = checkPlanOf(arguments);
  const Json cases = casesToJson(plan.alphabet, plan.answer.value_or(AnswerForm::Places));
  if (json) out << dump(cases) << '\n';
  for (const Json& one : json ? Json::array() : cases)
    out << fmt::format("{}\t{}\t{}\n", textOr(one, "text", ""), textOr(one, "pattern", ""),
                       fmt::join(one["expected"].get<std::vector<Index>>(), " "));
}

}  // namespace

int checkCommand(const Arguments& arguments, const Console& console) {
  constexpr std::array<std::string_view, 2> kFormats{"text", "json"};
  const bool json = choiceOf(arguments.text("--format", "text"), kFormats, "--format") == 1;
  if (arguments.has("--cases")) {
    printCases(arguments, json, console.out);
    return 0;
  }
  const std::string path = arguments.text("--output");
  if (arguments.has("--output") && endingOf(path) != ".shiftscope")
    throw InputError("The result is saved as a lesson, so “" + path + "” must end in .shiftscope.");
  Finding found;
  const bool of_program = arguments.has("WORD") || !arguments.program.empty();
  const Exhibit exhibit =
      (of_program ? checkOwnProgram : checkCode)(arguments, console, json, found);
  if (!path.empty() && !exhibit.problem.pattern.empty()) {
    writeFile(path, lessonToJson({{exhibit}}));
    console.err << "Wrote " << path << '\n';
  }
  return found.isFault() ? kFaultStatus : 0;
}

}  // namespace shiftscope
