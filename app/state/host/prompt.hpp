// What the program has to ask before it can go on.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "platform/platform.hpp"

namespace shiftscope {

struct Prompt {
  struct Answer {
    std::string label;
    /// Null for an answer that does nothing.
    std::function<void()> act;
  };
  std::string title;
  std::string words;
  /// Enter gives the first and Escape the last, so neither of those may lose anything.
  std::vector<Answer> answers;
};

/// A path to be typed, where the desktop has no dialog for files.
struct PathPrompt {
  FileQuery query;
  std::function<void(const std::string&)> chosen;
};

}  // namespace shiftscope
