// Explanations are whole sentences with named values, so that each can be translated as a unit.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

struct Named {
  // Out of line, because thousands are made, and each would otherwise be compiled in place.
  Named(std::string_view key, std::string&& words);
  Named(std::string_view key, const std::string& words);
  Named(std::string_view key, Index value);
  Named(const Named&) = delete;
  Named& operator=(const Named&) = delete;
  ~Named();

  std::string_view name;
  std::string text;
  std::optional<Index> count;
};

/// Fills in `{name}`. For a count, `{name:place}` gives "1 place" or "2 places", and
/// `{name|# is|# are}` one of two forms. Throws std::logic_error for a name that is not given.
std::string say(std::string_view sentence, std::initializer_list<Named> values);
/// With a space between each two that are not empty.
std::string together(std::initializer_list<std::string> sentences);

/// In brackets if it is negative, so that it can follow a sign.
std::string operand(Index value);

}  // namespace shiftscope
