// Looks for the smallest input on which someone's own program fails. The caller runs the program.
#pragma once

#include "shiftscope/faults.hpp"
#include "shiftscope/identify.hpp"
#include "shiftscope/mistakes.hpp"

namespace shiftscope {

/// On a line each of standard input, or as arguments.
enum class InputForm : std::uint8_t {
  TextFirst,
  PatternFirst,
  TextFirstArguments,
  PatternFirstArguments
};
inline constexpr std::array<std::string_view, 4> kInputFormNames{
    "text-first", "pattern-first", "text-first-args", "pattern-first-args"};

enum class AnswerForm : std::uint8_t {
  Places,
  PlacesFrom1,
  First,
  FirstFrom1,
  HowMany,
  CountPlaces,
  CountPlacesFrom1,
  PlacesCount,
  PlacesFrom1Count,
  Found,
  Table
};
inline constexpr std::array<std::string_view, 11> kAnswerFormNames{
    "places",         "places-1",     "first",          "first-1", "count", "count-places",
    "count-places-1", "places-count", "places-1-count", "found",   "table"};

/// The right answer, in any form but a table.
std::vector<Index> answerTo(const Sample& sample, AnswerForm form);
/// The inputs that a program gets, in order. An empty alphabet is a to z.
std::vector<Sample> programCases(SymbolView alphabet);

struct ProgramCall {
  std::string first;
  std::string second;
  bool as_arguments = false;
};

struct ProgramReply {
  enum class End : std::uint8_t { Answered, Crashed, TimedOut, Flooded };
  End end = End::Answered;
  std::string output;
  /// Of a crash: how it ended, and the last of its error output.
  std::string errors;
  /// That the processor spent on it.
  double seconds = 0;
};

struct Subject {
  /// Answers at least the first of the calls, each within a limit in seconds.
  std::function<std::vector<ProgramReply>(const std::vector<ProgramCall>&, double)> run;
  /// Seconds since the check began.
  std::function<double()> elapsed;
  /// Its two strings are its parameters, so only their order is open.
  bool is_function = false;
  /// The seconds that its first run may take.
  double first_limit = 0.8;
};

struct CheckPlan {
  std::optional<InputForm> input;
  std::optional<AnswerForm> answer;
  Symbols alphabet;
  /// The algorithm that the program is meant to be; empty if that is not known.
  std::string algorithm;
  Courses courses;
  Progress progress;
};

struct ProgramReport {
  /// Its `expected` and `got` are in the program's own convention. The `costs` of a slow program
  /// are microseconds, against what a linear one would take from the first on.
  Finding finding;
  InputForm input = InputForm::TextFirst;
  AnswerForm answer = AnswerForm::Places;
  /// Those two in a sentence.
  std::string convention;
  /// What it printed on the input that fails.
  std::string printed;
  /// The classic mistake that answers as the program does on every input tried, or null.
  const Mistake* likeness = nullptr;
  /// The input that fails, with that mistake as its edited code.
  Problem problem;

  /// The verdict, and the likeness, in a sentence each. The second may be empty.
  [[nodiscard]] std::string verdict() const;
  [[nodiscard]] std::string resemblance() const;
};

/// Its message shows what the program printed.
struct UnknownConvention : InputError {
  using InputError::InputError;
};

ProgramReport checkProgram(const Subject& subject, const CheckPlan& plan);

}  // namespace shiftscope
