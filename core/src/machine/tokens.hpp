// The words and signs of one line of pseudocode, and a reader that goes along them.
#pragma once

#include "shiftscope/machine.hpp"

namespace shiftscope::machine {

/// Each in the listing's own spelling: "<-" is "←", and "pi" is "π". A comment is left out.
std::vector<std::string> tokensOf(std::string_view line);

class Tokens {
 public:
  Tokens(std::string_view text, int number) : line(number), all_(tokensOf(text)) {}

  [[nodiscard]] bool ended() const { return at_ == all_.size(); }
  /// Empty at the end.
  [[nodiscard]] std::string_view next() const { return ended() ? "" : std::string_view(all_[at_]); }
  [[nodiscard]] bool atName() const;
  /// A phrase has spaces between its tokens.
  [[nodiscard]] bool at(std::string_view phrase) const { return matched(phrase) > 0; }
  bool take(std::string_view phrase);
  std::string takeAny() { return all_.at(at_++); }
  void expect(std::string_view phrase);
  /// Within an expression, "j<-1" is a test.
  void splitArrow();
  [[noreturn]] void refuse(const std::string& expected) const;

  const int line;

 private:
  [[nodiscard]] std::size_t matched(std::string_view phrase) const;

  std::vector<std::string> all_;
  std::size_t at_ = 0;
};

}  // namespace shiftscope::machine
