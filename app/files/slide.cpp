#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "files/lesson.hpp"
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

Viewpoint viewpointOf(const Slide& slide) {
  return {slide.position, slide.view, slide.study, slide.clock, slide.drill};
}

Slide seenFrom(Slide slide, Viewpoint viewpoint) {
  slide.position = std::move(viewpoint.position);
  slide.view = viewpoint.view;
  slide.study = std::move(viewpoint.study);
  slide.clock = viewpoint.clock;
  slide.drill = viewpoint.drill;
  return slide;
}

Slide slideAt(Slide slide, const Study& study, Index position) {
  slide.view = study.view;
  if (study.view == View::Race) {
    slide.clock = position;
  } else if (study.length() > 1) {
    slide.position = bookmarkOf(study.trace, position);
  }
  return slide;
}

Index positionOf(const Slide& slide, const Study& study) {
  const Index step = slide.position ? stepOf(study.trace, *slide.position) : 0;
  return std::min(study.view == View::Race ? slide.clock : step, study.length() - 1);
}

Slide exerciseSlide(const std::string& algorithm, Index seed, int level, Drill drill) {
  Slide slide{.title = fmt::format("{}{}, seed {}", kExerciseTitle, level, seed),
              .problem = makeExercise(algorithm, seed, level),
              .drill = drill};
  slide.problem.fold = foldCase;
  return slide;
}

}  // namespace shiftscope
