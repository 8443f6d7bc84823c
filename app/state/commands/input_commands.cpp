#include "state/commands/command_groups.hpp"

namespace shiftscope::groups {
namespace {

Command optionToggle(std::string_view id, std::string_view name, std::string_view key,
                     bool Options::*flag) {
  return {id,
          "Input",
          name,
          {key},
          [flag](Bench& b) {
            b.changeProblem(
                [&](Problem& problem) { problem.options.*flag = !(problem.options.*flag); });
          },
          nullptr,
          [flag](const Bench& b) { return b.problem().options.*flag; }};
}

}  // namespace

List inputCommands() {
  constexpr std::string_view kGroup = "Input";
  constexpr std::string_view kHash = "Rabin–Karp";
  const auto steps = [](Field field, Index by) {
    return [=](Bench& b) { stepHashParameter(b, field, by); };
  };
  return {
      {"algorithm", kGroup, "Choose the algorithm", {"A", "F6"}, opens(Request::AlgorithmMenu)},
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
      optionToggle("first", "Stop at the first match", "F", &Options::first),
      optionToggle("ignore-case", "Ignore case", "I", &Options::ignore_case),
      optionToggle("galil", "Galil's rule", "Shift+G", &Options::galil),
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
