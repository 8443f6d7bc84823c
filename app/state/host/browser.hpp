// What the workbench has in a page, in place of a desktop's folders and dialogs. Files that it
// writes there become downloads.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "lesson/lesson.hpp"

namespace shiftscope {

struct Browser {
  /// What the user picks, or allows to be pasted, arrives later as an event.
  std::function<void()> pick_file;
  std::function<void()> ask_for_clipboard;
  /// Without its fragment.
  std::function<std::string()> address;
  /// This page's own HTML, without a lesson.
  std::function<std::string()> source;
  /// The problems that the page came with, if any.
  std::vector<Exhibit> exhibits;

  /// For a second copy of the program, which leaves the page free and can be stopped.
  struct Errand {
    /// Its command line, which is also given `lesson` if there is one.
    std::vector<std::string> words;
    std::string lesson;
    std::function<void(double)> report;
    /// With the exit status, and the error or else what was printed. The status is −1 if the copy
    /// could not be started.
    std::function<void(int, const std::string&)> end;
  };
  /// Returns what stops it.
  std::function<std::function<void()>(Errand)> run;
};

}  // namespace shiftscope
