#include "state/workbench.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "files/examples.hpp"

namespace shiftscope {
namespace {

constexpr Index kEnd = std::numeric_limits<Index>::max();

/// Such a problem is recorded within a frame, so a slider's result shows at once.
bool isSmall(const Problem& problem) {
  return problem.text.size() <= 5'000 && problem.pattern.size() <= 64;
}

/// The figures for export are parts of the full view, and presenting is not a property of a slide.
View windowView(const Slide& slide) {
  const bool own_tab = infoOf(slide.view).framed && slide.view != View::Present;
  return own_tab && slide.drill == Drill::None &&
                 suits(slide.view, findAlgorithm(slide.problem.algorithm))
             ? slide.view
             : View::Full;
}

}  // namespace

Workbench::Workbench(Lesson lesson, Settings stored, Desktop services)
    : settings(std::move(stored)),
      desktop(std::move(services)),
      task(desktop.wake),
      editor_(std::move(lesson)),
      recording_(desktop.wake) {
  refresh();
}

Lesson Workbench::snapshot() const {
  Lesson copy = lesson();
  if (shown() != nullptr)
    copy.slides[copy.current] = slideAt(slide(), *shown(), playback.position());
  return copy;
}

std::optional<Scene> Workbench::picture() const {
  if (!study_) return std::nullopt;
  const Look look{.palette = &palette(),
                  .width = room.w,
                  .height = room.h,
                  .scrolled = scrolled_,
                  .slide = playback.slide(),
                  .breakpoints = playback.breakpoints,
                  .chain = chain,
                  .pseudocode = settings.presenter_pseudocode};
  if (slide().drill != Drill::None)
    return quiz_ ? std::optional(quiz_->layOut(look)) : std::nullopt;
  if (presenting && study_->view == View::Full)
    return layOutPresentation(*study_, playback.position(), look);
  return layOut(*study_, playback.position(), look);
}

std::string Workbench::summary() const {
  const std::string title(algorithm().title);
  const Study* now = shown();
  if (now == nullptr) return title + (refusal_ ? " · cannot run" : " · recording");
  if (practising() && quiz_) {
    return fmt::format("{} · Practice · {} of {} right{}", title, quiz_->right(), quiz_->settled(),
                       quiz_->finished() ? ", finished" : "");
  }
  const std::string tab =
      now->view == View::Full ? "" : fmt::format(" · {}", infoOf(now->view).title);
  if (now->length() == 1) return title + tab;
  return fmt::format("{}{} · {} {} of {}", title, tab, now->view == View::Race ? "work" : "step",
                     playback.position(), now->length() - 1);
}

void Workbench::present(bool on) {
  presenting = on;
  notice.reset();
  if (on)
    notice = {
        "Esc leaves. Page Down and Page Up step, C shows the pseudocode. For buttons, point at the "
        "bottom edge."};
}

void Workbench::keepPosition() {
  if (shown() != nullptr) editor_.slide() = slideAt(slide(), *shown(), playback.position());
}

void Workbench::refresh() {
  current_ = false;
  refusal_.reset();
  playback.pause();
  recording_.cancel();
  editor_.slide().view = windowView(slide());
  std::optional<Trace> recorded;
  if (study_ && study_->trace.problem() == problem()) recorded = study_->trace;
  if (quiz_ && quiz_->trace().problem() == problem()) recorded = quiz_->trace();
  const Job::Work work = [this, wanted = slide(),
                          recorded](const Progress& progress) -> Job::Finish {
    try {
      const Trace trace = recorded ? *recorded : Trace(wanted.problem, {.progress = progress});
      return [this, made = study(wanted.view, trace, wanted.study, progress)] { adopt(made); };
    } catch (const InputError& error) {
      return [this, why = Refusal{error.field(), error.what()}] { refuse(why); };
    }
  };
  if (isSmall(problem()) || (recorded && slide().view == View::Full)) {
    work({})();
  } else {
    recording_.start("Recording", work);
  }
}

void Workbench::adopt(Study made) {
  if (study_ && study_->trace.algorithm().id != made.trace.algorithm().id)
    playback.breakpoints.clear();
  // Dragging q in the hash lab must not scroll the text away.
  if (!study_ || study_->view != made.view || made.length() > 1 ||
      study_->trace.problem().text != problem().text)
    scrolled_.clear();
  const Study& now = study_.emplace(std::move(made));
  current_ = true;
  playback.seek(now, positionOf(slide(), now), false);
  if (settle_at_) settleAt(*settle_at_);
  if (quiz_ &&
      (quiz_->trace().problem() != problem() || (practising() && quiz_->drill() != slide().drill)))
    quiz_.reset();
  if (!quiz_) restartQuiz();
}

void Workbench::restartQuiz() {
  if (practising() && study_) quiz_.emplace(study_->trace, slide().drill);
}

void Workbench::changeLesson(const std::function<void(Lesson&)>& edit, std::string_view gesture) {
  reopen([&] { editor_.change(edit, gesture); });
}

void Workbench::replaceSlide(Slide replacement) {
  changeLesson([&](Lesson& lesson) { lesson.slides[lesson.current] = std::move(replacement); });
}

void Workbench::changeProblem(const std::function<void(Problem&)>& edit, std::string_view gesture) {
  keepPosition();
  const bool at_end = shown() != nullptr
                          ? playback.position() > 0 && playback.position() == shown()->length() - 1
                          : slide().position && slide().position->operations == kEnd;
  const auto change = [&](Lesson& lesson) {
    Slide& edited = lesson.slides[lesson.current];
    const Problem before = edited.problem;
    edit(edited.problem);
    const Problem& now = edited.problem;
    if (now == before) return;
    const bool same_input = now.algorithm == before.algorithm && now.pattern == before.pattern &&
                            now.text == before.text;
    const bool same_hash = now.options.modulus == before.options.modulus &&
                           now.options.radix == before.options.radix &&
                           now.options.values == before.options.values;
    if (at_end) {
      // Someone who is checking an answer wants to see the new answer.
      edited.position = Bookmark{Phase::Search, kEnd};
      edited.clock = edited.view == View::Race ? kEnd : 0;
    } else if (!same_input) {
      edited.position.reset();
      edited.clock = 0;
      settle_at_.reset();
    } else if (!same_hash && !settle_at_ && edited.position &&
               edited.position->phase == Phase::Search) {
      settle_at_ = edited.position->shift;
    }
    if (!same_input || !same_hash) dropStockWords(edited);
  };
  notice.reset();
  editor_.change(change, gesture);
  refresh();
}

void Workbench::reopen(const std::function<void()>& move) {
  keepPosition();
  move();
  settle_at_.reset();
  notice.reset();
  refresh();
}

void Workbench::undo() {
  reopen([&] { editor_.undo(); });
}
void Workbench::redo() {
  reopen([&] { editor_.redo(); });
}
void Workbench::turnTo(Index problem) {
  reopen([&] { editor_.turnTo(problem); });
}

void Workbench::show(View view, Drill drill) {
  if (!suits(view, algorithm())) {
    const auto& other =
        *std::ranges::find_if(algorithms(), [&](const Algorithm& a) { return suits(view, a); });
    changeProblem([&](Problem& edited) { edited.algorithm = other.id; });
  }
  keepPosition();
  if (view == View::Race && !isCompared(slide().view) &&
      std::ranges::count(slide().study.algorithms, problem().algorithm) == 0) {
    // The algorithm that was being looked at joins the race.
    auto& ids = editor_.slide().study.algorithms;
    ids.resize(std::min<std::size_t>(ids.size(), 3));
    ids.push_back(problem().algorithm);
  }
  editor_.slide().view = view;
  editor_.slide().drill = drill;
  editor_.endGesture();
  notice.reset();
  refresh();
}

void Workbench::changeStudy(const std::function<void(StudyOptions&)>& edit) {
  changeLesson([&](Lesson& lesson) { edit(lesson.slides[lesson.current].study); }, "study");
}

void Workbench::seek(Index position, bool glide) {
  if (shown() == nullptr) return;
  playback.seek(*shown(), position, glide && !settings.reduced_motion);
  scrolled_.clear();
  notice.reset();
  editor_.endGesture();
}

void Workbench::settleAt(Index shift) {
  settle_at_ = shift;
  if (shown() == nullptr) return;
  if (shown()->view == View::HashLab) scrolled_[Action::ScrollText] = shift - 4;
  if (shown()->view != View::Full) return;
  playback.seek(*shown(), stepSettling(shown()->trace, shift), false);
  settle_at_.reset();
}

void Workbench::advance(double seconds) {
  attempt([&] { recording_.collect(); });
  attempt([&] { task.collect(); });
  if (shown() == nullptr) return;
  const Index before = playback.position();
  playback.advance(*shown(), seconds, !settings.reduced_motion);
  if (playback.position() != before) scrolled_.clear();
}

void Workbench::cancelWork() {
  if (task.running()) {
    task.cancel();
    notice = {task.label() + " was cancelled."};
  } else if (recording_.running()) {
    recording_.cancel();
    refuse({Field::Text,
            "Recording was cancelled. Change the input, undo, or choose a tab to record again."});
  }
}

void Workbench::attempt(const std::function<void()>& work) {
  try {
    work();
  } catch (const std::bad_alloc&) {
    notice = {"Out of memory. Use a shorter text or a smaller scale.", true};
  } catch (const std::exception& error) {
    notice = {error.what(), true};
  }
}

}  // namespace shiftscope
