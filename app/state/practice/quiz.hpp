// One exercise being worked through.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "files/config/scores.hpp"
#include "shiftscope/practice.hpp"
#include "state/practice/break_drill.hpp"
#include "views/views.hpp"

namespace shiftscope {

class Quiz {
 public:
  /// With no table to fill, or no fault to find, it predicts moves instead.
  Quiz(Trace trace, Drill drill);

  [[nodiscard]] const Trace& trace() const { return trace_; }
  [[nodiscard]] Drill drill() const { return drill_; }
  [[nodiscard]] bool finished() const { return current_ >= std::ssize(items_); }
  /// Null when finished, or while an answer is being shown.
  [[nodiscard]] const Question* asking() const;
  [[nodiscard]] const std::string& typed() const { return typed_; }

  /// Questions answered right at the first try, and questions that are over.
  [[nodiscard]] Index right() const;
  [[nodiscard]] Index settled() const;
  /// Settled, or answered wrongly so far.
  [[nodiscard]] Index tried() const;
  /// The questions that took more than one try or were given up.
  [[nodiscard]] std::vector<Question> missed() const;

  /// Without its `exercise`.
  [[nodiscard]] Score score() const;
  /// Goes on from there. A score that does not fit these questions is passed over.
  void restore(const Score& score);

  void type(Symbol symbol);
  void erase();
  void setTyped(std::string text);
  /// Checks what is typed; while an answer is being shown, goes on to the next question.
  void submit();
  void hint();
  void reveal();
  /// Moves the pattern of a shift question, or the chosen entry of a table.
  void nudge(Index by);
  void choose(const Table& table, Entry entry);

  /// What the picture has in an entry, which gives no answer away.
  [[nodiscard]] std::string textOf(const Table& table, Entry entry) const;
  [[nodiscard]] Scene layOut(Look look) const;

 private:
  struct Item : Score::Attempt {
    explicit Item(Question asked) : question(std::move(asked)) {}
    Question question;
    [[nodiscard]] bool clean() const { return settled && !revealed && wrong.empty(); }
  };
  [[nodiscard]] bool fillsTable() const {
    return !items_.empty() && items_.front().question.whole_table;
  }
  [[nodiscard]] bool seeksInput() const {
    return !items_.empty() && items_.front().question.kind == AnswerKind::Input;
  }
  [[nodiscard]] Scene layOutSeeking(const Look& look) const;
  /// A row of a table can be typed at once, and single digits need nothing between them.
  [[nodiscard]] std::vector<std::string> typedAnswers() const;
  /// Many courses leave out the entry past the pattern's end, so a row may too.
  void dropEntryAfterMatch();
  void check(const std::string& answer);
  void goOn();
  void goTo(Index item);
  [[nodiscard]] Frame frame() const;
  [[nodiscard]] Frame summary() const;
  [[nodiscard]] Cell cellOf(const Table& table, Entry entry) const;

  Trace trace_;
  Drill drill_;
  std::vector<Item> items_;
  Index current_ = 0;
  std::string typed_;
  /// The answer that the stage gives feedback on.
  std::optional<std::string> judged_;
  /// Says whose convention the last answers follow, if they follow one.
  std::string convention_;
  bool hinted_ = false;
  TriedInput tried_;
};

}  // namespace shiftscope
