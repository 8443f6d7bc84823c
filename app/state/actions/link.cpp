#include "state/actions/link.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files/built_in/examples.hpp"
#include "shiftscope/keywords.hpp"
#include "state/actions/lesson_actions.hpp"
#include "state/host/launch.hpp"

namespace shiftscope {
namespace {

class Fragment {
 public:
  void flag(std::string_view name, bool set = true) {
    if (set) text.append(text.empty() ? "" : "&").append(name);
  }

  void add(std::string_view name, std::string_view value) {
    constexpr std::string_view kPlain =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-";
    flag(name);
    text += '=';
    // Even the signs that an address may hold are taken for markup or a sentence's end in chats.
    for (const char c : value) {
      text += kPlain.find(c) != std::string_view::npos
                  ? std::string(1, c)
                  : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
  }

  void add(std::string_view name, Index value) { add(name, std::to_string(value)); }

  std::string text;
};

template <class Choice>
std::string_view nameOf(Choice choice, std::span<const std::string_view> names) {
  return names[static_cast<std::size_t>(choice)];
}

/// An exercise has numbers of its own, so they can be left out.
void addForm(Fragment& link, const Problem& problem, bool with_numbers) {
  if (problem.options.course) link.add("course", problem.options.course->id);
  for (const Choice* choice : choices()) {
    std::string value = given(problem.options, *choice);
    if (!with_numbers && choice->kind == Choice::Kind::Number &&
        !problem.options.choices.contains(choice->name))
      continue;
    // Whoever edits a link by hand looks for q.
    if (value.empty() && !problem.options.course && uses(problem, *choice)) value = choice->usual;
    if (choice->kind == Choice::Kind::Flag && value == kOn) {
      link.flag(choice->name);
    } else if (!value.empty()) {
      link.add(choice->letter.empty() ? choice->name : choice->letter, value);
    }
  }
}

void addProblem(Fragment& link, const Problem& problem) {
  const Options& options = problem.options;
  link.add("a", problem.algorithm);
  link.add("t", toUtf8(problem.text.view().substr(0, kLongestLink)));
  const bool several = takesKeywords(findAlgorithm(problem.algorithm));
  for (const Symbols& keyword : several ? givenKeywords(problem) : keywordsOf(problem))
    link.add("p", toUtf8(keyword));
  if (!options.alphabet.empty()) link.add("alphabet", toUtf8(options.alphabet));
  addForm(link, problem, true);
  if (const Mistake* mistake = mistakeIn(problem)) {
    link.add("mistake", mistake->id);
  } else if (!problem.edited_code.empty()) {
    link.add("edited", problem.edited_code);
  }
}

/// Names the problem in the shortest way. Returns the exhibit that those names alone would open.
Exhibit addOrigin(Fragment& link, const Workbench& bench) {
  const Exhibit& exhibit = bench.exhibit();
  const Lesson& lesson = bench.lesson();
  if (const auto& browser = bench.desktop.browser;
      browser && lesson.current < std::ssize(browser->exhibits) &&
      browser->exhibits[lesson.current].problem == exhibit.problem) {
    link.add("problem", lesson.current + 1);
    return browser->exhibits[lesson.current];
  }
  if (bench.tour() != nullptr && bench.editor().now().prepared().problem == exhibit.problem) {
    link.add("learn", bench.tour()->id);
    link.add("course",
             exhibit.problem.options.course ? exhibit.problem.options.course->id : kNoCourse);
    link.add("problem", lesson.current + 1);
    return bench.editor().now().prepared();
  }
  for (const Example& example : examples()) {
    if (example.exhibit.title != exhibit.title || example.exhibit.problem != exhibit.problem)
      continue;
    link.add("example", example.id);
    return example.exhibit;
  }
  // In the growth chart, the seed is the chart's.
  if (exhibit.title.starts_with(kExerciseTitle) && exhibit.view != View::Growth) {
    Exhibit exercise = exerciseExhibit(exhibit.problem, bench.exercises.seed(),
                                       bench.exercises.level(), Drill::Predict);
    if (exercise.problem == exhibit.problem) {
      link.add("a", exhibit.problem.algorithm);
      addForm(link, exhibit.problem, false);
      link.add("seed", bench.exercises.seed());
      if (bench.exercises.level() != Launch{}.level) link.add("level", bench.exercises.level());
      return exercise;
    }
  }
  addProblem(link, exhibit.problem);
  return {};
}

void addGrowth(Fragment& link, const GrowthPlan& plan, const GrowthPlan& usual) {
  if (plan.axis != usual.axis) link.add("against", nameOf(plan.axis, kAxisNames));
  if (plan.family != usual.family) link.add("inputs", nameOf(plan.family, kFamilyNames));
  if (plan.symbols != usual.symbols) link.add("symbols", plan.symbols);
  if (plan.seed != usual.seed) link.add("seed", static_cast<Index>(plan.seed));
}

}  // namespace

std::optional<std::string> linkOf(const Workbench& bench) {
  Fragment link;
  const Exhibit origin = addOrigin(link, bench);
  const Exhibit& exhibit = bench.exhibit();
  if (exhibit.view != origin.view) link.add("view", infoOf(exhibit.view).id);
  if (exhibit.drill != origin.drill) link.add("practice", nameOf(exhibit.drill, kDrillNames));
  if (isCompared(exhibit.view) && exhibit.study.algorithms != origin.study.algorithms)
    link.add("algorithms", fmt::format("{}", fmt::join(exhibit.study.algorithms, ",")));
  if (exhibit.view == View::Growth) addGrowth(link, exhibit.study.growth, origin.study.growth);
  if (exhibit.view == View::Break) link.flag("own-input", exhibit.study.own_input);
  const bool moved = bench.playback.position() > 0 || exhibit.view == View::Break ||
                     origin.position || origin.clock > 0;
  if (moved && !bench.practising() && bench.shown()->length() > 1)
    link.add("step", bench.playback.position());
  return link.text.size() <= kLongestLink ? std::optional(link.text) : std::nullopt;
}

void copyLink(Workbench& bench) {
  const std::optional<std::string> fragment = linkOf(bench);
  if (!fragment) {
    throw InputError(fmt::format(
        "A link can be {} characters long, and this text needs more. Use File, Save as web page.",
        grouped(kLongestLink)));
  }
  const std::string address = bench.desktop.browser.value().address();
  bench.desktop.set_clipboard(address + "#" + *fragment);
  bench.notices.say(
      address.starts_with("file:")
          ? "Copied the link. It works only on this computer until the page is on a site."
          : "Copied the link. It opens this problem as it is on show.");
}

}  // namespace shiftscope
