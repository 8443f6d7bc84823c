#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "files/built_in/examples.hpp"
#include "shiftscope/comparison.hpp"
#include "shiftscope/keywords.hpp"
#include "state/actions/actions.hpp"
#include "state/actions/course_actions.hpp"

namespace shiftscope {
namespace {

const Choice& choiceIn(Field field) {
  return **std::ranges::find(choices(), field, &Choice::field);
}

void typeNumber(Workbench& bench, Field field, const std::string& typed) {
  const Choice& choice = choiceIn(field);
  const auto value = parseNumber(typed);
  if (typed.empty() ? choice.usual.empty()
                    : std::ranges::count(choice.values, typed, &Choice::Value::id) > 0) {
    setChoice(bench, choice, typed, choice.letter);
  } else if (value && *value >= 1 && *value <= kMaxHashParameter) {
    setHashParameter(bench, field, *value);
  } else {
    bench.refuse(
        {field,
         fmt::format("{} must be a whole number from 1 to {}{}.", choice.letter,
                     grouped(kMaxHashParameter),
                     choice.values.empty() ? "" : fmt::format(", or {}", choice.values.front().id)),
         typed});
  }
}

std::string hashParameter(const Workbench& bench, Field field) {
  std::string value = chosen(bench.problem(), choiceIn(field).name);
  if (!value.empty()) return value;
  return number(bench.shown() != nullptr && bench.algorithm().offers("modulus")
                    ? Hasher(bench.shown()->trace.input()).d()
                    : 10);
}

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
        return inCourse(any.exhibit, problem.options.course).problem == problem;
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
  return hashParameter(bench, field);
}

void typeInto(Workbench& bench, Field field, const std::string& typed) {
  if (field == Field::Modulus || field == Field::Radix) return typeNumber(bench, field, typed);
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
  if (field == Field::Text) bench.text_source.forget();
  if (dropped > 0)
    bench.notices.say(fmt::format("This pattern replaces {} keywords. Undo ({}) brings them back.",
                                  dropped + 1, shownKeys("Ctrl+Z")));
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

void setHashParameter(Workbench& bench, Field field, Index value) {
  value = std::clamp<Index>(value, 1, kMaxHashParameter);
  setChoice(bench, choiceIn(field), number(value), choiceIn(field).letter);
}

void stepHashParameter(Workbench& bench, Field field, Index by) {
  for (Index value = parseNumber(hashParameter(bench, field)).value_or(Options{}.modulus - by) + by;
       value >= 1 && value <= kMaxHashParameter; value += by) {
    if (field != Field::Modulus || !bench.primes_only || isPrime(value))
      return setHashParameter(bench, field, value);
  }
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
  const Exhibit example = inCourse(findExample(id).exhibit, courseIfKnown(bench.settings.course));
  if (!suits(here.view, findAlgorithm(example.problem.algorithm))) here.view = View::Full;
  // Someone's title and notes are about the problem that they were written for.
  if (bench.presentation.on() ||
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

void plant(Workbench& bench) {
  if (bench.shown() == nullptr) return;
  bench.jobs.task.start(
      "Planting", [&bench, trace = bench.shown()->trace](const Progress& progress) -> Job::Finish {
        return [&bench, before = trace.problem(), base = trace.input().base,
                planting = plantSpuriousHit(trace.input(), progress)] {
          const Problem& now = bench.problem();
          if (now.text != before.text || now.pattern != before.pattern ||
              now.options != before.options)
            return;
          if (!planting.text) throw InputError(planting.failure);
          std::string changes;
          for (const Index i : planting.changed) {
            changes += fmt::format("{}T[{}] from {} to {}", changes.empty() ? "" : ", ", i + base,
                                   quote(before.text.view()[i]), quote(planting.text->view()[i]));
          }
          bench.changeProblem([&](Problem& problem) {
            problem.text = planting.text.value_or(problem.text);
            problem.options.first = false;
          });
          bench.settleAt(planting.shift);
          bench.notices.say(
              fmt::format("Planted a spurious hit at shift {} by changing {}. Undo ({}) brings the "
                          "text back.",
                          planting.shift, changes, shownKeys("Ctrl+Z")));
        };
      });
}

void newExercise(Workbench& bench, Index seed) {
  bench.exercises.setSeed(seed);
  const Drill drill = bench.exhibit().drill == Drill::None ? Drill::Predict : bench.exhibit().drill;
  Problem form = bench.problem();
  if (isStock(bench.exhibit())) releaseChoices(form);
  bench.tryOut(exerciseExhibit(form, seed, bench.exercises.level(), drill));
  if (bench.practising()) bench.exercises.restartCurrent();
}

void activate(Workbench& bench, const Hotspot& spot, double share) {
  const Study* study = bench.shown();
  if (study == nullptr) return;
  const auto position = static_cast<Index>(std::clamp(share, 0.0, 1.0) * real(spot.value - 1));
  if (spot.action == Action::Overview && (study->length() == 1 || bench.practising()))
    return bench.viewport.scrollPart(Action::ScrollText, position);
  if (Quiz* quiz = bench.quiz()) {
    if (spot.action == Action::TableEntry)
      quiz->choose(*quiz->trace().tables().at(spot.table), {spot.other, spot.value});
    return;
  }
  switch (spot.action) {
    case Action::Seek: return bench.seek(spot.value);
    case Action::Overview: return bench.seek(stepOfPosition(study->trace, position), false);
    case Action::PickModulus: return setHashParameter(bench, Field::Modulus, spot.value);
    case Action::ToggleBreakpoint:
      if (bench.playback.breakpoints.erase(static_cast<int>(spot.value)) == 0)
        bench.playback.breakpoints.insert(static_cast<int>(spot.value));
      return;
    case Action::TableEntry: {
      const Index written = study->trace.tables()
                                .at(spot.table)
                                ->writtenAt({spot.other, spot.value}, study->trace.size());
      if (written != kNone && study->view == View::Full) bench.seek(written);
      return;
    }
    case Action::LoadSample: {
      const StudyOptions options = bench.exhibit().study;
      Exhibit exhibit{
          .problem = growthInput(options.growth, options.algorithms.at(spot.other), spot.value),
          .study = options};
      exhibit.problem.fold = foldCase;
      exhibit.problem.options.alphabet.clear();
      return bench.tryOut(exhibit);
    }
    default: return;
  }
}

void goTo(Workbench& bench, Destination kind, std::string_view typed) {
  const Study* study = bench.shown();
  if (study == nullptr) return;
  const Trace& trace = study->trace;
  Index low = 0;
  Index high = study->length() - 1;
  if (kind == Destination::Position)
    std::tie(low, high) =
        std::pair<Index, Index>(trace.input().base, trace.n() - 1 + trace.input().base);
  if (kind == Destination::Match)
    std::tie(low, high) = std::pair<Index, Index>(1, trace.totals().matches);
  if (high < low)
    throw InputError(kind == Destination::Match ? "There is no match." : "The text is empty.");
  std::string digits(typed);
  std::erase(digits, ',');
  const Index value = parseNumber(digits).value_or(low - 1);
  if (value < low || value > high)
    throw InputError(
        fmt::format("Give a whole number from {} to {}.", grouped(low), grouped(high)));
  if (kind == Destination::Step) return bench.seek(value);
  const Index step = kind == Destination::Match ? stepOfMatch(trace, value).value_or(0)
                                                : stepOfPosition(trace, value - low);
  bench.seek(study->view == View::Race ? trace.step(step).counters.tests() : step);
}

}  // namespace shiftscope
