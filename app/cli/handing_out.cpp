#include "cli/handing_out.hpp"

#include <algorithm>

#include "cli/request.hpp"
#include "export/exporter.hpp"
#include "export/whole_lesson.hpp"
#include "files/lessons/page_lesson.hpp"
#include "shiftscope/exercise.hpp"

namespace shiftscope {
namespace {

std::string pageFor(const Arguments& arguments) {
  const std::string path = arguments.text("--page", installedPage());
  if (path.empty()) {
    throw InputError(
        "There is no shiftscope.html with this program. In a checkout, “./run web” makes it; or "
        "name a copy with --page.");
  }
  return readBarePage(path);
}

WorksheetPlan planOf(const Arguments& arguments, std::ostream& notices) {
  constexpr std::array<std::string_view, 2> kPapers{"a4", "letter"};
  const bool letter = choiceOf(arguments.text("--paper", "a4"), kPapers, "--paper") == 1;
  if (arguments.has("--lesson")) {
    constexpr std::array<std::string_view, 4> kAlso{"--lesson", "--output", "--answers", "--paper"};
    for (const auto& [name, value] : arguments.values) {
      if (std::ranges::count(kAlso, name) == 0) arguments.refuseBoth("--lesson", name);
    }
    return worksheetOf(loadLesson(arguments.text("--lesson")).exhibits, letter);
  }
  const Problem form = formAskedFor(arguments, notices);
  return {form.algorithm,
          static_cast<std::uint64_t>(arguments.whole("--seed", 0, 0, kLargestSeed)),
          arguments.whole("--count", WorksheetPlan{}.count, 1, kMaxWorksheetProblems),
          static_cast<int>(arguments.whole("--level", 2, 1, kExerciseLevels)),
          letter,
          form.options};
}

}  // namespace

void handoutCommand(const Arguments& arguments, const Console& console) {
  constexpr std::array<std::string_view, 2> kKinds{".html", ".pdf"};
  if (arguments.has("WORD") == arguments.has("--lesson") || !arguments.has("--output"))
    throw InputError("A handout needs one lesson and -o, such as week3.shiftscope -o week3.html.");
  const std::string path = arguments.text("--output");
  const bool is_page = choiceOf(endingOf(path), kKinds, "The file's ending") == 0;
  const bool with_notes = arguments.has("--with-notes");
  if (with_notes && !is_page)
    throw InputError("A PDF never has the notes. Leave out --with-notes.");
  const Lesson lesson = loadLesson(arguments.text("WORD", arguments.text("--lesson")));
  if (is_page) {
    exportPage(path, pageFor(arguments), lesson.exhibits, with_notes, console.progress);
  } else {
    exportSlides(path, lesson.exhibits, console.progress);
  }
  console.err << "Wrote " << path << '\n';
}

void worksheetCommand(const Arguments& arguments, const Console& console) {
  if (!(arguments.has("--seed") || arguments.has("--lesson")) || !arguments.has("--output"))
    throw InputError(
        "A worksheet needs --seed and -o, such as --seed 1 -o sheet.pdf. With --lesson it needs no "
        "seed.");
  const std::string remark =
      exportWorksheet(planOf(arguments, console.err), arguments.text("--output"),
                      arguments.text("--answers"), console.progress);
  if (!remark.empty()) console.err << "Note: " << remark << '\n';
  console.err << "Wrote " << arguments.text("--output")
              << (arguments.has("--answers") ? " and " : "") << arguments.text("--answers") << '\n';
}

}  // namespace shiftscope
