// The command line as typed, before any of it is interpreted.
#pragma once

#include <map>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

struct Arguments {
  /// Empty for the window.
  std::string command;
  /// By long name with its dashes; a flag's value is empty. The word after the command is "WORD".
  std::map<std::string, std::string, std::less<>> values;
  /// Every -p, in order.
  std::vector<std::string> patterns;
  /// For `check`, the words after "--".
  std::vector<std::string> program;

  [[nodiscard]] bool has(std::string_view name) const { return values.contains(name); }
  [[nodiscard]] std::string text(std::string_view name, std::string_view fallback = "") const;
  /// Throws an InputError if both are given.
  void refuseBoth(std::string_view one, std::string_view other) const;
  /// These throw an InputError that names the option and its range.
  [[nodiscard]] Index whole(std::string_view name, Index fallback, Index low, Index high) const;
  [[nodiscard]] double decimal(std::string_view name, double fallback, double low,
                               double high) const;
};

/// Nothing if help or the version was asked for and has been printed. Throws InputError.
std::optional<Arguments> parseArguments(std::vector<std::string> words, std::ostream& out);

}  // namespace shiftscope
