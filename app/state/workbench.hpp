// The application's state. It keeps what is on show in step with the lesson being edited; the
// window only draws it and sends it commands.
#pragma once

#include <optional>
#include <string>

#include "files/settings.hpp"
#include "state/editor.hpp"
#include "state/job.hpp"
#include "state/playback.hpp"
#include "state/quiz.hpp"

namespace shiftscope {

/// A menu, field or dialog that a command wants opened.
enum class Panel {
  None,
  AlgorithmMenu,
  ExampleMenu,
  OptionsMenu,
  FileMenu,
  ViewMenu,
  ExportMenu,
  SpeedMenu,
  SetupMenu,
  ReviewMenu,
  TextField,
  PatternField,
  ModulusField,
  RadixField,
  Export,
  Open,
  Save,
  Lesson,
  GoTo,
  Worksheet,
  Keys,
  HowItWorks,
};

struct Notice {
  std::string text;
  bool error = false;
};

/// Why the input as it stands cannot be shown.
struct Refusal {
  Field field = Field::None;
  std::string message;
  /// What a number field holds, where that is no number.
  std::optional<std::string> typed;
};

/// What the workbench needs from the desktop.
struct Desktop {
  /// Called from other threads.
  std::function<void()> wake;
  std::function<std::string()> clipboard;
  std::function<void(const std::string&)> set_clipboard;
  std::string pictures_folder;
};

class Workbench {
 public:
  Workbench(Lesson lesson, Settings stored, Desktop services);

  [[nodiscard]] const Lesson& lesson() const { return editor_.lesson(); }
  [[nodiscard]] const Slide& slide() const { return editor_.slide(); }
  [[nodiscard]] const Problem& problem() const { return slide().problem; }
  [[nodiscard]] const Algorithm& algorithm() const { return findAlgorithm(problem().algorithm); }
  [[nodiscard]] const Editor& editor() const { return editor_; }
  /// The lesson with the current position in it.
  [[nodiscard]] Lesson snapshot() const;

  /// Null while the input is refused or being recorded.
  [[nodiscard]] const Study* shown() const { return current_ && study_ ? &*study_ : nullptr; }
  [[nodiscard]] Quiz* quiz() { return practising() && quiz_ ? &*quiz_ : nullptr; }
  [[nodiscard]] bool practising() const {
    return shown() != nullptr && slide().drill != Drill::None;
  }
  /// The kind of exercise that the Practice tab goes back to.
  [[nodiscard]] Drill lastDrill() const { return quiz_ ? quiz_->drill() : Drill::Predict; }
  [[nodiscard]] const std::optional<Refusal>& refusal() const { return refusal_; }
  [[nodiscard]] const Palette& palette() const { return palettes()[settings.dark ? 1 : 0]; }
  /// The algorithm, the tab and the position, for the window's title and so for screen readers.
  [[nodiscard]] std::string summary() const;
  /// While `shown` is null this is the last picture there was, or nothing.
  [[nodiscard]] std::optional<Scene> picture() const;

  /// One undoable change of the lesson, which then opens where its slide says.
  void changeLesson(const std::function<void(Lesson&)>& edit, std::string_view gesture = "");
  /// One undoable change of the problem. The position stays as far as it still makes sense.
  void changeProblem(const std::function<void(Problem&)>& edit, std::string_view gesture = "");
  void replaceSlide(Slide replacement);
  void refuse(Refusal why) { refusal_ = std::move(why); }
  void endGesture() { editor_.endGesture(); }
  void undo();
  void redo();
  void turnTo(Index problem);
  /// Takes the first algorithm that suits the view if the current one does not.
  void show(View view, Drill drill = Drill::None);
  void changeStudy(const std::function<void(StudyOptions&)>& edit);
  void restartQuiz();
  void present(bool on);

  void seek(Index position, bool glide = true);
  /// Goes to where a shift is settled, now or once a view with steps is ready.
  void settleAt(Index shift);
  void scroll(Action part, Index first) { scrolled_[part] = first; }

  /// Lets time pass and collects background work.
  void advance(double seconds);
  [[nodiscard]] const Job& busyJob() const { return task.running() ? task : recording_; }
  void cancelWork();
  /// Runs `work` and shows what it throws as a notice.
  void attempt(const std::function<void()>& work);

  Settings settings;
  Desktop desktop;
  Playback playback;
  std::optional<Notice> notice;
  /// The logical size that the window has for the picture.
  Rect room{0, 0, 1256, 696};
  /// How far a picture that is taller than its room is scrolled.
  double page = 0;
  Panel request = Panel::None;
  bool presenting = false;
  bool primes_only = false;
  bool quitting = false;
  /// The table entry pointed at, counted from 1; 0 for none.
  Index chain = 0;
  int level = 2;
  Index seed = 0;
  /// Where the lesson was opened or saved, and where its text was read.
  std::string lesson_path;
  std::string text_path;
  /// Opening, saving, exporting or planting.
  Job task;

 private:
  void keepPosition();
  /// Lets `move` put another slide, or another version of it, in place, and shows that.
  void reopen(const std::function<void()>& move);
  void refresh();
  void adopt(Study made);

  Editor editor_;
  std::optional<Study> study_;
  bool current_ = false;
  std::optional<Quiz> quiz_;
  std::optional<Refusal> refusal_;
  std::optional<Index> settle_at_;
  std::map<Action, Index> scrolled_;
  Job recording_;
};

}  // namespace shiftscope
