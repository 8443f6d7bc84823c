// What the readers of sequence files share: lines going in, and records coming out.
#pragma once

#include "files/texts/sequences.hpp"

namespace shiftscope {

inline constexpr std::string_view kBlanks = " \t";
inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

std::string_view trimmed(std::string_view line);
bool isResidue(char c);
/// The length in a title, as "length=120" or, if `with_unit`, as "120 bp"; else 0.
Index declaredLength(std::string_view title, bool with_unit);

/// Those that are not blank, trimmed. Joined files leave byte-order marks, which go too.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}
  /// False at the end.
  bool next();
  [[nodiscard]] std::string_view line() const { return line_; }
  /// How many blanks stood before it.
  [[nodiscard]] std::size_t indent() const { return indent_; }
  /// Ends the line at this byte, and makes the rest the next. `cat` glues a file's first line to
  /// the last one before it, if that has no line break.
  void breakAt(std::size_t byte);
  /// A failure to read `format`, because this line `is` something.
  [[nodiscard]] Sequences fault(TextFormat format, std::string_view is) const;

 private:
  std::string_view rest_;
  std::string_view line_;
  std::string_view glued_;
  std::size_t indent_ = 0;
  Index number_ = 0;
};

class Records {
 public:
  /// Its name is the title's first word. `declared` is the length that it claims, or 0.
  void begin(std::string_view title, Index declared = 0);
  /// Takes the residues and leaves all else out.
  void add(std::string_view line);
  [[nodiscard]] bool begun() const { return !records_.empty(); }
  /// Of the latest record, and of all.
  [[nodiscard]] Index length() const { return std::ssize(symbols_) - records_.back().start; }
  [[nodiscard]] Index total() const { return std::ssize(symbols_) + 1 - std::ssize(records_); }
  Sequences finish(TextFormat format);

 private:
  void close();

  Symbols symbols_;
  std::vector<Record> records_;
  Index declared_ = 0;
  Index short_ones_ = 0;
  std::string first_short_;
};

}  // namespace shiftscope
