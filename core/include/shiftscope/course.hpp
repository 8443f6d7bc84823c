// A course's conventions: which forms of the algorithms it teaches, and what it calls things.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "shiftscope/problem.hpp"

namespace shiftscope {

inline constexpr std::string_view kLayout = "layout";

/// An algorithm as a course teaches it.
struct Form {
  std::string algorithm;
  /// Empty for the algorithm's own.
  std::string title;
  /// By the names of the algorithm's choices; `kLayout` picks one of its `layouts`.
  std::map<std::string, std::string, std::less<>> choices;
  /// From a table's own name to its notation, "F" to "lps[·]", or from a variable to its letter.
  /// A table with two keys has a dot for each, the symbol's first.
  std::map<std::string, std::string, std::less<>> names;
};

struct Course {
  std::string id;
  std::string title;
  /// Where it is not set, each algorithm keeps its own.
  std::optional<int> base;
  std::vector<Form> forms;
  /// Its totals count the table's comparisons with the search's.
  bool adds_preprocessing = false;
  /// `identify` also lists its forms without a course, as programs have come to expect them.
  bool beside_plain = false;

  /// Null if the course does not teach it.
  [[nodiscard]] const Form* formOf(std::string_view algorithm) const;
};

/// The form that a problem's course gives its algorithm, or null.
const Form* formOf(const Problem& problem);
/// Which of its algorithm's `layouts` that form picks; empty for the algorithm's own.
std::string_view layoutOf(const Problem& problem);
/// Where a problem's indices start.
int baseOf(const Problem& problem);
/// Whether its totals also show the sum of both phases' comparisons.
bool addsPreprocessing(const Problem& problem);
/// The same search in the algorithm's own names and layout: the course's choices become explicit.
Problem withoutCourse(Problem problem);

}  // namespace shiftscope
