#include "trace/replay.hpp"

namespace shiftscope {

Replay::Replay(const Pseudocode& code, std::span<const std::byte> live, Index from,
               const StepVisitor& visitor)
    : code_(code),
      visitor_(visitor),
      from_(from),
      following_(visitor.needs_lines),
      debugger_(code, Phase::Search, live,
                [this](const Step& step, const Pause& pause) { show(step, pause); }) {}

void Replay::show(const Step& step, const Pause& pause) {
  if (wanted_ && step.index >= from_) wanted_ = visitor_.see(step, pause);
}

Cursor Replay::open(const Step& opening, const std::vector<int>& leading_lines) {
  Cursor at{.step = opening.index, .counters = opening.counters};
  for (const int line : leading_lines) debugger_.add(line);
  if (!skips(at)) take(at, opening.line, opening, {});
  // A first line that is no loop's head has set the variables, as `start` gives them.
  if (!code_.firstOfSearch().begins_step) debugger_.add(opening.line);
  ++at.step;
  return at;
}

void Replay::end(const Cursor& at) {
  debugger_.close();
  // The line that ended the search is the last step's own.
  if (wanted_ && !skips(at)) take(at, debugger_.takeLastLine(), {.event = Event::Done}, {});
}

void Replay::step(const Cursor& at, LineLabel line, const Step& event, const Note& note) {
  take(at, following_ ? debugger_.numberOf(line) : 0, event, note);
}

void Replay::take(const Cursor& at, int line, const Step& event, const Note& note) {
  Step whole = event;
  whole.index = at.step;
  whole.line = line;
  whole.shift = at.shift;
  whole.counters = at.counters;
  following_ ? debugger_.step(whole, note) : show(whole, no_lines_);
}

}  // namespace shiftscope
