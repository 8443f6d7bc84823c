#include <fmt/core.h>

#include <algorithm>

#include "files/lesson.hpp"
#include "shiftscope/exercise.hpp"

namespace shiftscope {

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
