#include "state/editing/editor.hpp"

#include <algorithm>
#include <set>

#include "files/built_in/examples.hpp"

namespace shiftscope {
namespace {

constexpr std::size_t kMostUndos = 200;

/// Texts are shared between versions, so each counts once.
Index symbolsHeld(const std::vector<Version>& versions) {
  std::set<const Symbol*> seen;
  Index total = 0;
  const auto count = [&](const Exhibit& exhibit) {
    if (seen.insert(exhibit.problem.text.view().data()).second)
      total += exhibit.problem.text.size();
  };
  for (const Version& version : versions) {
    std::ranges::for_each(version.lesson.exhibits, count);
    count(version.onShow());
  }
  return total;
}

}  // namespace

void Version::turnTo(Index index) {
  trial.reset();
  lesson.current = index;
  here = viewpointOf(prepared());
}

void Version::tryOut(Exhibit exhibit, bool ends_with_presenting) {
  if (!trial) trial = {.back = here, .ends_with_presenting = ends_with_presenting};
  trial->exhibit = std::move(exhibit);
  trial->exhibit.stops.clear();
  trial->typed = false;
}

void Version::keepTrial() {
  if (!trial) return;
  if (hasOwnWords(prepared())) {
    trial->exhibit.title = prepared().title;
    trial->exhibit.notes = prepared().notes;
  }
  trial->exhibit.stops = prepared().stops;
  trial->exhibit.by_shifts = prepared().by_shifts;
  prepared() = std::move(trial->exhibit);
  trial.reset();
}

void Version::dropTrial() {
  if (trial) here = trial->back;
  trial.reset();
}

Editor::Editor(Session session) : file_(std::move(session.file)) {
  if (!session.unsaved) saved_ = session.lesson.exhibits;
  Version first{.lesson = std::move(session.lesson), .authored = session.authored};
  first.turnTo(first.lesson.current);
  if (session.trial) {
    first.tryOut(*session.trial, false);
    first.trial->typed = session.trial_typed;
  }
  first.here = session.here.value_or(viewpointOf(first.onShow()));
  become(std::move(first));
}

bool Editor::isLesson() const {
  return now_.authored || !file_.path.empty() || now_.lesson.exhibits.size() > 1;
}

const Exhibit* Editor::typedOnShow() const {
  const bool typed = now_.trial ? now_.trial->typed : !isLesson() && canUndo();
  return typed ? &now_.onShow() : nullptr;
}

bool Editor::hasTypedTrial() const {
  return isLesson() && now_.trial && now_.trial->typed && !now_.trial->ends_with_presenting;
}

void Editor::become(Version version) {
  now_ = std::move(version);
  differs_ = now_.lesson.exhibits != saved_;
}

void Editor::markSaved(std::vector<Exhibit> exhibits, LessonFile file) {
  saved_ = std::move(exhibits);
  file_ = std::move(file);
  differs_ = now_.lesson.exhibits != saved_;
  // Undo must be able to stop at what was saved.
  endGesture();
}

void Editor::change(const std::function<void(Version&)>& edit, std::string_view gesture) {
  Version changed = now_;
  edit(changed);
  if (changed.lesson.exhibits == now_.lesson.exhibits && changed.trial == now_.trial) {
    now_.lesson.current = changed.lesson.current;
    now_.here = changed.here;
    return;
  }
  if (gesture.empty() || gesture != gesture_) past_.push_back(now_);
  while (past_.size() > kMostUndos ||
         (past_.size() > 1 && symbolsHeld(past_) > 4 * kMaxTextSymbols))
    past_.erase(past_.begin());
  future_.clear();
  gesture_ = gesture;
  become(std::move(changed));
}

void Editor::step(std::vector<Version>& from, std::vector<Version>& to) {
  if (from.empty()) return;
  to.push_back(std::move(now_));
  become(std::move(from.back()));
  from.pop_back();
  endGesture();
}

}  // namespace shiftscope
