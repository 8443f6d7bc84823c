// What the readers of sequence files share: lines going in, and records coming out.
#pragma once

#include "files/texts/sequences.hpp"

namespace shiftscope {

inline constexpr std::string_view kBlanks = " \t";

std::string_view trimmed(std::string_view line);
bool isResidue(char c);

/// Those that are not blank, trimmed. Joined files leave byte-order marks, which go too.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}
  /// False at the end.
  bool next();
  [[nodiscard]] std::string_view line() const { return line_; }
  /// A failure to read `format`, because this line `is` something.
  [[nodiscard]] Sequences fault(TextFormat format, std::string_view is) const;

 private:
  std::string_view rest_;
  std::string_view line_;
  Index number_ = 0;
};

class Records {
 public:
  /// Its name is the title's first word.
  void begin(std::string_view title);
  /// Takes the residues and leaves all else out.
  void add(std::string_view line);
  [[nodiscard]] bool begun() const { return !records_.empty(); }
  /// Of the latest record, and of all.
  [[nodiscard]] Index length() const { return std::ssize(symbols_) - records_.back().start; }
  [[nodiscard]] Index total() const { return std::ssize(symbols_) + 1 - std::ssize(records_); }
  Text finish() { return {std::move(symbols_), std::move(records_)}; }

 private:
  Symbols symbols_;
  std::vector<Record> records_;
};

}  // namespace shiftscope
