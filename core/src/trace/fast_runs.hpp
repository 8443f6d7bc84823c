// The runs of a search that keep no steps. Nearly all of a long text's time goes here, so the
// registry compiles them apart from the words, and with more optimisation.
#pragma once

#include "trace/engine.hpp"

namespace shiftscope {

/// Defined in fast_runs_of.hpp. Each is flattened, so that the counters live in registers.
template <class Loop>
struct FastRuns {
  /// Each does what the Engine's function of that name does.
  [[gnu::flatten]] static Cursor record(const Loop& loop, Recording& recording, Cursor start);
  [[gnu::flatten]] static std::vector<Checkpoint> subdivide(const Loop& loop,
                                                            const Checkpoint& start, Index until);
  [[gnu::flatten]] static Index countMatches(const Loop& loop);
};

}  // namespace shiftscope
