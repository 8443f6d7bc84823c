#pragma once

#include <optional>
#include <string>
#include <vector>

#include "files/built_in/tours.hpp"
#include "files/document.hpp"

namespace shiftscope {

/// What the command line wants the window to open on.
struct Launch {
  /// With the options laid over it. Not set where the last lesson should come back.
  std::optional<Lesson> lesson;
  /// The same as its file has it, if it came from one.
  std::optional<LoadedLesson> stored;
  /// The file that the lesson or its text came from, if any.
  std::string path;
  bool path_is_text = false;
  ReadAs read_as;
  /// A file to read once the window is open, because that may never end.
  std::string pipe;
  std::string notice;
  /// Why that file could not be opened, if it could not.
  std::string failure;
  std::string failed = "The file";
  bool present = false;
  /// Only an input was named, so the course that is remembered applies.
  bool follows_course = false;
  /// Set if only a tour was named, to which that course applies too.
  const Tour* tour = nullptr;
  /// The lesson came inside the page.
  bool from_page = false;
  /// The window has been reloaded, so it goes on with what it had open, and the lesson here says
  /// only what was being looked at.
  bool returning = false;
  /// If set, only these drafts are asked about: a student who opens a handout is not asked about
  /// work that another page has left.
  std::optional<std::vector<std::string>> offered;
  /// Unsaved edits to go on with at once, because the window that left them has been reloaded.
  std::string draft;
  /// The seed and level of the exercise that the lesson holds, if it is one.
  std::optional<Index> seed;
  int level = 2;
};

}  // namespace shiftscope
