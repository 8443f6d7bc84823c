// Makes an Engine of an algorithm's loops and their narrator.
#pragma once

#include <memory>

#include "narration/narrator.hpp"
#include "trace/fast_runs.hpp"
#include "trace/preparation.hpp"
#include "trace/preparer.hpp"
#include "trace/recorder.hpp"
#include "trace/replay.hpp"

namespace shiftscope {

template <class Loop, class OwnNarrator>
class EngineOf final : public Engine {
 public:
  using Setup = typename Loop::Setup;
  using State = typename Loop::State;
  explicit EngineOf(const Input& input)
      : loop_(input), narrator_(loop_), preparation_(liveBytes(Setup{})) {}

  void prepare(Recording& recording) override {
    Setup setup;
    Debugger debugger(loop_.code, Phase::Preprocess, liveBytes(setup),
                      [&](const Step& step, const Pause& pause) {
                        recording.preprocessing.push_back(step);
                        preparation_.keep(pause);
                      });
    Preparer<OwnNarrator> preparer(loop_.P, debugger, recording);
    loop_.prepare(preparer, setup);
    debugger.close();
    preparation_.finish(debugger.waiting());
  }
  [[nodiscard]] Pause pauseOfPrepared(Index step) const override { return preparation_.at(step); }

  Cursor record(Recording& recording, Cursor start) const override {
    return FastRuns<Loop>::record(loop_, recording, start);
  }
  [[nodiscard]] std::vector<Checkpoint> subdivide(const Checkpoint& start,
                                                  Index until) const override {
    return FastRuns<Loop>::subdivide(loop_, start, until);
  }
  [[nodiscard]] Index countMatches() const override { return FastRuns<Loop>::countMatches(loop_); }

  void replay(const Step& opening, const Checkpoint* checkpoint, Index from,
              const StepVisitor& visitor) const override {
    State state = loop_.start();
    ReplayFor<OwnNarrator> replay(loop_.code, liveBytes(state), from, visitor);
    if (checkpoint != nullptr) state = checkpoint->state.as<State>();
    const Cursor start =
        checkpoint != nullptr ? checkpoint->cursor : replay.open(opening, preparation_.leadingOn());
    replay.end(runSearch(loop_, state, start, replay));
  }

  void tell(Frame& frame, const Pause& pause) const override {
    frame.lines = pause.lines;
    frame.awaits_line = pause.awaits_line;
    // NOLINTNEXTLINE(bugprone-branch-clone): the two types are one where there is no preprocessing
    frame.step.phase == Phase::Search ? show<State>(frame, pause) : show<Setup>(frame, pause);
    if (pause.note.explain != nullptr) pause.note.explain(narrator_, frame, pause.note);
  }
  [[nodiscard]] const Narrator& narrator() const override { return narrator_; }
  [[nodiscard]] const std::vector<const Table*>& tables() const override { return loop_.tables(); }
  [[nodiscard]] const Pseudocode& code() const override { return loop_.code; }

 private:
  template <class Variables>
  void show(Frame& frame, const Pause& pause) const {
    // Without variables there is no preprocessing, and so no such step.
    if constexpr (!std::is_empty_v<Variables>) {
      const auto at_event = pause.at_event.as<Variables>();
      showVariables(frame, narrator_.variables(pause.before.as<Variables>()),
                    narrator_.variables(at_event),
                    narrator_.variables(pause.after.as<Variables>()));
      if constexpr (requires { narrator_.depict(frame, at_event); })
        narrator_.depict(frame, at_event);
    }
  }

  Loop loop_;
  OwnNarrator narrator_;
  Preparation preparation_;
};

template <class Loop, class OwnNarrator>
std::unique_ptr<Engine> makeEngine(const Input& input) {
  return std::make_unique<EngineOf<Loop, OwnNarrator>>(input);
}

}  // namespace shiftscope
