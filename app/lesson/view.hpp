// The ways of looking at a problem, by name.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "shiftscope/algorithm.hpp"
#include "shiftscope/growth.hpp"

namespace shiftscope {

enum class View {
  Full,
  Stage,
  Table,
  Alignments,
  HashLab,
  Race,
  Totals,
  Growth,
  Linear,
  Present,
  Break
};

constexpr bool isCompared(View view) {
  return view == View::Race || view == View::Totals || view == View::Growth;
}

/// Its positions are not the steps of the problem's trace, and are stored as a clock.
constexpr bool hasClock(View view) { return view == View::Race || view == View::Break; }

struct StudyOptions {
  /// The two to four algorithms of the race and the growth chart.
  std::vector<std::string> algorithms{"naive", "kmp", "boyer-moore"};
  GrowthPlan growth;
  /// Edited code runs on the problem's text and pattern, not on the smallest input that fails.
  bool own_input = false;
  bool operator==(const StudyOptions&) const = default;
};

/// Where nobody has chosen the algorithms, and the problem's own has a rival, takes those two.
void setAgainstRival(StudyOptions& options, const Problem& problem);
/// The problem's algorithm joins those of the race, in the place of its kin from other courses.
void joinRace(StudyOptions& options, const Problem& problem);

struct ViewInfo {
  View view;
  std::string_view id;
  std::string_view title;
  /// Fills the area it is given, on cards; the others are cropped to what they draw.
  bool framed;
  /// Shows the pattern sliding when it moves.
  bool glides;
};

std::span<const ViewInfo> views();
const ViewInfo& infoOf(View view);
/// Throws an InputError that lists the views.
const ViewInfo& findView(std::string_view id);

/// Whether a view has anything to show for an algorithm.
bool suits(View view, const Algorithm& algorithm);

}  // namespace shiftscope
