#include <fmt/format.h>

#include <algorithm>

#include "files/examples.hpp"
#include "shiftscope/comparison.hpp"
#include "state/actions.hpp"

namespace shiftscope {
namespace {

void typeNumber(Workbench& bench, Field field, const std::string& typed) {
  const auto value = parseNumber(typed);
  if (field == Field::Radix && typed.empty()) {
    bench.changeProblem([](Problem& problem) { problem.options.radix.reset(); }, "d");
  } else if (value && *value >= 1 && *value <= kMaxHashParameter) {
    setHashParameter(bench, field, *value);
  } else {
    bench.refuse({field,
                  fmt::format("{} must be a whole number from 1 to {}.",
                              field == Field::Radix ? "d" : "q", grouped(kMaxHashParameter)),
                  typed});
  }
}

Index hashParameter(const Workbench& bench, Field field) {
  const Options& options = bench.problem().options;
  if (field == Field::Modulus) return options.modulus;
  return bench.shown() != nullptr && bench.algorithm().traits.hashes && !options.radix
             ? Hasher(bench.shown()->trace.input()).d()
             : options.radix.value_or(10);
}

/// Whether the problem has been given a title, but still has the input that it was added with.
bool awaitsInput(const Editor& editor) {
  const Exhibit& own = editor.now().prepared();
  const bool copied =
      own.problem == openingLesson().exhibits.front().problem ||
      std::ranges::count(editor.now().lesson.exhibits, own.problem, &Exhibit::problem) > 1;
  return copied && std::ranges::count(editor.saved(), own) == 0;
}

}  // namespace

void dropStockAlphabet(Problem& problem) {
  // Nobody who types their homework over an example means to keep the example's alphabet.
  const auto same = [&](const Example& example) {
    const Problem& stock = example.exhibit.problem;
    return stock.options.alphabet == problem.options.alphabet && stock.text == problem.text &&
           stock.pattern == problem.pattern;
  };
  if (problem.options.values != Values::Alphabet && std::ranges::any_of(examples(), same))
    problem.options.alphabet.clear();
}

std::string fieldText(const Workbench& bench, Field field) {
  const Problem& problem = bench.problem();
  if (const auto& why = bench.refusal(); why && why->field == field && why->typed)
    return *why->typed;
  if (field == Field::Text) return toUtf8(problem.text.view().substr(0, kLongestEditableText));
  if (field == Field::Pattern) return toUtf8(problem.pattern);
  if (field == Field::Alphabet) return toUtf8(problem.options.alphabet);
  return number(hashParameter(bench, field));
}

void typeInto(Workbench& bench, Field field, const std::string& typed) {
  if (field == Field::Modulus || field == Field::Radix) return typeNumber(bench, field, typed);
  const Symbols symbols = normalised(typed);
  bench.enterInput(
      [&](Problem& problem) {
        dropStockAlphabet(problem);
        if (field == Field::Text) problem.text = symbols;
        if (field == Field::Pattern) problem.pattern = symbols;
        if (field == Field::Alphabet) problem.options.alphabet = symbols;
      },
      fmt::format("field {}", static_cast<int>(field)));
  if (field == Field::Text) bench.text_path.clear();
}

void setHashParameter(Workbench& bench, Field field, Index value) {
  value = std::clamp<Index>(value, 1, kMaxHashParameter);
  if (field == Field::Modulus) {
    bench.changeProblem([&](Problem& problem) { problem.options.modulus = value; }, "q");
  } else {
    bench.changeProblem([&](Problem& problem) { problem.options.radix = value; }, "d");
  }
}

void stepHashParameter(Workbench& bench, Field field, Index by) {
  for (Index value = hashParameter(bench, field) + by; value >= 1 && value <= kMaxHashParameter;
       value += by) {
    if (field != Field::Modulus || !bench.primes_only || isPrime(value))
      return setHashParameter(bench, field, value);
  }
}

void chooseAlgorithm(Workbench& bench, std::string_view id) {
  bench.changeProblem([&](Problem& problem) { problem.algorithm = id; });
}

void chooseExample(Workbench& bench, std::string_view id) {
  Viewpoint here = viewpointOf(bench.exhibit());
  here.rewind();
  const Exhibit& example = findExample(id).exhibit;
  if (!suits(here.view, findAlgorithm(example.problem.algorithm))) here.view = View::Full;
  // Someone's title and notes are about the problem that they were written for.
  if (bench.presenting || (hasOwnWords(bench.editor().now().prepared()) &&
                           bench.editor().isLesson() && !awaitsInput(bench.editor())))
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
  bench.task.start(
      "Planting", [&bench, trace = bench.shown()->trace](const Progress& progress) -> Job::Finish {
        return [&bench, before = trace.problem(), base = trace.input().base,
                planting = plantSpuriousHit(trace.input(), progress)] {
          const Problem& now = bench.problem();
          if (now.text != before.text || now.pattern != before.pattern ||
              now.options.modulus != before.options.modulus ||
              now.options.radix != before.options.radix)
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
          bench.notice = {
              fmt::format("Planted a spurious hit at shift {} by changing {}. Undo ({}) brings the "
                          "text back.",
                          planting.shift, changes, shownKeys("Ctrl+Z"))};
        };
      });
}

void newExercise(Workbench& bench, Index seed) {
  bench.seed = seed;
  const Drill drill = bench.exhibit().drill == Drill::None ? Drill::Predict : bench.exhibit().drill;
  Exhibit exhibit = exerciseExhibit(bench.problem().algorithm, seed, bench.level, drill);
  exhibit.problem.options.index_base = bench.problem().options.index_base;
  bench.tryOut(exhibit);
  bench.restartQuiz();
}

void activate(Workbench& bench, const Hotspot& spot, double share) {
  const Study* study = bench.shown();
  if (study == nullptr) return;
  const auto position = static_cast<Index>(std::clamp(share, 0.0, 1.0) * real(spot.value - 1));
  if (spot.action == Action::Overview && (study->length() == 1 || bench.practising()))
    return bench.scroll(Action::ScrollText, position);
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
