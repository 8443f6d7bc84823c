#include "state/commands/practice_commands.hpp"

#include <algorithm>

#include "state/actions/input_actions.hpp"

namespace shiftscope::groups {
namespace {

bool asking(const Bench& b) { return practising(b) && b.quiz()->asking() != nullptr; }

}  // namespace

List practiceCommands() {
  constexpr std::string_view kGroup = "Practice";
  return {
      {"check",
       kGroup,
       "Check the answer, or go on",
       {"Enter"},
       [](Bench& b) { b.quiz()->submit(); },
       practising},
      {"erase", kGroup, "Erase", {"Backspace"}, [](Bench& b) { b.quiz()->erase(); }, practising},
      {"paste-answer",
       kGroup,
       "Paste as the answer",
       {"Ctrl+V"},
       [](Bench& b) {
         Symbols pasted = normalised(b.desktop.clipboard());
         std::ranges::replace_if(
             pasted, [](Symbol c) { return c < U' '; }, U' ');
         b.quiz()->setTyped(b.quiz()->typed() + toUtf8(pasted));
       },
       asking},
      {"nudge-right",
       kGroup,
       "Move the pattern or entry right",
       {"Right", "Down"},
       [](Bench& b) { b.quiz()->nudge(1); },
       practising},
      {"nudge-left",
       kGroup,
       "Move the pattern or entry left",
       {"Left", "Up"},
       [](Bench& b) { b.quiz()->nudge(-1); },
       practising},
      {"hint", kGroup, "Hint", {"F2"}, [](Bench& b) { b.quiz()->hint(); }, asking},
      {"reveal", kGroup, "Show the answer", {"F3"}, [](Bench& b) { b.quiz()->reveal(); }, asking},
      {"new-problem",
       kGroup,
       "New problem",
       {"Ctrl+N"},
       [](Bench& b) { newExercise(b, b.exercises.seed() + 1); },
       inPractice},
      {"other-drill",
       kGroup,
       "Switch between moves and table",
       {"Ctrl+M", "Ctrl+Shift+M"},
       [](Bench& b) {
         b.show(View::Full, b.exhibit().drill == Drill::Table ? Drill::Predict : Drill::Table);
       },
       inPractice},
      {"restart",
       kGroup,
       "Start again",
       {"Ctrl+Shift+R"},
       [](Bench& b) { b.exercises.restartCurrent(); },
       practising},
      {"review",
       kGroup,
       "Review the missed steps",
       {"Ctrl+R"},
       opens(Request::ReviewMenu),
       [](const Bench& b) { return practising(b) && b.quiz()->right() < b.quiz()->settled(); }},
  };
}

}  // namespace shiftscope::groups
