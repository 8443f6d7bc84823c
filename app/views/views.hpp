// Every picture that the window shows or an export writes.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "lesson/lesson.hpp"
#include "scene/look.hpp"
#include "shiftscope/breaking.hpp"
#include "shiftscope/comparison.hpp"
#include "shiftscope/growth.hpp"
#include "shiftscope/hash_lab.hpp"
#include "shiftscope/linearity.hpp"

namespace shiftscope {

/// A trace, and whatever else a view has to work out before it can be drawn.
struct Study {
  View view = View::Full;
  Trace trace;
  std::optional<HashSurvey> survey;
  std::vector<Runs> lanes;
  /// For each lane, the looks at the text over the whole run.
  std::vector<std::vector<Index>> heat;
  std::optional<Growth> growth;
  std::optional<Tallies> tallies;
  std::shared_ptr<const Passage> passage;
  std::shared_ptr<const Breaking> breaking;

  /// The number of pictures: steps, ticks of the race's clock, or one.
  [[nodiscard]] Index length() const;
};

/// Throws InputError where the view does not suit the trace's algorithm.
Study study(View view, const Trace& trace, const StudyOptions& options = {},
            const Progress& progress = {});
Scene layOut(const Study& study, Index position, const Look& look);

/// The exhibit as it reopens at a position of a study, and that position again.
Exhibit exhibitAt(Exhibit exhibit, const Study& study, Index position);
Index positionOf(const Exhibit& exhibit, const Study& study);

/// How many columns the pattern moves between two positions of a view; 0 if it does not slide.
/// Rows that glide into order count as 1.
Index moveBetween(const Study& study, Index from, Index to);

/// In less, a view stacks its parts.
inline constexpr double kPhoneWidth = 640;
/// The largest q on the hash lab's chart and slider.
inline constexpr Index kLargestChartedModulus = 100;
/// A heat strip has at most this many parts.
inline constexpr Index kHeatParts = 200;

}  // namespace shiftscope
