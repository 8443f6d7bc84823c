// The latest quizzes, so that looking elsewhere and coming back keeps their scores, and the seed
// and level that a new problem is made from.
#pragma once

#include <list>

#include "state/practice/quiz.hpp"

namespace shiftscope {

class Exercises {
 public:
  /// Makes this the current one, going on with it if it has been begun.
  void resume(const Trace& trace, Drill drill);
  void restartCurrent();
  void forget(bool but_current);
  /// Of those that have been begun.
  [[nodiscard]] std::vector<Score> scores() const;
  /// Each is gone on with when its exercise is next on show.
  void recall(std::vector<Score> scores);

  [[nodiscard]] Quiz* current() { return all_.empty() ? nullptr : &all_.front(); }
  [[nodiscard]] const Quiz* current() const { return all_.empty() ? nullptr : &all_.front(); }
  /// The kind that the Practice tab goes back to.
  [[nodiscard]] Drill lastDrill() const {
    return all_.empty() ? Drill::Predict : all_.front().drill();
  }

  void setSeed(Index seed) { seed_ = seed; }
  void setLevel(int level) { level_ = level; }
  [[nodiscard]] Index seed() const { return seed_; }
  [[nodiscard]] int level() const { return level_; }

 private:
  void restoreCurrent();

  std::vector<Score> recalled_;
  /// The latest first.
  std::list<Quiz> all_;
  Index seed_ = 0;
  int level_ = 2;
};

}  // namespace shiftscope
