#include "state/editor.hpp"

#include <set>

namespace shiftscope {
namespace {

constexpr std::size_t kMostUndos = 200;

/// Texts are shared between versions, so each counts once.
Index symbolsHeld(const std::vector<Lesson>& versions) {
  std::set<const Symbol*> seen;
  Index total = 0;
  for (const Lesson& lesson : versions) {
    for (const Slide& slide : lesson.slides) {
      if (seen.insert(slide.problem.text.view().data()).second) total += slide.problem.text.size();
    }
  }
  return total;
}

}  // namespace

void Editor::change(const std::function<void(Lesson&)>& edit, std::string_view gesture) {
  Lesson changed = lesson_;
  edit(changed);
  if (changed == lesson_) return;
  if (gesture.empty() || gesture != gesture_) past_.push_back(lesson_);
  while (past_.size() > kMostUndos ||
         (past_.size() > 1 && symbolsHeld(past_) > 4 * kMaxTextSymbols))
    past_.erase(past_.begin());
  future_.clear();
  gesture_ = gesture;
  lesson_ = std::move(changed);
}

void Editor::turnTo(Index problem) {
  if (problem < 0 || problem >= std::ssize(lesson_.slides)) return;
  lesson_.current = problem;
  endGesture();
}

void Editor::step(std::vector<Lesson>& from, std::vector<Lesson>& to) {
  if (from.empty()) return;
  to.push_back(std::move(lesson_));
  lesson_ = std::move(from.back());
  from.pop_back();
  endGesture();
}

}  // namespace shiftscope
