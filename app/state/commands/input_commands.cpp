#include "state/commands/input_commands.hpp"

#include "state/actions/course_actions.hpp"
#include "state/actions/hash_actions.hpp"
#include "state/actions/input_actions.hpp"

namespace shiftscope::groups {
namespace {

Command optionToggle(std::string_view name, std::string_view key) {
  const auto is_on = [name](const Bench& b) { return chosen(b.problem(), name) == kOn; };
  return {name,
          "Input",
          findChoice(name)->title,
          {key},
          [name, is_on](Bench& b) { setChoice(b, *findChoice(name), is_on(b) ? kOff : kOn); },
          nullptr,
          is_on};
}

}  // namespace

List inputCommands() {
  constexpr std::string_view kGroup = "Input";
  constexpr std::string_view kHash = "Rabin–Karp";
  const auto steps = [](Field field, Index by) {
    return [=](Bench& b) { stepNumber(b, field, by); };
  };
  return {
      {"algorithm", kGroup, "Choose the algorithm", {"A", "F6"}, opens(Request::AlgorithmMenu)},
      {"course", kGroup, "Choose the course", {"W"}, opens(Request::CourseMenu)},
      {"identify", kGroup, "Which course is this?", {"Shift+W"}, opens(Request::Identify)},
      {"examples", kGroup, "Choose an example", {"E", "F7"}, opens(Request::ExampleMenu)},
      {"options", kGroup, "Options", {"O", "F8"}, opens(Request::OptionsMenu)},
      {"text", kGroup, "Edit the text", {"T", "Ctrl+T", "Tab"}, opens(Request::TextField)},
      {"pattern", kGroup, "Edit the pattern", {"P", "Ctrl+F"}, opens(Request::PatternField)},
      {"paste",
       kGroup,
       "Paste as the text",
       {"Ctrl+V"},
       [](Bench& b) {
         std::string text = b.desktop.clipboard();
         if (text.empty() && b.desktop.browser) return b.desktop.browser->ask_for_clipboard();
         pasteText(b, std::move(text));
       },
       idle},
      {"mend",
       kGroup,
       "Mend what was pasted",
       {"Y"},
       mendInput,
       [](const Bench& b) { return b.hint() != nullptr && !b.presentation.on(); }},
      optionToggle("first", "F"),
      optionToggle("ignore-case", "I"),
      optionToggle("galil", "Shift+G"),
      {"undo",
       kGroup,
       "Undo",
       {"Ctrl+Z"},
       &Bench::undo,
       [](const Bench& b) { return b.editor().canUndo(); }},
      {"redo",
       kGroup,
       "Redo",
       {"Ctrl+Y", "Ctrl+Shift+Z"},
       &Bench::redo,
       [](const Bench& b) { return b.editor().canRedo(); }},
      {"larger-q", kHash, "Larger q", {"]"}, steps(Field::Modulus, 1), hashing},
      {"smaller-q", kHash, "Smaller q", {"["}, steps(Field::Modulus, -1), hashing},
      {"larger-d", kHash, "Larger d", {"}"}, steps(Field::Radix, 1), hashing},
      {"smaller-d", kHash, "Smaller d", {"{"}, steps(Field::Radix, -1), hashing},
      {"modulus", kHash, "Type q", {"Q"}, opens(Request::ModulusField), hashing},
      {"radix", kHash, "Type d", {"R"}, opens(Request::RadixField), hashing},
      toggle(
          {"primes", kHash, "Primes only", {"Shift+Q"}},
          [](auto& b) -> auto& { return b.primes_only; }),
      {"plant",
       kHash,
       "Plant a spurious hit",
       {"X"},
       plant,
       [](const Bench& b) { return hashing(b) && ready(b) && idle(b); }},
  };
}

}  // namespace shiftscope::groups
