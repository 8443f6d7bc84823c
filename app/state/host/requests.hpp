// What the state wants of the window, which takes it up when it next draws.
#pragma once

#include <optional>

#include "state/host/prompt.hpp"

namespace shiftscope {

/// A menu, field or dialog that a command wants opened.
enum class Request {
  None,
  AlgorithmMenu,
  CourseMenu,
  ExampleMenu,
  OptionsMenu,
  FileMenu,
  LessonMenu,
  PresentMenu,
  ViewMenu,
  ExportMenu,
  LearnMenu,
  MainMenu,
  TabMenu,
  SpeedMenu,
  SetupMenu,
  ReviewMenu,
  TextField,
  PatternField,
  ModulusField,
  RadixField,
  CodeField,
  Export,
  Path,
  Lesson,
  Stop,
  GoTo,
  Worksheet,
  WebPage,
  WholeLesson,
  Keys,
  HowItWorks,
  Identify,
  CheckProgram,
};

class Requests {
 public:
  /// Takes the place of one that is still waiting.
  void open(Request what) { waiting_ = what; }
  [[nodiscard]] Request waiting() const { return waiting_; }
  [[nodiscard]] bool any() const { return waiting_ != Request::None; }
  /// Whether this one is waiting. It then waits no longer.
  bool take(Request what);
  /// What is not on screen, such as a field while presenting, gets one more frame to be taken, and
  /// is then dropped. `at_start` is what waited when this frame began.
  void endFrame(Request at_start);

  /// Opens the dialog in which it is typed.
  void askForPath(PathPrompt wanted);
  [[nodiscard]] const std::optional<PathPrompt>& pathPrompt() const { return path_prompt_; }

  void quit() { quitting_ = true; }
  [[nodiscard]] bool quitting() const { return quitting_; }

 private:
  Request waiting_ = Request::None;
  Request left_over_ = Request::None;
  std::optional<PathPrompt> path_prompt_;
  bool quitting_ = false;
};

}  // namespace shiftscope
