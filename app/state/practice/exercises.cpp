#include "state/practice/exercises.hpp"

#include <algorithm>

namespace shiftscope {

void Exercises::resume(const Trace& trace, Drill drill) {
  constexpr std::size_t kMostKept = 12;
  const auto begun = std::ranges::find_if(all_, [&](const Quiz& quiz) {
    return quiz.drill() == drill && quiz.trace().problem() == trace.problem();
  });
  if (begun != all_.end()) return all_.splice(all_.begin(), all_, begun);
  std::erase_if(all_, [](const Quiz& quiz) { return quiz.settled() == 0; });
  all_.emplace_front(trace, drill);
  if (all_.size() > kMostKept) all_.pop_back();
}

void Exercises::restartCurrent() {
  if (Quiz* quiz = current()) *quiz = Quiz(quiz->trace(), quiz->drill());
}

void Exercises::forget(bool but_current) {
  all_.erase(but_current && !all_.empty() ? std::next(all_.begin()) : all_.begin(), all_.end());
}

}  // namespace shiftscope
