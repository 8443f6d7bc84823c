// Runs pseudocode from its text. The text may be a stranger's: it can reach nothing but its own
// variables and tables, and its length, nesting, steps and memory are limited.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "shiftscope/problem.hpp"

namespace shiftscope {

inline constexpr Index kMaxCodeLines = 100;
inline constexpr Index kMaxCodeLineSymbols = 160;
inline constexpr Index kMaxCodeNames = 60;
/// Of blocks, and of brackets.
inline constexpr Index kMaxCodeNesting = 16;
/// In all tables, lists and the reported shifts together.
inline constexpr Index kMaxMachineEntries = 100'000;
/// The key that stands for every symbol without an entry of its own.
inline constexpr Index kOtherKey = -1'000'000'007;

/// Its message names the line, and what was expected there.
class CodeError : public InputError {
 public:
  CodeError(int number, const std::string& cause);
  int line;
};

/// A problem's own pseudocode, with a line break after each line.
std::string listingOf(const Problem& problem);
std::vector<std::string> linesOf(std::string_view code);
/// Equal for two lines that differ only in spacing, comments and ASCII spellings.
std::string plainFormOfLine(std::string_view line);

/// One input: a text, and the pattern or the keywords.
struct Sample {
  Symbols text;
  std::vector<Symbols> patterns;
  /// n + m.
  [[nodiscard]] Index size() const;
  auto operator<=>(const Sample&) const = default;
};

/// Something that a line has done.
struct Effect {
  enum class Kind : std::uint8_t { Variable, Entry, Report };
  Kind kind = Kind::Variable;
  /// Among `Machine::names`.
  int name = 0;
  std::vector<Index> keys;
  Index value = 0;
};

struct ExecutedLine {
  int line = 0;
  /// By name, after the line.
  std::vector<std::optional<Index>> variables;
  std::vector<Effect> effects;
  /// The entries that it has read.
  std::vector<Effect> reads;
  /// Of a test.
  std::optional<bool> holds;
  /// The last positions of the text and of the pattern that it has read, from 0; else −1.
  Index in_text = -1;
  std::array<Index, 2> in_pattern{-1, -1};
  /// Whether those two symbols were compared.
  bool compares = false;
  /// Its first few states.
  std::optional<std::vector<Index>> queue;
};

enum class Halt : std::uint8_t { Finished, OutOfRange, Endless };

struct Execution {
  Halt halt = Halt::Finished;
  /// Unless it has finished: where it stopped, and why, as in "reads P[0], which does not exist".
  int line = 0;
  std::string cause;
  std::vector<Index> shifts;
  Index lines = 0;
  /// The first lines, as many as were asked for.
  std::vector<ExecutedLine> log;
};

/// Whole numbers have 64 bits and wrap when they are stored. `/` and `%` round towards 0 as in C,
/// and `mod` is never negative.
class Machine {
 public:
  /// `form` gives the index base and the choices. Its text and pattern must hold every symbol that
  /// will be hashed. Throws CodeError.
  Machine(std::string_view code, const Problem& form);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  ~Machine();

  [[nodiscard]] const std::vector<std::string>& names() const;
  /// The result holds until the next run.
  const Execution& run(const Sample& sample, Index most_lines, Index most_logged = 0);

 private:
  class Processor;
  std::unique_ptr<Processor> processor_;
};

}  // namespace shiftscope
