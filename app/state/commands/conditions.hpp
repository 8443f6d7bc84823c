// What the groups of commands share: when a command can be run, and two common kinds.
#pragma once

#include "state/commands/commands.hpp"

namespace shiftscope::groups {

using Bench = Workbench;
using List = std::vector<Command>;

inline bool ready(const Bench& b) { return b.shown() != nullptr; }
inline bool studying(const Bench& b) { return ready(b) && !b.practising(); }
inline bool playable(const Bench& b) { return b.playable(); }
inline bool stepping(const Bench& b) { return playable(b) && !hasClock(b.shown()->view); }
inline bool breaking(const Bench& b) { return b.exhibit().view == View::Break; }
inline bool practising(const Bench& b) { return b.practising(); }
inline bool inPractice(const Bench& b) { return b.exhibit().drill != Drill::None; }
inline bool comparing(const Bench& b) { return isCompared(b.exhibit().view); }
inline bool hashing(const Bench& b) {
  return b.algorithm().offers("modulus") && !inPractice(b) && !comparing(b) && !breaking(b);
}
inline bool idle(const Bench& b) { return !b.jobs.task.running(); }

inline auto opens(Request request) {
  return [request](Bench& b) { b.requests.open(request); };
}

/// A command that flips the flag which `flag` picks out.
Command toggle(Command command, auto flag) {
  command.run = [flag](Bench& b) { flag(b) = !flag(b); };
  command.checked = [flag](const Bench& b) { return flag(b); };
  return command;
}

}  // namespace shiftscope::groups
