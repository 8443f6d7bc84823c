#include "state/commands/practice_commands.hpp"

#include <algorithm>

#include "state/actions/code_actions.hpp"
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

List codeCommands() {
  constexpr std::string_view kGroup = "Break it";
  const auto edited = [](const Bench& b) {
    return breaking(b) && !b.problem().edited_code.empty();
  };
  return {
      {"edit-line",
       kGroup,
       "Edit the line; Up and Down go to others",
       {"Enter"},
       [](Bench& b) { startTyping(b); },
       breaking},
      {"add-line", kGroup, "Add a line below", {"Ctrl+J"}, addCodeLine, breaking},
      {"restore-code", kGroup, "Restore the pseudocode", {"Shift+R"}, restoreCode, edited},
      {"own-input",
       kGroup,
       "Switch between the smallest input and your own",
       {"V"},
       [](Bench& b) {
         b.changeStudy([](StudyOptions& options) { options.own_input = !options.own_input; });
       },
       breaking},
      {"ask-break",
       kGroup,
       "Ask for an input that breaks this",
       {},
       [](Bench& b) { b.show(View::Full, Drill::Break); },
       edited},
  };
}

}  // namespace shiftscope::groups
