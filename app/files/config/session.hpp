// What a window has open, as it is stored for the next start. docs/files.md has the format.
#pragma once

#include "files/document.hpp"

namespace shiftscope {

struct Session {
  Lesson lesson;
  LessonFile file;
  /// Someone has made a lesson of it, so it is more than a typed text and pattern.
  bool authored = false;
  /// It differs from its file, or has never been saved.
  bool unsaved = false;
  /// A temporary problem on show in place of the current one.
  std::optional<Exhibit> trial;
  /// Not set where the problem on show opens at its own place.
  std::optional<Viewpoint> here;
  /// Someone has entered the trial's text or pattern.
  bool trial_typed = false;
  bool operator==(const Session&) const = default;
};

/// Both throw: SystemError and InputError.
void saveSession(const std::string& path, const Session& session);
Session loadSession(const std::string& path);

}  // namespace shiftscope
