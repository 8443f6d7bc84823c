#pragma once

#include <functional>
#include <optional>
#include <string>

#include "platform/platform.hpp"
#include "state/host/browser.hpp"

namespace shiftscope {

/// The program's own words, with Cmd for Ctrl and Option for Alt on a Mac.
inline std::string shownKeys(std::string_view words, bool command_key = usesCommandKey()) {
  std::string shown(words);
  for (const auto& [usual, own] :
       {std::pair<std::string_view, const char*>{"Ctrl+", "Cmd+"}, {"Alt+", "Option+"}}) {
    for (std::size_t at = 0; command_key && (at = shown.find(usual, at)) != std::string::npos;)
      shown.replace(at, usual.size(), own);
  }
  return shown;
}

/// One of the commands' keys as it is pressed here.
inline std::string shownKey(std::string_view key) { return shownKeys(keyOnThisSystem(key)); }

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
  std::optional<Browser> browser;
  /// The web page that lessons are put into: the program's own, or else one that has been chosen.
  std::string installed_page;
  std::string page_copy;
};

}  // namespace shiftscope
