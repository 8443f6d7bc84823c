#include "lesson/lesson.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "shiftscope/exercise.hpp"

namespace shiftscope {

namespace {

constexpr Index kEnd = std::numeric_limits<Index>::max();

}  // namespace

void Viewpoint::skipToEnd() {
  position = Bookmark{Phase::Search, kEnd};
  clock = hasClock(view) ? kEnd : 0;
}

bool Viewpoint::atEnd() const { return position && position->operations == kEnd; }

View windowView(View view, Drill drill) {
  return infoOf(view).framed && view != View::Present && drill == Drill::None ? view : View::Full;
}

Viewpoint viewpointOf(const Exhibit& exhibit) {
  return {exhibit.position, exhibit.view, exhibit.study, exhibit.clock, exhibit.drill};
}

Exhibit seenFrom(Exhibit exhibit, Viewpoint viewpoint) {
  exhibit.position = std::move(viewpoint.position);
  exhibit.view = viewpoint.view;
  exhibit.study = std::move(viewpoint.study);
  exhibit.clock = viewpoint.clock;
  exhibit.drill = viewpoint.drill;
  return exhibit;
}

std::size_t choiceOf(std::string_view word, std::span<const std::string_view> names,
                     std::string_view what) {
  std::string listed;
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (names[k] == word) return k;
    listed += fmt::format("{}{}", k == 0 ? "" : ", ", names[k]);
  }
  throw InputError(
      fmt::format("{} cannot be {}. Choose one of: {}.", what, quote(fromUtf8(word)), listed));
}

void checkCodeLength(std::string_view code) {
  if (code.size() > kLongestWords)
    throw InputError("The edited code is past the limit of 20,000 bytes.");
}

void checkWords(const Exhibit& exhibit) {
  if (exhibit.title.size() + exhibit.notes.size() > kLongestWords)
    throw InputError("A title and its notes are past the limit of 20,000 bytes.");
  if (std::ssize(exhibit.stops) > kMostStops)
    throw InputError(fmt::format("A problem can have {} stops.", kMostStops));
  for (const Stop& stop : exhibit.stops) {
    if (std::ssize(fromUtf8(stop.caption)) > kLongestCaption)
      throw InputError(fmt::format("A caption can have {} symbols.", kLongestCaption));
  }
}

Exhibit exerciseExhibit(const Problem& form, Index seed, int level, Drill drill) {
  Exhibit exhibit{.title = fmt::format("{}{}, seed {}", kExerciseTitle, level, seed),
                  .problem = makeExerciseLike(form, seed, level),
                  .drill = drill};
  exhibit.problem.fold = foldCase;
  return exhibit;
}

}  // namespace shiftscope
