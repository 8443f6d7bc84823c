// What comes back at the next start.
#pragma once

#include "state/launch.hpp"
#include "state/workbench.hpp"

namespace shiftscope {

/// The lesson on the command line, or else the last one, or else the opening example.
Lesson openingLesson(const Launch& launch, const std::string& folder);
/// Applies the rest of what the command line asked for.
void applyLaunch(Workbench& bench, const Launch& launch);

/// Writes the settings and the open lesson, each only if it has changed.
class Memory {
 public:
  explicit Memory(std::string folder) : folder_(std::move(folder)) {}
  /// A large lesson is written only when `closing`. A failure never gets in the user's way.
  void store(const Workbench& bench, bool closing);

 private:
  std::string folder_;
  std::optional<Settings> settings_;
  Lesson lesson_;
};

}  // namespace shiftscope
