#include "state/actions/presenting_actions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/built_in/examples.hpp"
#include "state/actions/lesson_actions.hpp"
#include "state/actions/stop_actions.hpp"

namespace shiftscope {
namespace {

bool hasNext(const Workbench& bench) {
  return bench.lesson().current + 1 < std::ssize(bench.lesson().exhibits);
}

/// A class goes through an exercise by seeing its answers; a student would not want that.
bool revealsNext(const Workbench& bench) {
  return bench.presentation.on() && bench.quiz() != nullptr && !bench.quiz()->finished();
}

}  // namespace

void present(Workbench& bench, PresentFrom from) {
  // A rehearsal must not leave its answers on show.
  bench.exercises.forget(bench.practising() &&
                         (from == PresentFrom::Here || !bench.editor().isLesson()));
  if (from == PresentFrom::Beginning && bench.editor().isLesson()) bench.turnTo(0);
  bench.presentation.start();
  const bool has_q = std::ranges::any_of(bench.lesson().exhibits, [](const Exhibit& one) {
    return findAlgorithm(one.problem.algorithm).offers("modulus");
  });
  const std::string keys = bench.practising() ? fmt::format("{}, {} and {}", shownKey("Ctrl+T"),
                                                            shownKey("Ctrl+F"), shownKey("F6"))
                           : has_q || bench.algorithm().offers("modulus") ? "T, P, A and Q"
                                                                          : "T, P and A";
  bench.notices.say(fmt::format(
      "Page Down goes on and Esc leaves. {} ask “what if?”. For buttons, point at the bottom edge.",
      keys));
}

void stopPresenting(Workbench& bench) {
  bench.presentation.stop();
  bench.notices.clear();
  if (!bench.trial() || !bench.trial()->ends_with_presenting) return;
  bench.change(&Version::dropTrial);
  bench.notices.say(
      shownKeys("This is the prepared problem again. Undo (Ctrl+Z) brings the “what if” back."));
}

TitleBand titleBandOf(const Workbench& bench) {
  const Exhibit& prepared = bench.editor().now().prepared();
  const Exhibit& now = bench.exhibit();
  const Lesson& lesson = bench.lesson();
  TitleBand band =
      titleBand(hasOwnWords(prepared) ? prepared.title
                : concealsWords(now)  ? ""
                                      : now.title,
                now.problem, now.view,
                lesson.exhibits.size() > 1
                    ? fmt::format("{} of {}", lesson.current + 1, lesson.exhibits.size())
                    : "");
  if (lesson.exhibits.size() > 1 && bench.shown() != nullptr && !canClickOn(bench))
    band.details += "  ·  the end";
  return band;
}

bool canClickOn(const Workbench& bench) {
  // A click during a long recording would skip the problem.
  if (bench.shown() == nullptr && !bench.refusal()) return false;
  return nextClick(bench) || revealsNext(bench) || bench.trial() || hasNext(bench);
}

void clickOn(Workbench& bench) {
  // A second click does not wait for the first.
  if (const auto goal = bench.playback.goal()) return bench.seek(*goal, false);
  if (const auto next = nextClick(bench)) {
    const bool plays = *next > bench.playback.position() + 1 && !bench.settings.reduced_motion;
    bench.seek(plays ? bench.playback.position() : *next);
    if (plays) bench.playback.rushTo(*next);
    return;
  }
  if (revealsNext(bench)) {
    bench.notices.clear();
    return bench.quiz()->asking() != nullptr ? bench.quiz()->reveal() : bench.quiz()->submit();
  }
  if (bench.trial()) return bench.change(&Version::dropTrial);
  bench.turnTo(bench.lesson().current + 1);
}

bool canClickBack(const Workbench& bench) {
  if (bench.shown() == nullptr && !bench.refusal()) return false;
  return previousClick(bench) || bench.trial() || bench.lesson().current > 0;
}

void clickBack(Workbench& bench) {
  if (const auto before = previousClick(bench)) return bench.seek(*before);
  if (bench.trial()) return bench.change(&Version::dropTrial);
  bench.turnTo(bench.lesson().current - 1, true);
}

}  // namespace shiftscope
