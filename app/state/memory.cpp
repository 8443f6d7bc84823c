#include "state/memory.hpp"

#include <iostream>

#include "files/document.hpp"
#include "files/examples.hpp"

namespace shiftscope {

Lesson openingLesson(const Launch& launch, const std::string& folder) {
  if (launch.lesson) return *launch.lesson;
  try {
    return loadLesson(lastLessonPath(folder));
  } catch (const InputError&) {
    return {{findExample(kOpeningExample).slide}};
  }
}

void applyLaunch(Workbench& bench, const Launch& launch) {
  bench.seed = launch.seed.value_or(bench.seed);
  bench.level = launch.level;
  if (!launch.path.empty() && launch.path != "-") {
    const std::string path = fullPath(launch.path);
    bench.settings.remember(path);
    if (launch.path_is_text) bench.text_path = path;
    if (endingOf(path) == ".shiftscope") bench.lesson_path = path;
  }
  if (launch.present) bench.present(true);
  if (!launch.notice.empty()) bench.notice = {launch.notice};
}

void Memory::store(const Workbench& bench, bool closing) {
  constexpr Index kSmallLesson = 100'000;
  try {
    // With two windows open, the one that is closed last is the one that comes back.
    if (closing || settings_ != bench.settings)
      saveSettings(folder_, settings_.emplace(bench.settings));
    Index symbols = 0;
    for (const Slide& slide : bench.lesson().slides) symbols += slide.problem.text.size();
    if (!closing && symbols > kSmallLesson) return;
    if (Lesson now = bench.snapshot(); closing || now != lesson_)
      writeFile(lastLessonPath(folder_), lessonToJson(lesson_ = std::move(now)));
  } catch (const std::runtime_error& error) {
    std::cerr << "shiftscope: the next start will not be where this one ends. " << error.what()
              << '\n';
  }
}

}  // namespace shiftscope
