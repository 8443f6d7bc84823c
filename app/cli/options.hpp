// Every command and option, once. The parser, the help, the man page and shell completion all come
// from these tables.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "shiftscope/choice.hpp"

namespace shiftscope {

struct OptionInfo {
  /// "--text", or "WORD" for the word after the command.
  std::string_view name;
  /// "-t", or empty.
  std::string_view letter;
  /// What the value stands for; empty for a flag. Completion knows FILE, and a|b|c.
  std::string_view value;
  std::string_view help;
};

struct CommandInfo {
  /// Empty for the window.
  std::string_view name;
  std::string_view help;
  bool takes_problem;
  std::vector<OptionInfo> options;
};

/// "--galil".
std::string optionOf(const Choice& choice);
std::span<const OptionInfo> problemOptions();
const std::vector<CommandInfo>& commandInfos();
/// A command's own options, then the problem's if it takes one.
std::vector<OptionInfo> optionsOf(const CommandInfo& command);

}  // namespace shiftscope
