// Makes an Engine of an algorithm's own loops. The search is compiled once for each sink, so what a
// sink ignores costs nothing.
#pragma once

#include "trace/preparer.hpp"
#include "trace/recorder.hpp"

namespace shiftscope {

/// Leaves the plain loop.
struct NoSink {
  static bool turn(const Cursor&) { return true; }
  static void hit(Index, bool) {}
  static void step(const Cursor&, LineLabel, const Step&, const auto&) {}
  static void ran(LineLabel, bool) {}
  static void settles(LineLabel) {}
};

/// Takes a copy, so that the variables themselves can stay in registers.
template <class State>
Checkpoint checkpointOf(const Cursor& at, State state) {
  static_assert(std::is_trivially_copyable_v<State> && sizeof(State) <= sizeof(Checkpoint::state));
  Checkpoint checkpoint{at};
  std::memcpy(checkpoint.state.data(), &state, sizeof state);
  return checkpoint;
}

/// The first run: keeps hits and checkpoints, and no steps.
template <class State>
struct CheckpointSink : NoSink {
  Recording& recording;
  const State& live;
  Index due = 0;

  bool turn(const Cursor& at) {
    if (at.step >= due) [[unlikely]] {
      recording.keep(checkpointOf(at, live));
      due = at.step + recording.options.checkpoint_spacing;
    }
    return true;
  }
  void hit(Index shift, bool real) { (real ? recording.matches : recording.spurious).add(shift); }
};

/// Runs between two checkpoints at the speed of recording, which is many times that of a replay.
template <class State>
struct SubdividingSink : NoSink {
  static constexpr Index kSpacing = 64;
  std::vector<Checkpoint>& kept;
  const State& live;
  Index until = 0;
  Index due = 0;

  bool turn(const Cursor& at) {
    if (at.step >= due) [[unlikely]] {
      if (at.step >= until) return false;
      kept.push_back(checkpointOf(at, live));
      due = at.step + kSpacing;
    }
    return true;
  }
};

/// Shows the steps from one on to a visitor, for as long as it wants them.
template <class A>
struct Showing {
  using State = typename A::State;
  const A& algorithm;
  Index from;
  const StepVisitor& visitor;
  State before;
  bool wanted = true;

  void operator()(const Step& step, const std::vector<Line>& lines, const Pause<A, State>& pause) {
    const auto tell = [&](Frame& frame) { pause.tell(algorithm, frame, lines, before); };
    if (wanted && step.index >= from) wanted = visitor(step, std::cref(tell));
    before = pause.after;
  }
};

/// A later run.
template <class A>
struct VisitorSink : Debugger<A, typename A::State, std::reference_wrapper<Showing<A>>> {
  using Base = Debugger<A, typename A::State, std::reference_wrapper<Showing<A>>>;
  VisitorSink(const typename A::State& live, Showing<A>& out)
      : Base(out.algorithm.code, Phase::Search, live, out), showing(out) {}
  Showing<A>& showing;

  [[nodiscard]] bool turn(const Cursor&) const { return showing.wanted; }
  static void hit(Index, bool) {}
  void step(const Cursor& at, LineLabel line, Step whole, const auto& note) {
    whole.line = Base::numberOf(line);
    step(at, whole, note);
  }
  void step(const Cursor& at, Step whole, const auto& note) {
    // A step's lines and changes depend on no more than the few before it.
    if (at.step + 3 < showing.from) return Base::skip();
    whole.index = at.step;
    whole.shift = at.shift;
    whole.counters = at.counters;
    Base::step(whole, note);
  }
};

template <class A>
class EngineOf final : public Engine {
 public:
  using State = typename A::State;
  explicit EngineOf(const Input& input) : algorithm_(input) {}

  void prepare(Recording& recording) override {
    typename A::Setup setup;
    Preparer<A> preparer(algorithm_, setup, recording, preparation_);
    algorithm_.prepare(preparer, setup);
    preparer.finish();
  }
  void tellPrepared(Frame& frame) const override { preparation_.tell(algorithm_, frame); }

  // Flattened so that the counters live in registers.
  [[gnu::flatten]] Cursor record(Recording& recording, Cursor start) const override {
    State state = algorithm_.start();
    CheckpointSink<State> sink{{}, recording, state};
    return run(sink, start, state);
  }
  [[gnu::flatten, nodiscard]] Index countMatches() const override {
    State state = algorithm_.start();
    NoSink sink;
    return run(sink, {}, state).counters.matches;
  }

  [[gnu::flatten, nodiscard]] std::vector<Checkpoint> subdivide(const Checkpoint& start,
                                                                Index until) const override {
    std::vector<Checkpoint> kept;
    State state = stateOf(start);
    SubdividingSink<State> sink{{}, kept, state, until};
    run(sink, start.cursor, state);
    return kept;
  }

  void replay(const Step& opening, const Checkpoint* checkpoint, Index from,
              const StepVisitor& visitor) const override {
    State state = algorithm_.start();
    Showing<A> showing{algorithm_, from, visitor, state};
    VisitorSink<A> sink(state, showing);
    Cursor at{.step = opening.index, .counters = opening.counters};
    if (checkpoint != nullptr) {
      state = stateOf(*checkpoint);
      at = checkpoint->cursor;
    } else {
      for (const Line line : std::span(preparation_.lines).subspan(preparation_.ends.back()))
        sink.add(line);
      sink.step(at, opening, Bookend{});
      ++at.step;
      // A first line that is no loop's head has set the variables as `start` gives them.
      if (!code().firstOfSearch().begins_step) sink.add(opening.line);
    }
    at = run(sink, at, state);
    sink.close();
    if (!showing.wanted) return;
    // The line that ended the search is the last step's own.
    const Line last = sink.takeLastLine();
    sink.step(at, {.event = Event::Done, .line = last}, Bookend{});
  }

  void dress(Frame& frame) const override { algorithm_.dress(frame); }
  [[nodiscard]] const std::vector<const Table*>& tables() const override {
    return algorithm_.tables();
  }
  [[nodiscard]] const std::vector<Term>& terms() const override { return algorithm_.terms(); }
  [[nodiscard]] const Pseudocode& code() const override { return algorithm_.code; }

 private:
  static State stateOf(const Checkpoint& checkpoint) {
    State state;
    std::memcpy(static_cast<void*>(&state), checkpoint.state.data(), sizeof state);
    return state;
  }

  template <class Sink>
  Cursor run(Sink& sink, Cursor start, State& state) const {
    Recorder<Sink> recorder(algorithm_.T, algorithm_.P, start, sink);
    algorithm_.search(recorder, state);
    return recorder.cursor();
  }

  A algorithm_;
  Preparation<A> preparation_;
};

template <class A>
std::unique_ptr<Engine> makeEngine(const Input& input) {
  return std::make_unique<EngineOf<A>>(input);
}

}  // namespace shiftscope
