// The one line in which the program says what it has done, or why it could not.
#pragma once

#include <optional>
#include <string>
#include <utility>

namespace shiftscope {

struct Notice {
  std::string text;
  bool error = false;
  bool operator==(const Notice&) const = default;
};

/// Each takes the place of the last.
class Notices {
 public:
  void say(std::string text) { current_ = {std::move(text), false}; }
  void warn(std::string text) { current_ = {std::move(text), true}; }
  void clear() { current_.reset(); }
  [[nodiscard]] const std::optional<Notice>& current() const { return current_; }

 private:
  std::optional<Notice> current_;
};

}  // namespace shiftscope
