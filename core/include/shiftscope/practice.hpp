// Questions, answers and feedback, derived from a trace.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shiftscope/trace.hpp"

namespace shiftscope {

enum class AnswerKind {
  Number,
  Shift,  ///< a number that is also a place to drag the pattern to
  Bits,
  Verdict,   ///< "match", "spurious" or "neither"
  Keywords,  ///< a list as `parseKeywords` reads it, in any order
  Input,     ///< a text and a pattern; whoever asks for one judges it
  Range,     ///< two numbers, or `kEmptyAnswer`
  Letter,    ///< one symbol
  Written,   ///< as `Question::written` reads it
};

inline constexpr std::string_view kEmptyAnswer = "none";

/// The answer to a Shift question where the pattern moves no more.
inline constexpr std::string_view kStopAnswer = "stop";

struct Question {
  AnswerKind kind = AnswerKind::Number;
  /// The step that gives the answer.
  Index step = 0;
  std::string prompt;
  std::string hint;
  std::string answer;
  /// Set where the answer is an entry of a table.
  const Table* table = nullptr;
  Entry entry;
  /// One of a whole table's questions, which ask for final values in any order.
  bool whole_table = false;
  /// The search ends here, so `kStopAnswer` is right as well.
  bool stops = false;
  /// A range whose ends are equal is empty.
  bool half_open = false;
  Written written{};

  [[nodiscard]] bool covers(const Table& other, Entry cell) const {
    return table == &other && entry.slot == cell.slot &&
           (entry.place == cell.place || entry.place == kNone);
  }
};

/// The first decision at or after a step.
std::optional<Question> nextQuestion(const Trace& trace, Index from);
/// One for each entry of a table, row by row; for bits, one for each row.
std::vector<Question> tableQuestions(const Trace& trace, const Table& table);

/// The picture to ask with: nothing in it follows from the answer.
Frame askingFrame(const Trace& trace, const Question& question);

enum class Mark { Right, Wrong, Unreadable };

/// Reads answers as people type them: spaces around, "-1" or "−1", "s=4", "m" for "match".
Mark markAnswer(const Question& question, std::string_view typed);
std::optional<Index> parseNumber(std::string_view typed);
/// The asking frame with a wrong answer on the stage and the reason that it is wrong.
Frame feedbackFrame(const Trace& trace, const Question& question, std::string_view typed);

}  // namespace shiftscope
