// The steps of a study that are worth stopping at.
#pragma once

#include "views/views.hpp"

namespace shiftscope {

struct PlacedStop {
  Index position = 0;
  /// Among the exhibit's `stops`.
  std::size_t which = 0;
};

/// Those that belong to this view, from first to last.
std::vector<PlacedStop> stopsIn(const Exhibit& exhibit, const Study& study);
Stop stopAt(const Study& study, Index position);

/// The key steps are a run's two ends, the start of its search, and its shifts and hits. A race has
/// only its ends.
Index nextKeyStep(const Study& study, Index from);
Index previousKeyStep(const Study& study, Index from);

}  // namespace shiftscope
