// The application's state. It keeps what is on show in step with the lesson being edited; the
// window only draws it and sends it commands.
#pragma once

#include <optional>
#include <string>

#include "files/built_in/tours.hpp"
#include "files/config/settings.hpp"
#include "files/texts/text_file.hpp"
#include "hints/hints.hpp"
#include "state/editing/memory.hpp"
#include "state/editing/text_source.hpp"
#include "state/host/desktop.hpp"
#include "state/host/notices.hpp"
#include "state/host/prompt.hpp"
#include "state/host/requests.hpp"
#include "state/jobs/jobs.hpp"
#include "state/practice/exercises.hpp"
#include "state/viewing/playback.hpp"
#include "state/viewing/presentation.hpp"
#include "state/viewing/viewport.hpp"
#include "views/stops.hpp"

namespace shiftscope {

/// Why the input as it stands cannot be shown.
struct Refusal {
  Field field = Field::None;
  std::string message;
  /// What a number field holds, where that is no number.
  std::optional<std::string> typed;
};

class Workbench {
 public:
  Workbench(Lesson lesson, Settings stored, Desktop services);

  [[nodiscard]] const Editor& editor() const { return editor_; }
  [[nodiscard]] const Lesson& lesson() const { return editor_.now().lesson; }
  [[nodiscard]] const std::optional<Trial>& trial() const { return editor_.now().trial; }
  /// What is on show: the lesson's problem or a trial, in the tab that is being looked at, and with
  /// another algorithm if that tab has nothing to show for its own.
  [[nodiscard]] const Exhibit& exhibit() const { return exhibit_; }
  [[nodiscard]] const Problem& problem() const { return exhibit().problem; }
  [[nodiscard]] const Algorithm& algorithm() const { return findAlgorithm(problem().algorithm); }
  /// The algorithm's, in the form and course on show.
  [[nodiscard]] std::string title() const { return wordingOf(problem()).title; }
  [[nodiscard]] bool borrowsAlgorithm() const {
    return problem().algorithm != editor_.now().onShow().problem.algorithm;
  }
  /// `exhibit` with the current position in it.
  [[nodiscard]] Exhibit snapshot() const;
  /// The tour that is open, until it is changed or saved; else null.
  [[nodiscard]] const Tour* tour() const {
    return editor_.unsaved() || !editor_.file().path.empty() ? nullptr : tour_;
  }
  /// A first start offers ways to begin, until one is taken or the problem changes.
  [[nodiscard]] bool greets() const { return greeting && openings_ == 0 && !editor_.canUndo(); }
  /// Differs after each `open`, for work that ends later than it was started.
  [[nodiscard]] Index openings() const { return openings_; }

  /// Null while the input is refused or being recorded.
  [[nodiscard]] const Study* shown() const { return current_ && study_ ? &*study_ : nullptr; }
  /// Those of the problem on show, in the tab on show.
  [[nodiscard]] std::span<const PlacedStop> stops() const {
    return shown() != nullptr ? stops_ : std::span<const PlacedStop>{};
  }
  [[nodiscard]] Quiz* quiz() { return practising() ? exercises.current() : nullptr; }
  [[nodiscard]] const Quiz* quiz() const { return practising() ? exercises.current() : nullptr; }
  [[nodiscard]] bool practising() const {
    return shown() != nullptr && exhibit().drill != Drill::None;
  }
  [[nodiscard]] bool playable() const {
    return shown() != nullptr && !practising() && shown()->length() > 1;
  }
  [[nodiscard]] const std::optional<Refusal>& refusal() const { return refusal_; }
  /// Null if the input looks as it is meant, or the user has said so.
  [[nodiscard]] const Hint* hint() const {
    return hint_ && hint_->remedy != dismissed_ ? &*hint_ : nullptr;
  }
  void dismissHint() { dismissed_ = hint_ ? hint_->remedy : ""; }
  [[nodiscard]] const Palette& palette() const { return palettes()[settings.dark ? 1 : 0]; }
  /// The algorithm, the tab and the position, for the window's title and so for screen readers.
  [[nodiscard]] std::string summary() const;
  /// While `shown` is null this is the last picture there was, or nothing. One that is not `live`
  /// has no controls.
  [[nodiscard]] std::optional<Scene> picture(bool live = true) const;

