// The open lesson, with undo, and how it stands to its file.
#pragma once

#include <functional>
#include <vector>

#include "files/config/session.hpp"

namespace shiftscope {

/// A problem on show in place of the lesson's own, which stays as it is: a "what if", an exercise.
struct Trial {
  Exhibit exhibit;
  /// Where the lesson's own problem was left.
  Viewpoint back;
  bool ends_with_presenting = false;
  /// Someone has entered its text or pattern, so it must not be lost.
  bool typed = false;
  bool operator==(const Trial&) const = default;
};

/// All that undo brings back.
struct Version {
  Lesson lesson;
  std::optional<Trial> trial;
  /// Moving this is looking, not editing.
  Viewpoint here;
  /// As in Session.
  bool authored = false;

  [[nodiscard]] const Exhibit& prepared() const { return lesson.exhibits[lesson.current]; }
  [[nodiscard]] Exhibit& prepared() { return lesson.exhibits[lesson.current]; }
  [[nodiscard]] const Exhibit& onShow() const { return trial ? trial->exhibit : prepared(); }
  [[nodiscard]] Exhibit& onShow() { return trial ? trial->exhibit : prepared(); }
  /// Shows a problem of the lesson where it is set to open.
  void turnTo(Index index);
  /// Starts a trial or replaces the one on show, without moving `here`.
  void tryOut(Exhibit exhibit, bool ends_with_presenting);
  /// Makes the trial the lesson's problem, with the words and stops that someone gave that.
  void keepTrial();
  void dropTrial();
};

class Editor {
 public:
  explicit Editor(Session session);

  [[nodiscard]] const Version& now() const { return now_; }
  [[nodiscard]] Viewpoint& here() { return now_.here; }
  /// False for a text and a pattern that were only typed, which nobody is asked to save.
  [[nodiscard]] bool isLesson() const;
  [[nodiscard]] bool unsaved() const { return differs_ && isLesson(); }
  /// What is on show, if it was typed and no lesson holds it; else null.
  [[nodiscard]] const Exhibit* typedOnShow() const;
  /// Whether closing the lesson would take away a typed trial. A "what if" for a class is not one.
  [[nodiscard]] bool hasTypedTrial() const;
  [[nodiscard]] const LessonFile& file() const { return file_; }
  /// As it was opened or last saved; empty where that is not known.
  [[nodiscard]] const std::vector<Exhibit>& saved() const { return saved_; }
  void markSaved(std::vector<Exhibit> exhibits, LessonFile file);

  /// Changes in a row that have the same non-empty `gesture`, such as typing in one field, are
  /// undone together.
  void change(const std::function<void(Version&)>& edit, std::string_view gesture = "");
  void endGesture() { gesture_.clear(); }

  [[nodiscard]] bool canUndo() const { return !past_.empty(); }
  [[nodiscard]] bool canRedo() const { return !future_.empty(); }
  void undo() { step(past_, future_); }
  void redo() { step(future_, past_); }

 private:
  void step(std::vector<Version>& from, std::vector<Version>& to);
  void become(Version version);

  Version now_;
  std::vector<Version> past_;
  std::vector<Version> future_;
  std::string gesture_;
  LessonFile file_;
  std::vector<Exhibit> saved_;
  bool differs_ = false;
};

}  // namespace shiftscope
