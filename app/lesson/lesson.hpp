// A lecture's problems in order.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lesson/view.hpp"
#include "shiftscope/navigation.hpp"
#include "text/unicode.hpp"

namespace shiftscope {

inline constexpr Index kMaxExhibits = 1'000;
/// Of one problem's title and notes together, in bytes.
inline constexpr std::size_t kLongestWords = 20'000;
inline constexpr Index kMostStops = 200;
/// In symbols. The whole of one has to fit above the picture on a phone.
inline constexpr Index kLongestCaption = 300;
inline constexpr Index kLargestSeed = 999'999'999'999'999'999;

enum class Drill { None, Predict, Table, Break };

/// A step that a clicker goes to.
struct Stop {
  Bookmark position;
  /// In the place of `position`, for a view that has a clock or no steps.
  std::optional<Index> clock;
  /// For the class, unlike the notes.
  std::string caption;
  /// Whose clock it is.
  View view = View::Race;
  bool operator==(const Stop&) const = default;
};

/// One problem of a lesson, and where it opens.
struct Exhibit {
  std::string title;
  std::string notes;
  Problem problem{.fold = foldCase};
  /// Not set for the start of the run.
  std::optional<Bookmark> position;
  View view = View::Full;
  StudyOptions study;
  /// The work of the race's slowest algorithm, which takes the place of `position` in that view.
  /// In Break it, the step plus 1; 0 is where the runs part.
  Index clock = 0;
  Drill drill = Drill::None;
  /// In any order.
  std::vector<Stop> stops;
  /// Where there are no stops, a clicker goes by shifts and hits and not by single steps.
  bool by_shifts = false;
  bool operator==(const Exhibit&) const = default;
};

struct Lesson {
  std::vector<Exhibit> exhibits;
  Index current = 0;
  bool operator==(const Lesson&) const = default;
};

/// The part of an exhibit that says how its problem is looked at.
struct Viewpoint {
  std::optional<Bookmark> position;
  View view = View::Full;
  StudyOptions study;
  Index clock = 0;
  Drill drill = Drill::None;
  void rewind() {
    position.reset();
    clock = 0;
  }
  void skipToEnd();
  [[nodiscard]] bool atEnd() const;
  bool operator==(const Viewpoint&) const = default;
};
/// The tab for a view. The figures for export are parts of the full view, and presenting is not a
/// property of an exhibit.
View windowView(View view, Drill drill);
Viewpoint viewpointOf(const Exhibit& exhibit);
Exhibit seenFrom(Exhibit exhibit, Viewpoint viewpoint);

inline constexpr std::string_view kExerciseTitle = "Exercise: level ";
/// A generated exercise in the algorithm and conventions of `form`, which opens in practice mode.
Exhibit exerciseExhibit(const Problem& form, Index seed, int level, Drill drill);

/// Throws InputError for edited code that is too long to keep. Shorter code may still be too long
/// to run.
void checkCodeLength(std::string_view code);

/// Throws InputError where the title and notes are too long to store, or a caption to show.
void checkWords(const Exhibit& exhibit);

/// The names that files and the command line use, in the order of each enumeration.
inline constexpr std::array<std::string_view, 4> kDrillNames{"none", "predict", "table", "break"};
inline constexpr std::array<std::string_view, 4> kAxisNames{"n", "m", "alphabet", "keywords"};
inline constexpr std::array<std::string_view, 4> kFamilyNames{"random", "periodic", "best",
                                                              "worst"};

/// The place of `word` among `names`; throws an InputError that lists them.
std::size_t choiceOf(std::string_view word, std::span<const std::string_view> names,
                     std::string_view what);

}  // namespace shiftscope