  /// Puts another lesson in the place of the open one, without asking. Undo does not reach back.
  void open(Session session);
  void markSaved(std::vector<Exhibit> exhibits, LessonFile file);
  /// One undoable change.
  void change(const std::function<void(Version&)>& edit, std::string_view gesture = "");
  /// The same, of the problem on show. The position stays as far as it still makes sense. While
  /// presenting, in a tour, or with a borrowed algorithm, it starts a trial.
  void changeProblem(const std::function<void(Problem&)>& edit, std::string_view gesture = "");
  /// The same for a text or pattern that is typed or opened. That is work, so a trial that it goes
  /// into is not lost when it ends.
  void enterInput(const std::function<void(Problem&)>& edit, std::string_view gesture = "");
  /// Shows another problem for the time being.
  void tryOut(const Exhibit& other);
  void refuse(Refusal why) { refusal_ = std::move(why); }
  void endGesture() { editor_.endGesture(); }
  void undo();
  void redo();
  /// Opens a problem of the lesson where it is set to open, or else at its last stop or its end.
  void turnTo(Index index, bool at_end = false);
  void show(View view, Drill drill = Drill::None);
  void changeStudy(const std::function<void(StudyOptions&)>& edit);

  void seek(Index position, bool glide = true);
  /// Goes to where a shift is settled, now or once a view with steps is ready.
  void settleAt(Index shift);

  /// Lets time pass and collects background work.
  void advance(double seconds);
  void cancelWork();
  /// Runs `work` and shows what it throws as a notice.
  void attempt(const std::function<void()>& work);
  enum class Moment { Busy, AtRest, Closing };
  /// Stores what the next start needs; while busy, only unsaved edits. Returns whether those are
  /// now safe from a crash.
  bool remember(Moment moment = Moment::AtRest);

  /// Takes the place of any other prompt. No command runs until it is answered.
  void ask(Prompt question);
  [[nodiscard]] const std::optional<Prompt>& prompt() const { return prompt_; }
  void answer(std::size_t which);

  // Each of these keeps its own rules.
  Settings settings;
  Desktop desktop;
  Memory memory;
  Playback playback;
  Viewport viewport;
  Notices notices;
  Requests requests;
  Presentation presentation;
  Exercises exercises;
  TextSource text_source;
  /// q is stepped and dragged from prime to prime.
  bool primes_only = false;
  bool greeting = false;
  Jobs jobs;

 private:
  void keepPosition();
  /// Lets `move` put another problem, or another version of it, in place, and shows that.
  void reopen(const std::function<void()>& move);
  void editProblem(const std::function<void(Problem&)>& edit, std::string_view gesture, bool typed);
  /// Decides where a problem that has changed from `before` is shown.
  void followChange(const Problem& before, const Problem& now, Viewpoint& here);
  void refresh();
  void seekHint();
  void adopt(Study made);

  Editor editor_;
  Index openings_ = 0;
  const Tour* tour_ = nullptr;
  Exhibit exhibit_;
  std::optional<Study> study_;
  std::vector<PlacedStop> stops_;
  bool current_ = false;
  std::optional<Refusal> refusal_;
  std::optional<Hint> hint_;
  /// The remedy that was turned down, for as long as it would be offered.
  std::string dismissed_;
  std::optional<Prompt> prompt_;
  std::optional<Index> settle_at_;
  bool at_last_stop_ = false;
  /// The place in the text that changes of algorithm keep, until the viewer moves.
  std::optional<Index> anchor_;
  std::string storing_failure_;
};

}  // namespace shiftscope
