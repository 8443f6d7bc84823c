#include "trace/replay.hpp"

namespace shiftscope {

Replay::Replay(const Pseudocode& code, std::span<const std::byte> live, Index from,
               const StepVisitor& visitor)
    : code_(code),
      from_(from),
      debugger_(code, Phase::Search, live, [this, &visitor](const Step& step, const Pause& pause) {
        if (wanted_ && step.index >= from_) wanted_ = visitor(step, pause);
      }) {}

Cursor Replay::open(const Step& opening, const std::vector<int>& leading_lines) {
  Cursor at{.step = opening.index, .counters = opening.counters};
  for (const int line : leading_lines) debugger_.add(line);
  take(at, opening.line, opening, {});
  // A first line that is no loop's head has set the variables, as `start` gives them.
  if (!code_.firstOfSearch().begins_step) debugger_.add(opening.line);
  ++at.step;
  return at;
}

void Replay::end(const Cursor& at) {
  debugger_.close();
  // The line that ended the search is the last step's own.
  if (wanted_) take(at, debugger_.takeLastLine(), {.event = Event::Done}, {});
}

void Replay::step(const Cursor& at, LineLabel line, const Step& event, const Note& note) {
  take(at, debugger_.numberOf(line), event, note);
}

void Replay::take(const Cursor& at, int line, const Step& event, const Note& note) {
  // A step's lines and changes depend on no more than the few before it.
  constexpr Index kRunUp = 3;
  if (at.step + kRunUp < from_) return debugger_.skip();
  Step whole = event;
  whole.index = at.step;
  whole.line = line;
  whole.shift = at.shift;
  whole.counters = at.counters;
  debugger_.step(whole, note);
}

}  // namespace shiftscope
