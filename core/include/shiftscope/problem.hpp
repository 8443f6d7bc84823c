// What to search for, where and how.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

inline constexpr Index kMaxTextSymbols = 16'777'216;
/// Of a text that is indexed. A tree takes fewer.
inline constexpr Index kMaxIndexedSymbols = 4'194'304;
inline constexpr Index kMaxPatternSymbols = 1'024;
/// Of all the keywords together.
inline constexpr Index kMaxKeywordSymbols = 65'536;
inline constexpr Index kMaxAlphabetSymbols = 2'048;
inline constexpr Index kMaxSteps = 2'000'000'000;
inline constexpr Index kMaxHashParameter = 4'294'967'295;

/// The part of the input that an error is about.
enum class Field { None, Algorithm, Text, Pattern, Alphabet, Radix, Modulus, Values, Edits };

class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message, Field field = Field::None)
      : std::runtime_error(message), field_(field) {}
  [[nodiscard]] Field field() const { return field_; }

 private:
  Field field_;
};

/// Long work reports its share done, from 0 to 1. The callback cancels it by throwing.
using Progress = std::function<void(double)>;

/// A named part of a text, such as one sequence of a FASTA file.
struct Record {
  std::string name;
  Index start = 0;
  bool operator==(const Record&) const = default;
};

/// Immutable and shared, so that copying a problem never copies a genome.
class Text {
 public:
  Text() : Text(Symbols{}) {}
  Text(const Symbol* symbols) : Text(Symbols(symbols)) {}
  Text(Symbols symbols, std::vector<Record> records = {});

  [[nodiscard]] SymbolView view() const { return data_->symbols; }
  [[nodiscard]] Index size() const { return std::ssize(data_->symbols); }
  /// Empty, or the parts that `kRecordBreak` separates.
  [[nodiscard]] const std::vector<Record>& records() const { return data_->records; }
  [[nodiscard]] bool isBreak(Symbol symbol) const {
    return symbol == kRecordBreak && !records().empty();
  }
  /// The record that holds a position, or null where the text has none.
  [[nodiscard]] const Record* recordAt(Index position) const;
  bool operator==(const Text& other) const;

 private:
  struct Data {
    Symbols symbols;
    std::vector<Record> records;
  };
  std::shared_ptr<const Data> data_;
};

/// The number that Rabin–Karp takes a symbol for.
enum class Values { Auto, Digits, Codes, Alphabet, Letters };

Symbol foldAscii(Symbol symbol);

struct Course;

/// Read and set the choices through choice.hpp, which also knows what the course makes of them.
struct Options {
  bool first = false;
  bool ignore_case = false;
  Symbols alphabet;
  /// The algorithm's own course decides where this is not set.
  std::optional<int> index_base;
  std::optional<Index> radix;
  Index modulus = 13;
  Values values = Values::Auto;
  bool galil = false;
  /// The explicit choices that no member above holds, by name.
  std::map<std::string, std::string, std::less<>> choices{};
  std::shared_ptr<const Course> course{};
  bool operator==(const Options&) const = default;
};

struct Problem {
  std::string algorithm = "kmp";
  Text text;
  Symbols pattern;
  Options options;
  /// What `ignore_case` applies. The core has no Unicode tables; a caller that has passes its own.
  Symbol (*fold)(Symbol) = foldAscii;
  /// The keywords after `pattern`. An algorithm that takes one pattern leaves them aside.
  std::vector<Symbols> more_patterns{};
  /// The pseudocode as someone has edited it, or empty. Only what is in faults.hpp runs it.
  std::string edited_code{};
  bool operator==(const Problem&) const = default;
};

/// A problem that has been checked, with the symbols as they are compared.
struct Input {
  /// Throws InputError.
  explicit Input(Problem given);

  Problem problem;
  Text text;
  Symbols pattern;
  Symbols alphabet;
  int base = 0;
  /// Those that the algorithm searches for, each once.
  std::vector<Symbols> more_patterns;
};

/// Throws an InputError for a name or value in `Options::choices` that no algorithm has.
void checkChoices(const Options& options);

/// Throws an InputError if the text is too long for the problem's algorithm, or if that would index
/// more than `most_indexed` symbols.
void checkTextLength(const Problem& problem, Index most_indexed = kMaxIndexedSymbols);

/// Throws the InputError that recording would, short of running the search.
void check(const Problem& problem);

/// Things worth knowing that are not errors, such as a pattern that ends in a space.
std::vector<std::string> remarks(const Problem& problem);

}  // namespace shiftscope
