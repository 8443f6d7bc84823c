// What comes back at the next start.
#pragma once

#include <string>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

inline constexpr Index kSmallestZoom = 60;
inline constexpr Index kLargestZoom = 250;

struct Settings {
  bool dark = false;
  /// In percent.
  Index zoom = kDefaultZoom;
  /// 0 lets the screen decide.
  Index window_width = 0;
  Index window_height = 0;
  bool reduced_motion = false;
  bool presenter_pseudocode = false;
  /// Latest first.
  std::vector<std::string> recent;
  /// The id of the course for new problems, or empty.
  std::string course;
  /// The panel is open.
  bool alignments = false;

  static constexpr Index kDefaultZoom = 100;
  void remember(const std::string& path);
  bool operator==(const Settings&) const = default;
};

/// A missing or damaged file gives the defaults.
Settings loadSettings(const std::string& folder);
/// Creates the folder. Throws SystemError.
void saveSettings(const std::string& folder, const Settings& settings);

}  // namespace shiftscope
