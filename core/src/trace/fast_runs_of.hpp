// The search is compiled once for each sink here, so what a sink ignores costs nothing.
#pragma once

#include <algorithm>
#include <utility>

#include "trace/fast_runs.hpp"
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
  return {at, decltype(Checkpoint::state)::of(state)};
}

/// The first run: keeps hits and checkpoints, and no steps. It leaves the loop at each checkpoint,
/// unless the loop says that it is `kSlowToResume`, so that the loop holds no call.
template <class Loop>
struct CheckpointSink : NoSink {
  static constexpr bool kPauses = !requires { requires Loop::kSlowToResume; };
  Recording& recording;
  const typename Loop::State& live;
  Index due = 0;
  bool paused = false;

  bool turn(const Cursor& at) {
    if (at.step >= due) [[unlikely]] {
      if (!std::exchange(paused, kPauses)) recording.keep(checkpointOf(at, live));
      if (kPauses) return false;
      due = at.step + recording.options.checkpoint_spacing;
    }
    return true;
  }
  void hit(Index shift, bool real) {
    if (!paused) (real ? recording.matches : recording.spurious).add(shift);
  }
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

template <class Loop>
std::optional<Cursor> FastRuns<Loop>::recordFrom(const Loop& loop, Recording& recording,
                                                 const Checkpoint& start, Index due) {
  auto state = start.state.as<typename Loop::State>();
  CheckpointSink<Loop> sink{{}, recording, state, due};
  const Cursor end = runSearch(loop, state, start.cursor, sink);
  return sink.paused ? std::nullopt : std::optional(end);
}

template <class Loop>
Cursor FastRuns<Loop>::record(const Loop& loop, Recording& recording, Cursor start) {
  std::optional<Cursor> end = recordFrom(loop, recording, checkpointOf(start, loop.start()), 0);
  const Index spacing = std::max<Index>(recording.options.checkpoint_spacing, 1);
  while (!end) {
    const Checkpoint& last = recording.checkpoints.back();
    end = recordFrom(loop, recording, last, last.cursor.step + spacing);
  }
  return *end;
}

template <class Loop>
std::vector<Checkpoint> FastRuns<Loop>::subdivide(const Loop& loop, const Checkpoint& start,
                                                  Index until) {
  std::vector<Checkpoint> kept;
  auto state = start.state.as<typename Loop::State>();
  SubdividingSink<typename Loop::State> sink{{}, kept, state, until};
  runSearch(loop, state, start.cursor, sink);
  return kept;
}

template <class Loop>
Index FastRuns<Loop>::countMatches(const Loop& loop) {
  typename Loop::State state = loop.start();
  NoSink sink;
  return runSearch(loop, state, {}, sink).counters.matches;
}

}  // namespace shiftscope
