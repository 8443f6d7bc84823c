// The workbench's changes of the lesson, and where each leaves the viewer.
#include <algorithm>
#include <utility>

#include "files/built_in/examples.hpp"
#include "state/workbench.hpp"

namespace shiftscope {
namespace {

bool sameInput(const Problem& one, const Problem& other) {
  return one.pattern == other.pattern && one.more_patterns == other.more_patterns &&
         one.text == other.text;
}

bool sameChoices(const Problem& one, const Problem& other) {
  return std::ranges::all_of(findAlgorithm(one.algorithm).choices, [&](const Choice& choice) {
    return chosen(one, choice.name) == chosen(other, choice.name);
  });
}

/// Mends what an exhibit says about a problem that has changed from `before`.
void outdate(Exhibit& exhibit, const Problem& before) {
  const Problem& now = exhibit.problem;
  const Algorithm& algorithm = findAlgorithm(now.algorithm);
  const bool same_run = now.algorithm == before.algorithm && sameInput(now, before);
  if (!same_run) {
    exhibit.position.reset();
    exhibit.clock = 0;
    if (!suits(exhibit.view, algorithm)) exhibit.view = View::Full;
  }
  if (!same_run || !sameChoices(now, before)) dropStockWords(exhibit);
}

}  // namespace

void Workbench::open(Session session) {
  // What was typed a moment ago is stored before it goes.
  if (editor_.canUndo()) remember();
  ++openings_;
  exercises.forget(false);
  reopen([&] { editor_ = Editor(std::move(session)); });
}

void Workbench::markSaved(std::vector<Exhibit> exhibits, LessonFile file) {
  editor_.markSaved(std::move(exhibits), std::move(file));
}

void Workbench::change(const std::function<void(Version&)>& edit, std::string_view gesture) {
  reopen([&] { editor_.change(edit, gesture); });
}

void Workbench::tryOut(const Exhibit& other) {
  change([&](Version& version) {
    version.tryOut(other, presentation.on());
    version.here = viewpointOf(other);
  });
}

void Workbench::followChange(const Problem& before, const Problem& now, Viewpoint& here) {
  const bool at_end = shown() != nullptr
                          ? playback.position() > 0 && playback.position() == shown()->length() - 1
                          : here.atEnd();
  const bool searching = here.position && here.position->phase == Phase::Search;
  const std::optional<Index> anchor = std::exchange(anchor_, std::nullopt);
  if (now.algorithm != before.algorithm && !suits(here.view, findAlgorithm(now.algorithm)))
    here.view = View::Full;
  if (at_end && !borrowsAlgorithm()) {
    // Someone who is checking an answer wants to see the new answer.
    here.skipToEnd();
  } else if (!sameInput(now, before)) {
    here.rewind();
    settle_at_.reset();
  } else if (now.algorithm != before.algorithm) {
    anchor_ = anchor || !searching || here.atEnd() ? anchor : here.position->shift;
    here.position.reset();
    settle_at_.reset();
  } else if (findAlgorithm(now.algorithm).offers("modulus") && !sameChoices(now, before) &&
             !settle_at_ && searching && !borrowsAlgorithm()) {
    settle_at_ = here.position->shift;
  }
}

void Workbench::changeProblem(const std::function<void(Problem&)>& edit, std::string_view gesture) {
  editProblem(edit, gesture, false);
}

void Workbench::enterInput(const std::function<void(Problem&)>& edit, std::string_view gesture) {
  editProblem(edit, gesture, !presentation.on());
}

void Workbench::editProblem(const std::function<void(Problem&)>& edit, std::string_view gesture,
                            bool keeps) {
  keepPosition();
  notices.clear();
  const auto apply = [&](Version& version) {
    const Exhibit before = version.onShow();
    Problem edited = before.problem;
    edit(edited);
    if (edited == before.problem) return;
    const bool borrows =
        !keeps && borrowsAlgorithm() && edited.algorithm == before.problem.algorithm;
    if (presentation.on() || borrows) version.tryOut(before, presentation.on());
    if (borrows) edited.algorithm = problem().algorithm;
    if (keeps && version.trial && editor_.isLesson())
      notices.say(shownKeys(
          "This is now the lesson's problem. Undo (Ctrl+Z) brings the earlier one back."));
    if (keeps) version.keepTrial();
    version.onShow().problem = edited;
    outdate(version.onShow(), before.problem);
    followChange(before.problem, edited, version.here);
    if (editor_.isLesson() && !version.trial && before.position && !version.onShow().position)
      notices.say("This is a new run, so it opens at its first step. Open here sets another.");
  };
  editor_.change(apply, gesture);
  refresh();
}

void Workbench::reopen(const std::function<void()>& move) {
  keepPosition();
  const Text before = problem().text;
  move();
  if (editor_.now().onShow().problem.text != before) text_source.forget();
  settle_at_.reset();
  anchor_.reset();
  notices.clear();
  refresh();
}

void Workbench::undo() {
  reopen([&] { editor_.undo(); });
}
void Workbench::redo() {
  reopen([&] { editor_.redo(); });
}

void Workbench::turnTo(Index problem, bool at_end) {
  if (problem < 0 || problem >= std::ssize(lesson().exhibits)) return;
  endGesture();
  viewport.scrollTo(0);
  playback.breakpoints.clear();
  change([&](Version& version) {
    version.turnTo(problem);
    if (at_end) version.here.skipToEnd();
  });
}

}  // namespace shiftscope
