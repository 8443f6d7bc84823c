#include "cli/cli.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/checking.hpp"
#include "cli/handing_out.hpp"
#include "cli/launching.hpp"
#include "cli/listings.hpp"
#include "cli/reports.hpp"
#include "cli/request.hpp"
#include "export/exporter.hpp"
#include "export/text_tables.hpp"
#include "files/built_in/examples.hpp"
#include "files/document.hpp"
#include "hints/hints.hpp"
#include "platform/file_system.hpp"
#include "shiftscope/comparison.hpp"
#include "text/typesetter.hpp"
#include "views/payoff.hpp"

namespace shiftscope {
namespace {

std::size_t formatAmong(const Arguments& arguments, std::initializer_list<std::string_view> names) {
  return choiceOf(arguments.text("--format", "text"), {names.begin(), names.size()}, "--format");
}

Exhibit exhibitOf(const Arguments& arguments, const Console& console) {
  const auto any = [&](std::initializer_list<const char*> names) {
    return std::ranges::any_of(names, [&](const char* name) { return arguments.has(name); });
  };
  const Lesson lesson = lessonOf(arguments, {{Exhibit{}}}, console.err);
  Exhibit exhibit = lesson.exhibits[lesson.current];
  if (!any({"--example", "--learn", "--lesson", "--pattern", "--pattern-file"})) {
    // These two make their own inputs.
    if (exhibit.view != View::Growth && exhibit.view != View::Break) {
      const auto hint = hintFor(exhibit.problem);
      throw InputError(
          "There is no pattern. Give one with -p or --pattern-file, or use --example or --lesson." +
          (hint ? " " + hint->message : ""));
    }
    const Problem& opening = findExample(kExampleUnderOptions).exhibit.problem;
    exhibit.problem =
        exhibit.view == View::Break ? withSample(exhibit.problem, {U"abaabab", {U"aba"}}) : opening;
  }
  if (const auto hint = hintFor(exhibit.problem)) console.err << "Note: " << hint->message << '\n';
  for (const std::string& remark : remarks(exhibit.problem))
    console.err << "Note: " << remark << '\n';
  return exhibit;
}

void run(const Arguments& arguments, const Console& console) {
  const bool json = formatAmong(arguments, {"text", "json"}) == 1;
  const Trace trace(exhibitOf(arguments, console).problem);
  if (!json) return printResultText(console.out, trace);
  printResultJson(console.out, trace);
  console.out << '\n';
}

void trace(const Arguments& arguments, const Console& console) {
  const auto form = static_cast<TraceFormat>(formatAmong(arguments, {"text", "jsonl", "csv"}));
  const Study steps{View::Full, Trace(exhibitOf(arguments, console).problem)};
  printSteps(console.out, steps.trace, parseSteps(arguments.text("--steps", "all"), steps), form);
}

void compare(const Arguments& arguments, const Console& console) {
  const std::size_t form = formatAmong(arguments, {"text", "json", "csv"});
  const Exhibit exhibit = exhibitOf(arguments, console);
  const auto lanes =
      runEach(exhibit.problem, arguments.has("--algorithms") ? exhibit.study.algorithms
                                                             : comparableIds(exhibit.problem));
  if (findAlgorithm(exhibit.problem.algorithm).allowsEdits())
    console.err << "Note: these find only exact matches, so " << exhibit.problem.algorithm
                << " is not among them.\n";
  if (form == 0)
    console.out << formatTable(totalsTable(lanes), Markup::Text) << '\n'
                << kWhatIsCompared << '\n'
                << kBoundNote << '\n';
  if (form == 0 && !repeatsNote(lanes).empty()) console.out << repeatsNote(lanes) << '\n';
  const std::string indexes =
      arguments.has("--algorithms") ? payoffNote(lanes) : indexesNote(lanes);
  if (form == 0 && !indexes.empty()) console.out << indexes << '\n';
  if (form == 1) printComparisonJson(console.out, lanes);
  if (form == 2) printComparisonCsv(console.out, lanes);
}

/// A film plays the whole run unless told otherwise; a lesson keeps its step.
StepRange rangeOf(const Arguments& arguments, const Exhibit& exhibit, const Study& shown,
                  bool film) {
  arguments.refuseBoth("--step", "--steps");
  StepRange range;
  if (arguments.has("--steps") ||
      (!arguments.has("--step") && (film || arguments.has("--key-steps")))) {
    range = parseSteps(arguments.text("--steps", "all"), shown);
  } else if (!arguments.has("--step") &&
             (shown.breaking ||
              (arguments.has("--lesson") && (exhibit.position || shown.view == View::Race)))) {
    range.first = range.last = positionOf(exhibit, shown);
  } else {
    range.first = range.last = parseStep(arguments.text("--step", "last"), shown);
  }
  range.key_steps = arguments.has("--key-steps");
  return range;
}

void copyAsText(const Arguments& arguments, const Console& console) {
  const auto markup =
      static_cast<Markup>(choiceOf(arguments.text("--copy"), kMarkupNames, "--copy"));
  const Exhibit exhibit = exhibitOf(arguments, console);
  const Study steps{View::Full, Trace(exhibit.problem)};
  const StepRange range = rangeOf(arguments, exhibit, steps, exhibit.view != View::Table);
  const std::string text = exhibit.view == View::Table
                               ? tablesAsText(steps.trace, range.last, markup)
                               : traceAsText(steps.trace, range, markup);
  if (const std::string path = arguments.text("--output", "-"); path != "-")
    return writeFile(path, text, console.progress);
  console.out << text;
}

void exportCommand(const Arguments& arguments, const Console& console) {
  if (arguments.has("--copy")) return copyAsText(arguments, console);
  if (!arguments.has("--output"))
    throw InputError("There is no file to write. Name one with -o, such as -o step.png.");
  ExportPlan plan{.path = arguments.text("--output"),
                  .series = arguments.has("--steps"),
                  .palette = &findPalette(arguments.text("--theme", "light")),
                  .scale = arguments.decimal("--scale", 1, kSmallestScale, kLargestScale),
                  .transparent = arguments.has("--transparent"),
                  .with_lesson = !arguments.has("--no-lesson"),
                  .seconds_per_step = arguments.decimal("--delay", 1, 0.02, 60),
                  .with_notes = !arguments.has("--no-notes")};
  const Format format = formatOf(plan.path);
  if (plan.transparent && format == Format::Gif)
    throw InputError(
        "A GIF cannot have smooth edges on a transparent background. Use a PNG series.");
  const Exhibit exhibit = exhibitOf(arguments, console);
  const Study shown = study(exhibit.view, Trace(exhibit.problem), exhibit.study);
  plan.range = rangeOf(arguments, exhibit, shown, format == Format::Gif || format == Format::Html);
  if (const std::string remark = missingFontRemark(exhibit.problem); !remark.empty())
    console.err << "Note: " << remark << '\n';
  const auto paths = exportFiles(plan, shown, exhibit, console.progress);
  console.err << "Wrote " << describeFiles(paths) << '\n';
}

void list(const Arguments& arguments, const Console& console) {
  printList(arguments, formatAmong(arguments, {"text", "json"}) == 1, console.out);
}

void identifyTable(const Arguments& arguments, const Console& console) {
  printIdentification(arguments, formatAmong(arguments, {"text", "json"}) == 1, console.out,
                      console.err);
}

void window(const Arguments& arguments, const Console& console) {
  Launch launch{.present = arguments.has("--present")};
  const std::size_t given = arguments.values.size() - (launch.present ? 1 : 0);
  if (given == 1 && arguments.has("WORD") && isStream(arguments.text("WORD"))) {
    launch.pipe = arguments.text("WORD");
    return console.open_window(launch);
  }
  try {
    if (given > 0) layOptionsOver(arguments, launch);
  } catch (const InputError&) {
    // A file manager shows no standard error.
    try {
      if (!launch.failure.empty()) console.open_window(launch);
    } catch (const SystemError&) {
      // With no display, the file's fault is still the one to report.
    }
    throw;
  }
  console.open_window(launch);
}

}  // namespace

int runCommandLine(const std::vector<std::string>& words, const Console& console) {
  const std::map<std::string_view, void (*)(const Arguments&, const Console&)> commands{
      {"", window},
      {"run", run},
      {"trace", trace},
      {"export", exportCommand},
      {"compare", compare},
      {"worksheet", worksheetCommand},
      {"handout", handoutCommand},
      {"list", list},
      {"identify", identifyTable}};
  bool window_opened = false;
  Console watched = console;
  watched.open_window = [&](const Launch& launch) {
    console.open_window(launch);
    window_opened = true;
  };
  const auto fail = [&](std::string_view message, int status) {
    console.err << "shiftscope: " << message << '\n';
    if (console.alert && !window_opened) console.alert(std::string(message));
    return status;
  };
  try {
    const auto arguments = parseArguments(words, console.out);
    int status = 0;
    if (arguments && arguments->command == "check") {
      status = checkCommand(*arguments, watched);
    } else if (arguments) {
      commands.at(arguments->command)(*arguments, watched);
    }
    return console.out.flush() ? status
                               : fail("Cannot write to standard output. Is the disk full?", 1);
  } catch (const InputError& error) {
    return fail(error.what(), 2);
  } catch (const std::bad_alloc&) {
    return fail("Out of memory. Use a shorter text or a smaller scale.", 1);
  } catch (const std::exception& error) {
    return fail(error.what(), 1);
  }
}

}  // namespace shiftscope
