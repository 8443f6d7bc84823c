#include "faults/state_paths.hpp"

#include <algorithm>

namespace shiftscope {

StatePaths::StatePaths(const Breaking::Run& run) : run_(run) {
  const auto name = std::ranges::find(run.names, "goto") - run.names.begin();
  if (name == std::ssize(run.names)) return;
  for (const ExecutedLine& line : run.log) {
    for (const Effect& edge : line.effects) {
      if (edge.kind != Effect::Kind::Entry || edge.name != name || edge.keys.size() != 2) continue;
      // Edited code can put any number in a symbol's place.
      const Index symbol = edge.keys[1];
      const bool valid = symbol >= 0 && symbol < 0x110000 && (symbol < 0xD800 || symbol > 0xDFFF);
      if (const auto parent = stringOf(edge.keys[0]); parent && valid)
        strings_.emplace(edge.value, *parent + static_cast<Symbol>(symbol));
    }
  }
}

std::optional<Symbols> StatePaths::stringOf(Index state) const {
  const auto found = strings_.find(state);
  return found == strings_.end() ? std::nullopt : std::optional(found->second);
}

StatePaths::Path StatePaths::at(Index step) const {
  const auto q = std::ranges::find(run_.names, "q");
  Path path;
  if (q != run_.names.end())
    path.state = run_.log[step].variables[q - run_.names.begin()].value_or(0);
  path.symbols = stringOf(path.state).value_or(Symbols());
  while (step > 0 && run_.log[step].in_text < 0) --step;
  // A test only looks at its symbol.
  const ExecutedLine& reading = run_.log[step];
  path.shift = std::max<Index>(reading.in_text + (reading.effects.empty() ? 0 : 1), 0) -
               std::ssize(path.symbols);
  return path;
}

}  // namespace shiftscope
