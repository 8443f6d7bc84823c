#pragma once

#include <algorithm>
#include <list>

#include "state/practice/quiz.hpp"

namespace shiftscope {

/// The latest exercises, so that looking elsewhere and coming back keeps their scores.
class Quizzes {
 public:
  /// Makes this the current one, going on with it if it has been begun.
  void resume(const Trace& trace, Drill drill) {
    constexpr std::size_t kMostKept = 12;
    const auto begun = std::ranges::find_if(all_, [&](const Quiz& quiz) {
      return quiz.drill() == drill && quiz.trace().problem() == trace.problem();
    });
    if (begun != all_.end()) return all_.splice(all_.begin(), all_, begun);
    std::erase_if(all_, [](const Quiz& quiz) { return quiz.settled() == 0; });
    all_.emplace_front(trace, drill);
    if (all_.size() > kMostKept) all_.pop_back();
  }
  void restartCurrent() {
    if (Quiz* quiz = current()) *quiz = Quiz(quiz->trace(), quiz->drill());
  }
  void forget(bool but_current) {
    all_.erase(but_current && !all_.empty() ? std::next(all_.begin()) : all_.begin(), all_.end());
  }

  [[nodiscard]] Quiz* current() { return all_.empty() ? nullptr : &all_.front(); }
  [[nodiscard]] const Quiz* current() const { return all_.empty() ? nullptr : &all_.front(); }

 private:
  std::list<Quiz> all_;
};

}  // namespace shiftscope
