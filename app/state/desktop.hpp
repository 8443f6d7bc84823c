#pragma once

#include <functional>
#include <optional>
#include <string>

#include "platform/platform.hpp"

namespace shiftscope {

/// What the workbench needs from the desktop.
struct Desktop {
  /// Called from other threads.
  std::function<void()> wake;
  std::function<std::string()> clipboard;
  std::function<void(const std::string&)> set_clipboard;
  std::string pictures_folder;
  /// Empty where nothing is kept for the next start.
  std::string config_folder;
  /// These two are called on other threads. With no `choose_file`, paths are typed.
  std::function<std::optional<std::string>(const FileQuery&, const Progress&)> choose_file;
  std::function<void(std::string_view, const Progress&)> copy_png;
};

}  // namespace shiftscope
