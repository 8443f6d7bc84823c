#include "state/practice/exercises.hpp"

#include <algorithm>

#include "files/document.hpp"
#include "state/editing/memory.hpp"

namespace shiftscope {
namespace {

constexpr std::size_t kMostKept = 12;

/// Empty for a text that is too long to go through each time.
std::string identityOf(const Quiz& quiz) {
  const Lesson alone{{{.problem = quiz.trace().problem(), .drill = quiz.drill()}}};
  return isQuickToStore(alone) ? fingerprintOf(lessonToJson(alone)) : "";
}

}  // namespace

void Exercises::resume(const Trace& trace, Drill drill) {
  const auto begun = std::ranges::find_if(all_, [&](const Quiz& quiz) {
    return quiz.drill() == drill && quiz.trace().problem() == trace.problem();
  });
  if (begun != all_.end()) return all_.splice(all_.begin(), all_, begun);
  std::erase_if(all_, [](const Quiz& quiz) { return quiz.settled() == 0; });
  all_.emplace_front(trace, drill);
  if (all_.size() > kMostKept) all_.pop_back();
  restoreCurrent();
}

void Exercises::restoreCurrent() {
  if (all_.empty() || recalled_.empty()) return;
  const auto found = std::ranges::find(recalled_, identityOf(all_.front()), &Score::exercise);
  if (found == recalled_.end()) return;
  all_.front().restore(*found);
  recalled_.erase(found);
}

void Exercises::recall(std::vector<Score> scores) {
  recalled_ = std::move(scores);
  restoreCurrent();
}

std::vector<Score> Exercises::scores() const {
  const auto is_tried = [](const Score::Attempt& attempt) { return attempt != Score::Attempt{}; };
  std::vector<Score> begun;
  for (const Quiz& quiz : all_) {
    Score score = quiz.score();
    if (std::ranges::any_of(score.attempts, is_tried)) score.exercise = identityOf(quiz);
    if (!score.exercise.empty()) begun.push_back(std::move(score));
  }
  begun.insert(begun.end(), recalled_.begin(), recalled_.end());
  begun.resize(std::min(begun.size(), kMostKept));
  return begun;
}

void Exercises::restartCurrent() {
  if (Quiz* quiz = current()) *quiz = Quiz(quiz->trace(), quiz->drill());
}

void Exercises::forget(bool but_current) {
  recalled_.clear();
  all_.erase(but_current && !all_.empty() ? std::next(all_.begin()) : all_.begin(), all_.end());
}

}  // namespace shiftscope
