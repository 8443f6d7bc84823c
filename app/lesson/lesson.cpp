#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "files/lesson_file.hpp"
#include "shiftscope/exercise.hpp"

namespace shiftscope {

namespace {

constexpr Index kEnd = std::numeric_limits<Index>::max();

}  // namespace

void Viewpoint::skipToEnd() {
  position = Bookmark{Phase::Search, kEnd};
  clock = view == View::Race ? kEnd : 0;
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

Exhibit exhibitAt(Exhibit exhibit, const Study& study, Index position) {
  exhibit.view = study.view;
  if (study.view == View::Race) {
    exhibit.clock = position;
  } else if (study.length() > 1) {
    exhibit.position = bookmarkOf(study.trace, position);
  }
  return exhibit;
}

Index positionOf(const Exhibit& exhibit, const Study& study) {
  const Index step = exhibit.position ? stepOf(study.trace, *exhibit.position) : 0;
  return std::min(study.view == View::Race ? exhibit.clock : step, study.length() - 1);
}

Exhibit exerciseExhibit(const std::string& algorithm, Index seed, int level, Drill drill) {
  Exhibit exhibit{.title = fmt::format("{}{}, seed {}", kExerciseTitle, level, seed),
                  .problem = makeExercise(algorithm, seed, level),
                  .drill = drill};
  exhibit.problem.fold = foldCase;
  return exhibit;
}

}  // namespace shiftscope
