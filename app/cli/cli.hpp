#pragma once

#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "state/host/launch.hpp"

namespace shiftscope {

struct Console {
  std::ostream& out;
  std::ostream& err;
  /// Called during long exports; it may show progress, and throws to cancel.
  Progress progress;
  std::function<void(const Launch&)> open_window;
  /// Gets the message of a failure that no window has shown.
  std::function<void(const std::string&)> alert;
};

/// `words` are the arguments after the program's name. Returns the exit status.
int runCommandLine(const std::vector<std::string>& words, const Console& console);

}  // namespace shiftscope
