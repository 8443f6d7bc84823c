// The runs of a search that keep no steps. Nearly all of a long text's time goes here, so the
// registry compiles them apart from the words, and with more optimisation.
#pragma once

#include <optional>

#include "trace/engine.hpp"

namespace shiftscope {

/// Defined in fast_runs_of.hpp. Each is flattened, so that the counters live in registers.
template <class Loop>
struct FastRuns {
  /// Each does what the Engine's function of that name does.
  static Cursor record(const Loop& loop, Recording& recording, Cursor start);
  [[gnu::flatten]] static std::vector<Checkpoint> subdivide(const Loop& loop,
                                                            const Checkpoint& start, Index until);
  [[gnu::flatten]] static Index countMatches(const Loop& loop);

 private:
  /// Up to the first checkpoint from step `due` on. Returns the search's end, if that comes first.
  /// It is not inlined, since a browser changes to optimised code only at a function's next call.
  [[gnu::flatten, gnu::noinline]] static std::optional<Cursor> recordFrom(const Loop& loop,
                                                                          Recording& recording,
                                                                          const Checkpoint& start,
                                                                          Index due);
};

}  // namespace shiftscope
