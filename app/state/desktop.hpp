#pragma once

#include <functional>
#include <optional>
#include <string>

#include "platform/platform.hpp"

namespace shiftscope {

/// The program's own words, with Cmd for Ctrl on a Mac.
inline std::string shownKeys(std::string_view words, bool command_key = usesCommandKey()) {
  std::string shown(words);
  for (std::size_t at = 0; command_key && (at = shown.find("Ctrl+", at)) != std::string::npos;)
    shown.replace(at, 4, "Cmd");
  return shown;
}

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
