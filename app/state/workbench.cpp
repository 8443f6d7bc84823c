#include "state/workbench.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <utility>

#include "files/built_in/examples.hpp"
#include "platform/background.hpp"
#include "shiftscope/keywords.hpp"
#include "state/editing/consequences.hpp"
#include "views/step_views.hpp"

namespace shiftscope {
namespace {

/// Such a problem is recorded within a frame, so a slider's result shows at once.
bool isSmall(const Problem& problem) {
  // A comparison runs most algorithms once for each keyword.
  const std::vector<Symbols> keywords = keywordsOf(problem);
  return problem.text.size() * std::ssize(keywords) <= 5'000 &&
         writeKeywords(keywords).size() <= 64;
}

/// Before any of the exhibit's algorithms has run.
void checkLengths(const Exhibit& exhibit) {
  Problem problem = exhibit.problem;
  checkTextLength(problem, Worker::mostIndexed());
  for (const std::string& id : exhibit.study.algorithms) {
    problem.algorithm = id;
    if (exhibit.view == View::Race) checkTextLength(problem, Worker::mostIndexed());
  }
}

}  // namespace

Workbench::Workbench(Lesson lesson, Settings stored, Desktop services)
    : settings(std::move(stored)),
      desktop(std::move(services)),
      memory(desktop.config_folder),
      jobs(desktop.wake),
      editor_({std::move(lesson)}) {
  refresh();
}

Exhibit Workbench::snapshot() const {
  return shown() != nullptr ? exhibitAt(exhibit(), *shown(), playback.position()) : exhibit();
}

std::optional<Scene> Workbench::picture(bool live) const {
  if (!study_) return std::nullopt;
  Look look = viewport.look();
  look.palette = &palette();
  look.drift = playback.drift();
  look.breakpoints = playback.breakpoints;
  look.pseudocode = settings.presenter_pseudocode;
  look.live = live;
  look.alignments = settings.alignments && exhibit().drill == Drill::None;
  if (const Quiz* latest = exercises.current(); exhibit().drill != Drill::None)
    return latest != nullptr ? std::optional(latest->layOut(look)) : std::nullopt;
  if (presentation.on() && study_->view == View::Full)
    return layOutPresentation(*study_, playback.position(), look);
  return layOut(*study_, playback.position(), look);
}

std::string Workbench::summary() const {
  const std::string title = this->title();
  const Study* now = shown();
  if (now == nullptr) return title + (refusal_ ? " · cannot run" : " · recording");
  if (const Quiz* asked = quiz()) {
    return fmt::format("{} · Practice · {} of {} right{}", title, asked->right(), asked->tried(),
                       asked->finished() ? ", finished" : "");
  }
  const std::string tab =
      now->view == View::Full ? "" : fmt::format(" · {}", infoOf(now->view).title);
  if (now->length() == 1) return title + tab;
  return fmt::format("{}{} · {} {} of {}", title, tab,
                     now->view == View::Race ? "comparison" : "step", playback.position(),
                     now->length() - 1);
}

void Workbench::open(Session session) {
  // What was typed a moment ago is stored before it goes.
  if (const Exhibit* typed = editor_.typedOnShow()) memory.noteTyped(*typed);
  if (editor_.canUndo()) remember();
  ++openings_;
  exercises.forget(false);
  tour_ = session.unsaved ? nullptr : tourOf(session.lesson.exhibits);
  reopen([&] { editor_ = Editor(std::move(session)); });
}

void Workbench::markSaved(std::vector<Exhibit> exhibits, LessonFile file) {
  editor_.markSaved(std::move(exhibits), std::move(file));
}

void Workbench::change(const std::function<void(Version&)>& edit, std::string_view gesture) {
  const Exhibit* on_show = editor_.typedOnShow();
  const std::optional<Exhibit> typed = on_show != nullptr ? std::optional(*on_show) : std::nullopt;
  const bool was_trial = trial().has_value();
  reopen([&] { editor_.change(edit, gesture); });
  if (!typed || editor_.now().onShow().problem == typed->problem) return;
  const bool noted = memory.noteTyped(*typed);
  if (was_trial && !presentation.on())
    notices.say(shownKeys(noted ? "What you typed is under File, Last typed problem."
                                : "Undo (Ctrl+Z) brings the temporary problem back."));
}

void Workbench::tryOut(const Exhibit& other) {
  change([&](Version& version) {
    version.tryOut(other, presentation.on() || tour() != nullptr);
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
  if (here.view == View::Break) {
    // Typing an input there is asking to see it run.
    here.study.own_input =
        !sameInput(now, before) || (here.study.own_input && now.algorithm == before.algorithm);
    here.clock = 0;
    if (!sameInput(now, before) || now.algorithm != before.algorithm) here.rewind();
  } else if (at_end && !borrowsAlgorithm()) {
    // Someone who is checking an answer wants to see the new answer.
    here.skipToEnd();
  } else if (!sameInput(now, before)) {
    here.rewind();
    settle_at_.reset();
  } else if (now.algorithm != before.algorithm) {
    const bool placed =
        searching && !here.atEnd() && !findAlgorithm(before.algorithm).indexesText();
    anchor_ = anchor || !placed ? anchor : here.position->shift;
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
  editProblem(edit, gesture, true);
}

void Workbench::editProblem(const std::function<void(Problem&)>& edit, std::string_view gesture,
                            bool typed) {
  keepPosition();
  notices.clear();
  const auto apply = [&](Version& version) {
    const Exhibit before = version.onShow();
    Problem edited = before.problem;
    edit(edited);
    if (edited == before.problem) return;
    const bool borrows = (!typed || presentation.on()) && borrowsAlgorithm() &&
                         edited.algorithm == before.problem.algorithm;
    // Nobody is asked to save what they have tried in a tour.
    const bool passing = presentation.on() || tour() != nullptr;
    if (!version.trial && (passing || borrows)) version.tryOut(before, passing);
    if (borrows) edited.algorithm = problem().algorithm;
    if (dropForeignCode(edited, before.problem))
      notices.say(shownKeys(std::string(kCodeIsDropped)));
    if (version.trial) version.trial->typed |= typed;
    version.onShow().problem = edited;
    outdate(version.onShow(), before.problem);
    followChange(before.problem, edited, version.here);
    if (editor_.isLesson() && !version.trial && before.position && !version.onShow().position)
      notices.say("This is a new run, so it opens at its first step. Open here sets another.");
    if (!version.onShow().stops.empty()) notices.say(std::string(kStopsMayBeOff));
  };
  editor_.change(apply, gesture);
  if (const Exhibit* on_show = editor_.typedOnShow()) memory.noteTyped(*on_show);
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

void Workbench::turnTo(Index index, bool at_end) {
  if (index < 0 || index >= std::ssize(lesson().exhibits)) return;
  endGesture();
  viewport.scrollTo(0);
  playback.breakpoints.clear();
  at_last_stop_ = at_end;
  change([&](Version& version) {
    version.turnTo(index);
    if (at_end) version.here.skipToEnd();
  });
}

void Workbench::keepPosition() {
  // A borrowed algorithm's steps say nothing about the problem's own.
  if (shown() != nullptr && !borrowsAlgorithm()) editor_.here() = viewpointOf(snapshot());
}

void Workbench::refresh() {
  current_ = false;
  refusal_.reset();
  playback.pause();
  jobs.recording.cancel();
  Viewpoint& here = editor_.here();
  here.view = windowView(here.view, here.drill);
  const Problem hinted = std::exchange(exhibit_, seenFrom(editor_.now().onShow(), here)).problem;
  if (!suits(here.view, algorithm())) {
    exhibit_.problem.algorithm = std::ranges::find_if(algorithms(), [&](const Algorithm& other) {
                                   return suits(here.view, other);
                                 })->id;
    exhibit_.position.reset();
    dropStockWords(exhibit_);
  }
  std::optional<Trace> recorded;
  if (study_ && study_->trace.problem() == problem()) recorded = study_->trace;
  if (const Quiz* latest = exercises.current(); latest && latest->trace().problem() == problem())
    recorded = latest->trace();
  const Job::Work work = [this, wanted = exhibit(),
                          recorded](const Progress& progress) -> Job::Finish {
    try {
      checkLengths(wanted);
      const Trace trace = recorded ? *recorded : Trace(wanted.problem, {.progress = progress});
      return [this, made = study(wanted.view, trace, wanted.study, progress)] { adopt(made); };
    } catch (const InputError& error) {
      return [this, why = Refusal{error.field(), error.what()}] {
        at_last_stop_ = false;
        refuse(why);
      };
    }
  };
  if (exhibit().view != View::Break) viewport.typeIn(0);
  if (exhibit().view == View::Break) {
    jobs.recording.start("Trying inputs", work);
  } else if (isSmall(problem()) || (recorded && exhibit().view == View::Full)) {
    work({})();
  } else {
    jobs.recording.start("Recording", work);
  }
  if (problem() != hinted) seekHint();
}

void Workbench::seekHint() {
  constexpr Index kAtOnce = 100'000;
  hint_.reset();
  jobs.hinting.cancel();
  const Job::Work work = [this, asked = problem()](const Progress& progress) -> Job::Finish {
    try {
      return [this, found = hintFor(asked, progress)] {
        hint_ = found;
        if (!hint_) dismissed_.clear();
      };
    } catch (const OutOfTime&) {
      return {};
    }
  };
  if (problem().text.size() <= kAtOnce) return work({})();
  jobs.hinting.start("", work, Job::kNothingToCleanUp);
}

void Workbench::adopt(Study made) {
  if (study_ && study_->trace.algorithm().id != made.trace.algorithm().id)
    playback.breakpoints.clear();
  // Dragging q in the hash lab must not scroll the text away.
  if (!study_ || study_->view != made.view || made.length() > 1 ||
      study_->trace.problem().text != problem().text)
    viewport.followStep();
  // Another picture starts at its top, where its question or its headline is.
  if (study_ && (study_->trace.algorithm().id != made.trace.algorithm().id ||
                 (made.view != View::Break && study_->trace.problem().text != problem().text)))
    viewport.scrollTo(0);
  const Study& now = study_.emplace(std::move(made));
  current_ = true;
  stops_ = borrowsAlgorithm() ? std::vector<PlacedStop>{} : stopsIn(exhibit(), now);
  // A later caption would give an answer away.
  if (practising()) {
    std::erase_if(stops_, [&](const PlacedStop& stop) {
      return stop.position > 0 || editor_.now().prepared().drill == Drill::None;
    });
  }
  playback.seek(now, positionOf(exhibit(), now), false);
  if (std::exchange(at_last_stop_, false) && !stops_.empty())
    playback.seek(now, std::max(stops_.back().position, positionOf(editor_.now().prepared(), now)),
                  false);
  if (anchor_ && infoOf(now.view).glides && !algorithm().indexesText())
    playback.seek(now, stepOfPosition(now.trace, *anchor_), false);
  if (settle_at_) settleAt(*settle_at_);
  if (practising()) exercises.resume(now.trace, exhibit().drill);
}

void Workbench::show(View view, Drill drill) {
  keepPosition();
  Viewpoint& here = editor_.here();
  if (isCompared(view) && !isCompared(here.view))
    setAgainstRival(here.study, editor_.now().onShow().problem);
  if (view == View::Race && !isCompared(here.view))
    joinRace(here.study, editor_.now().onShow().problem);
  // The two views with a clock do not share one.
  if ((view == View::Break) != (here.view == View::Break)) here.clock = 0;
  here.view = view;
  here.drill = drill;
  viewport.scrollTo(0);
  editor_.endGesture();
  notices.clear();
  refresh();
}

void Workbench::changeStudy(const std::function<void(StudyOptions&)>& edit) {
  reopen([&] {
    edit(editor_.here().study);
    if (editor_.here().view == View::Break) editor_.here().clock = 0;
  });
}

void Workbench::seek(Index position, bool glide) {
  if (shown() == nullptr) return;
  playback.seek(*shown(), position, glide && !settings.reduced_motion);
  viewport.followStep();
  anchor_.reset();
  notices.clear();
  editor_.endGesture();
}

void Workbench::settleAt(Index shift) {
  settle_at_ = shift;
  anchor_.reset();
  if (shown() == nullptr) return;
  if (shown()->view == View::HashLab) viewport.scrollPart(Action::ScrollText, shift - 4);
  if (shown()->view != View::Full) return;
  playback.seek(*shown(), stepSettling(shown()->trace, shift), false);
  settle_at_.reset();
}

void Workbench::advance(double seconds) {
  jobs.collect([this](const Jobs::Act& end) { attempt(end); });
  // A save that has ended in a question has that answered first.
  if (const auto due = prompt_ ? nullptr : jobs.takeDue()) attempt(due);
  if (const auto due = prompt_ ? nullptr : presentation.takeDue()) attempt(due);
  if (shown() == nullptr) return;
  const Index before = playback.position();
  playback.advance(*shown(), seconds, !settings.reduced_motion);
  if (playback.position() == before) return;
  viewport.followStep();
  anchor_.reset();
}

void Workbench::cancelWork() {
  if (const auto label = jobs.cancelAskedFor()) {
    notices.say(*label + " was cancelled.");
  } else if (jobs.recording.running()) {
    jobs.recording.cancel();
    refuse({Field::Text,
            "Recording was cancelled. Change the input, undo, or choose a tab to record again."});
  }
}

bool Workbench::remember(Moment moment) {
  keepPosition();
  bool safe = false;
  try {
    memory.keepUnsaved(editor_);
    safe = true;
    if (moment == Moment::Busy) return safe;
    memory.keepRest(editor_, settings, moment == Moment::Closing);
    memory.keepScores(exercises.scores());
  } catch (const std::runtime_error& error) {
    const std::string failure = (safe ? "The next start will not be where this one ends. "
                                      : "Unsaved edits would not survive a crash: save them. ") +
                                std::string(error.what());
    if (std::exchange(storing_failure_, failure) != failure) {
      std::cerr << "shiftscope: " << failure << '\n';
      if (!safe) notices.warn(failure);
    }
  }
  return safe;
}

void Workbench::ask(Prompt question) {
  playback.pause();
  prompt_ = std::move(question);
}

void Workbench::answer(std::size_t which) {
  if (!prompt_) return;
  const std::function<void()> act = prompt_->answers.at(which).act;
  prompt_.reset();
  if (act) attempt(act);
}

void Workbench::attempt(const std::function<void()>& work) {
  try {
    work();
  } catch (const std::bad_alloc&) {
    notices.warn("Out of memory. Use a shorter text or a smaller scale.");
  } catch (const std::exception& error) {
    notices.warn(error.what());
  }
}

}  // namespace shiftscope
