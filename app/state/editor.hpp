// The open lesson, with undo.
#pragma once

#include <functional>
#include <vector>

#include "files/lesson.hpp"

namespace shiftscope {

class Editor {
 public:
  explicit Editor(Lesson lesson) : lesson_(std::move(lesson)) {}

  [[nodiscard]] const Lesson& lesson() const { return lesson_; }
  [[nodiscard]] const Slide& slide() const { return lesson_.slides[lesson_.current]; }
  /// For what undo does not cover: the view and the position.
  Slide& slide() { return lesson_.slides[lesson_.current]; }

  /// Changes in a row that have the same non-empty `gesture`, such as typing in one field, are
  /// undone together.
  void change(const std::function<void(Lesson&)>& edit, std::string_view gesture = "");
  void endGesture() { gesture_.clear(); }
  void turnTo(Index problem);

  [[nodiscard]] bool canUndo() const { return !past_.empty(); }
  [[nodiscard]] bool canRedo() const { return !future_.empty(); }
  void undo() { step(past_, future_); }
  void redo() { step(future_, past_); }

 private:
  void step(std::vector<Lesson>& from, std::vector<Lesson>& to);

  Lesson lesson_;
  std::vector<Lesson> past_;
  std::vector<Lesson> future_;
  std::string gesture_;
};

}  // namespace shiftscope
