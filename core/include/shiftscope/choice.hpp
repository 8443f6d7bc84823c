// The points on which courses differ. An algorithm declares each of its own once, and the command
// line, menus, files and links follow from that.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "shiftscope/problem.hpp"

namespace shiftscope {

struct Choice {
  enum class Kind { Flag, Word, Number };
  struct Value {
    std::string_view id;
    std::string_view label;
    /// For a worksheet's conventions, unless the rule says it.
    std::string_view statement;
  };

  /// As the command line has it, less its dashes.
  std::string_view name;
  std::string_view letter;
  std::string_view title;
  std::string_view help;
  Kind kind = Kind::Word;
  /// The default first; for a flag, kOff and kOn. A number has the words that may stand for one.
  std::vector<Value> values;
  /// A number's default, which may be empty, or kOn for a flag that this algorithm has on. Then the
  /// field that its errors are about.
  std::string_view usual;
  Field field = Field::None;
  /// Set where `Options` has a member for it. `read` is empty while that has its default. `write`
  /// takes an empty value for the default, and returns false for one that the member cannot hold.
  std::string (*read)(const Options&) = nullptr;
  bool (*write)(Options&, std::string_view) = nullptr;
  /// Of a number.
  Index least = 1;
};

inline constexpr std::string_view kOff = "off";
inline constexpr std::string_view kOn = "on";

/// Those that every algorithm has, then the registry's, each once.
const std::vector<const Choice*>& choices();
/// Null if there is none of this name.
const Choice* findChoice(std::string_view name);
bool uses(const Problem& problem, const Choice& choice);

/// The value that has been set explicitly, or an empty one.
std::string given(const Options& options, const Choice& choice);
/// The value in force: the explicit one, else the course's for this algorithm, else the default.
std::string chosen(const Problem& problem, std::string_view name);
/// Sets it explicitly; an empty value takes that back. Set the course first. Throws an InputError
/// that says what the value can be.
void choose(Options& options, const Choice& choice, std::string_view value);

}  // namespace shiftscope
