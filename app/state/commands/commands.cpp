#include "state/commands/commands.hpp"

#include <algorithm>

#include "state/commands/conditions.hpp"
#include "state/commands/file_commands.hpp"
#include "state/commands/input_commands.hpp"
#include "state/commands/playback_commands.hpp"
#include "state/commands/practice_commands.hpp"
#include "state/commands/view_commands.hpp"

namespace shiftscope {

const std::vector<Command>& commands() {
  using namespace groups;
  static const List all = [] {
    List joined;
    // Practice comes first, since it gives some keys a meaning of its own.
    for (const List& part : {practiceCommands(), codeCommands(), playbackCommands(),
                             inputCommands(), viewCommands(), fileCommands(), lessonCommands()}) {
      joined.insert(joined.end(), part.begin(), part.end());
    }
    return joined;
  }();
  return all;
}

const Command& findCommand(std::string_view id) {
  return commands().at(std::ranges::find(commands(), id, &Command::id) - commands().begin());
}

std::vector<std::string> Command::usableKeys() const {
  std::vector<std::string> usable;
  for (const std::string_view each : keys) {
    if (!keyOnThisSystem(each).empty()) usable.push_back(shownKey(each));
  }
  return usable;
}

std::string Command::key() const {
  const std::vector<std::string> usable = usableKeys();
  return usable.empty() ? "" : usable.front();
}

bool isCommandKey(std::string_view key) {
  return std::ranges::any_of(commands(), [&](const Command& command) {
    return std::ranges::count(command.keys, key) > 0;
  });
}

std::string_view keyBehind(std::string_view stand_in) {
  for (const Command& command : commands()) {
    const auto key = std::ranges::find(command.keys, stand_in, keyOnThisSystem);
    if (key != command.keys.end()) return *key;
  }
  return "";
}

void runCommand(Workbench& bench, std::string_view id) {
  const Command& command = findCommand(id);
  if (!bench.prompt() && command.available(bench)) bench.attempt([&] { command.run(bench); });
}

bool pressKey(Workbench& bench, std::string_view key) {
  if (!key.empty() && bench.presentation.unblank()) return true;
  // On a projector, a digit is far more often meant for a field than for a tab.
  if (bench.presentation.on() && key.size() == 1 && key >= "0" && key <= "9") return false;
  const auto found = std::ranges::find_if(commands(), [&](const Command& command) {
    return std::ranges::count(command.keys, key) > 0 && command.available(bench);
  });
  if (found != commands().end()) runCommand(bench, found->id);
  return found != commands().end();
}

}  // namespace shiftscope
