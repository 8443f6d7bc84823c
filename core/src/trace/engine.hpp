// What a trace needs from an algorithm. engine_of.hpp builds it from the algorithm's own loops.
#pragma once

#include <deque>
#include <functional>

#include "shiftscope/trace.hpp"
#include "trace/debugger.hpp"
#include "words/listing.hpp"

namespace shiftscope {

/// How far a search has come.
struct Cursor {
  /// The index that the next step gets.
  Index step = 0;
  Index shift = 0;
  /// 1 while nothing has been tested at this shift.
  Count untested = 1;
  Counters counters;
};

struct Checkpoint {
  Cursor cursor;
  /// The algorithm's `State` at the top of its outer loop.
  Bytes<4> state;
};

struct StepVisitor {
  /// Returns whether it wants the next step too.
  std::function<bool(const Step&, const Pause&)> see;
  /// Following the lines and variables is most of a replay's cost.
  bool needs_lines = true;
};

/// All that a trace keeps.
struct Recording {
  RecordOptions options;
  Index text_length = 0;
  /// The start, preprocessing, and the step that opens the search.
  std::deque<Step> preprocessing;
  std::deque<Checkpoint> checkpoints;
  HitSet matches;
  HitSet spurious;
  /// The share of the whole work that preprocessing has reported.
  double prepared = 0;

  /// Also reports progress and enforces the step limit.
  void keep(const Checkpoint& checkpoint);
  void notePrepared(double share);
  void checkLimit(Index steps) const;
};

class Engine {
 public:
  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  /// Appends to `recording.preprocessing`, which holds the start step.
  virtual void prepare(Recording& recording) = 0;
  [[nodiscard]] virtual Pause pauseOfPrepared(Index step) const = 0;
  /// Runs the whole search once, and returns where it has ended.
  virtual Cursor record(Recording& recording, Cursor start) const = 0;
  /// Closer checkpoints from `start` on, which is the first of them and lies before `until`.
  [[nodiscard]] virtual std::vector<Checkpoint> subdivide(const Checkpoint& start,
                                                          Index until) const = 0;
  /// Visits the steps from `from` on. A step's lines begin at the one before it, so `checkpoint` is
  /// earlier than that; with none, the search runs from `opening`.
  virtual void replay(const Step& opening, const Checkpoint* checkpoint, Index from,
                      const StepVisitor& visitor) const = 0;
  [[nodiscard]] virtual Index countMatches() const = 0;
  /// Adds a step's lines and variables to its frame, and the narrator's words for its note.
  virtual void tell(Frame& frame, const Pause& pause) const = 0;
  [[nodiscard]] virtual const Narrator& narrator() const = 0;
  [[nodiscard]] virtual const std::vector<const Table*>& tables() const = 0;
  [[nodiscard]] virtual const Pseudocode& code() const = 0;
};

}  // namespace shiftscope
