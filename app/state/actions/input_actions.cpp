#include "state/actions/input_actions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "files/built_in/examples.hpp"
#include "shiftscope/comparison.hpp"
#include "shiftscope/keywords.hpp"
#include "state/actions/course_actions.hpp"
#include "state/actions/hash_actions.hpp"

namespace shiftscope {
namespace {

/// Whether the problem has been given a title, but still has the input that it was added with.
bool awaitsInput(const Editor& editor, std::string_view course) {
  const Exhibit& own = editor.now().prepared();
  const bool copied =
      own.problem == openingLesson(course).exhibits.front().problem ||
      std::ranges::count(editor.now().lesson.exhibits, own.problem, &Exhibit::problem) > 1;
  return copied && std::ranges::count(editor.saved(), own) == 0;
}

/// Returns how many keywords have gone that the field did not show.
Index typePattern(Problem& problem, const Symbols& typed, const Workbench& bench) {
  if (takesKeywords(bench.algorithm())) {
    setKeywords(problem, parseKeywords(typed));
    return 0;
  }
  problem.pattern = typed;
  // A tab that borrows an algorithm edits only the keyword that it shows.
  return bench.borrowsAlgorithm() ? 0 : std::ssize(std::exchange(problem.more_patterns, {}));
}

std::string noticeOf(const LoadedText& loaded, const std::string& name) {
  return loaded.notice.empty() ? fmt::format("The text is now {}, read as plain text: {}.", name,
                                             counted(loaded.text.size(), "symbol"))
                               : loaded.notice;
}

}  // namespace

void dropStockOptions(Problem& problem) {
  // Nobody who types their homework over an example means to keep the example's alphabet, or the
  // choices that it holds against their course.
  const auto same = [&](const Example& example) {
    const Problem& stock = example.exhibit.problem;
    return stock.options.alphabet == problem.options.alphabet && stock.text == problem.text &&
           stock.pattern == problem.pattern;
  };
  if (std::ranges::none_of(examples(), same)) return;
  if (std::ranges::any_of(examples(), [&](const Example& any) {
        return inCourse(any, problem.options.course).problem == problem;
      }))
    releaseChoices(problem);
  if (problem.options.values != Values::Alphabet) problem.options.alphabet.clear();
}

std::string fieldText(const Workbench& bench, Field field) {
  const Problem& problem = bench.problem();
  if (const auto& why = bench.refusal(); why && why->field == field && why->typed)
    return *why->typed;
  if (field == Field::Text) return toUtf8(problem.text.view().substr(0, kLongestEditableText));
  if (field == Field::Pattern)
    return toUtf8(takesKeywords(bench.algorithm()) ? writeKeywords(givenKeywords(problem))
                                                   : problem.pattern);
  if (field == Field::Alphabet) return toUtf8(problem.options.alphabet);
  return numberOfField(bench, field);
}

void typeInto(Workbench& bench, Field field, const std::string& typed) {
  if (field == Field::Modulus || field == Field::Radix || field == Field::Edits)
    return typeNumber(bench, field, typed);
  const Symbols symbols = normalised(typed);
  Index dropped = 0;
  bench.enterInput(
      [&](Problem& problem) {
        dropStockOptions(problem);
        if (field == Field::Text) problem.text = symbols;
        if (field == Field::Pattern) dropped = typePattern(problem, symbols, bench);
        if (field == Field::Alphabet) problem.options.alphabet = symbols;
      },
      fmt::format("field {}", static_cast<int>(field)));
  if (field == (bench.text_source.holdsText() ? Field::Text : Field::Pattern))
    bench.text_source.forget();
  if (dropped > 0)
    bench.notices.say(fmt::format("This pattern replaces {} keywords. Undo ({}) brings them back.",
                                  dropped + 1, shownKeys("Ctrl+Z")));
}

void takeFile(Workbench& bench, const LoadedText& loaded, const std::string& path, ReadAs as) {
  const bool again = bench.text_source.path() == path;
  const Problem before = again ? bench.text_source.before() : bench.problem();
  const bool changes_field = again && bench.text_source.holdsText() == as.keywords.has_value();
  const bool may_be_list = as.format == TextFormat::Auto && takesKeywords(bench.algorithm()) &&
                           loaded.text.size() <= 4 * kMaxKeywordSymbols;
  const KeywordFile list =
      as.keywords || may_be_list
          ? readKeywords(loaded.text, path, as.keywords.value_or(KeywordFormat::Auto))
          : KeywordFile{};
  if (list.evident && !as.keywords) as.keywords = KeywordFormat::Auto;
  // The field that the file leaves gets back what it had.
  bench.enterInput([&](Problem& problem) {
    dropStockOptions(problem);
    if (!as.keywords || changes_field) problem.text = as.keywords ? before.text : loaded.text;
    if (as.keywords || changes_field)
      setKeywords(problem, as.keywords ? list.keywords : givenKeywords(before));
    if (as.keywords && !takesKeywords(bench.algorithm())) problem.algorithm = keywordAlgorithm().id;
  });
  const std::string name = fileNameOf(path);
  const std::string words =
      as.keywords ? loaded.notice + (loaded.notice.empty() ? "" : " ") + list.notice(name)
                  : noticeOf(loaded, "“" + name + "”");
  const bool doubtful = as.keywords || !loaded.guess.empty() || loaded.doubts_format;
  bench.notices.say(words + (doubtful ? " To change it, use File, Reopen as." : ""));
  bench.text_source.opened(path, as, before);
}

void pasteText(Workbench& bench, std::string text) {
  if (text.empty()) throw InputError("The clipboard holds no text.");
  bench.jobs.task.start("Pasting",
                        [&bench, text = std::move(text)](const Progress&) -> Job::Finish {
                          return [&bench, loaded = decodeText(text, "The pasted text")] {
                            bench.enterInput([&](Problem& problem) {
                              dropStockOptions(problem);
                              problem.text = loaded.text;
                            });
                            bench.notices.say(noticeOf(loaded, "what was pasted"));
                            bench.text_source.forget();
                          };
                        });
}

void mendInput(Workbench& bench) {
  if (bench.hint() == nullptr) return;
  const Hint hint = *bench.hint();
  bench.enterInput(hint.mend);
  if (!bench.notices.current() && bench.hint() == nullptr)
    bench.notices.say(
        shownKeys("Done. Undo (Ctrl+Z) brings the input back as it was.") +
        (bench.shown() == nullptr || bench.shown()->trace.tables().empty() || bench.practising()
             ? ""
             : " To check a table of your own, go to Practice, Whole table."));
}

void chooseAlgorithm(Workbench& bench, std::string_view id) {
  const CoursePointer course = courseInUse(bench);
  bench.changeProblem([&](Problem& problem) {
    problem.algorithm = id;
    // The menu has offered it under the course's name.
    if (course && course->formOf(id) != nullptr) problem.options.course = course;
  });
}

void chooseExample(Workbench& bench, std::string_view id) {
  Viewpoint here = viewpointOf(bench.exhibit());
  here.rewind();
  const Exhibit example = inCourse(findExample(id), courseIfKnown(bench.settings.course));
  if (!suits(here.view, findAlgorithm(example.problem.algorithm))) here.view = View::Full;
  // Someone's title and notes are about the problem that they were written for.
  if (bench.presentation.on() || !bench.editor().now().prepared().stops.empty() ||
      (hasOwnWords(bench.editor().now().prepared()) && bench.editor().isLesson() &&
       !awaitsInput(bench.editor(), bench.settings.course)))
    return bench.tryOut(seenFrom(example, here));
  bench.change([&](Version& version) {
    const bool lesson = bench.editor().isLesson();
    if (!lesson) version.prepared() = example;
    version.tryOut(seenFrom(example, lesson ? here : Viewpoint{}), false);
    version.keepTrial();
    version.here = here;
  });
}

void toggleCompared(Workbench& bench, std::string_view id) {
  bench.changeStudy([&](StudyOptions& options) {
    auto& ids = options.algorithms;
    if (std::ranges::count(ids, id) == 0) {
      if (ids.size() == 4) ids.erase(ids.begin());
      ids.emplace_back(id);
    } else if (ids.size() > 2) {
      std::erase(ids, id);
    }
  });
}

void newExercise(Workbench& bench, Index seed) {
  bench.exercises.setSeed(seed);
  const Drill drill = bench.exhibit().drill == Drill::Table ? Drill::Table : Drill::Predict;
  Problem form = bench.problem();
  if (isStock(bench.exhibit())) releaseChoices(form);
  bench.tryOut(exerciseExhibit(form, seed, bench.exercises.level(), drill));
  if (bench.practising()) bench.exercises.restartCurrent();
}

}  // namespace shiftscope
