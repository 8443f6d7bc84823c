#include "state/actions/tour_actions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "state/actions/course_actions.hpp"
#include "state/actions/document_actions.hpp"
#include "state/actions/stop_actions.hpp"

namespace shiftscope {

void learn(Workbench& bench, const Tour& tour) {
  whenNothingIsLost(bench, [&bench, &tour] { bench.open({lessonOf(tour, courseInUse(bench))}); });
}

void reopenTour(Workbench& bench, const CoursePointer& course) {
  Session session{lessonOf(*bench.tour(), course)};
  session.lesson.current = bench.lesson().current;
  const Exhibit& exhibit = session.lesson.exhibits[session.lesson.current];
  Viewpoint here = viewpointOf(bench.snapshot());
  here.study = exhibit.study;
  if (const auto stop = stopOnShow(bench); stop && !exhibit.stops[*stop].clock)
    here.position = exhibit.stops[*stop].position;
  session.here = here;
  bench.open(std::move(session));
}

std::string progressInTour(const Workbench& bench) {
  Index reached = std::ranges::count_if(bench.stops(), [&](const PlacedStop& stop) {
    return stop.position <= bench.playback.position();
  });
  Index total = 0;
  const Lesson& lesson = bench.lesson();
  for (Index k = 0; k < std::ssize(lesson.exhibits); ++k) {
    total += std::ssize(lesson.exhibits[k].stops);
    if (k < lesson.current) reached += std::ssize(lesson.exhibits[k].stops);
  }
  return fmt::format("Learn: {} · {} of {}", bench.tour()->title, reached, total);
}

}  // namespace shiftscope
