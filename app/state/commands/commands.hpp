// Each command once, with its name and keys. Menus, buttons, shortcuts and the F1 sheet read this.
#pragma once

#include <span>
#include <string_view>

#include "state/workbench.hpp"

namespace shiftscope {

struct Command {
  std::string_view id;
  std::string_view group;
  std::string_view name;
  /// Such as "Ctrl+Shift+Z"; the first is the one that tooltips name.
  std::vector<std::string_view> keys;
  std::function<void(Workbench&)> run;
  /// Null if it always is.
  bool (*enabled)(const Workbench&) = nullptr;
  /// Set for a command that turns something on and off.
  std::function<bool(const Workbench&)> checked;

  [[nodiscard]] bool available(const Workbench& bench) const {
    return enabled == nullptr || enabled(bench);
  }
  /// Those that work on this system, as its users call them.
  [[nodiscard]] std::vector<std::string> usableKeys() const;
  /// The first of those, or empty.
  [[nodiscard]] std::string key() const;
};

const std::vector<Command>& commands();
const Command& findCommand(std::string_view id);
bool isCommandKey(std::string_view key);
/// The inverse of `keyOnThisSystem`; empty for a key that no command has.
std::string_view keyBehind(std::string_view stand_in);
/// Does nothing if the command is not available; shows a failure as a notice.
void runCommand(Workbench& bench, std::string_view id);
/// Runs the first available command that has this key; false if there is none.
bool pressKey(Workbench& bench, std::string_view key);

}  // namespace shiftscope
