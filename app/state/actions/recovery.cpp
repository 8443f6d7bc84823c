#include "state/actions/recovery.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/built_in/examples.hpp"
#include "state/actions/document_actions.hpp"
#include "state/actions/lesson_actions.hpp"
#include "state/actions/presenting_actions.hpp"
#include "state/editing/consequences.hpp"

namespace shiftscope {
namespace {

std::string ago(std::chrono::seconds age) {
  const Index minutes = age.count() / 60;
  if (minutes < 1) return "a moment ago";
  if (minutes < 120) return counted(minutes, "minute") + " ago";
  const Index hours = minutes / 60;
  return (hours < 48 ? counted(hours, "hour") : counted(hours / 24, "day")) + " ago";
}

void restore(Workbench& bench, const Draft& draft, const Session& session) {
  const Editor before = bench.editor();
  bench.open(session);
  // With the file's own version at hand, giving the edits up can go back to it.
  if (!session.file.path.empty() && session.file == before.file())
    bench.markSaved(before.saved(), before.file());
  if (bench.remember()) Drafts::discard(draft);
}

void offer(Workbench& bench, std::vector<Draft> drafts) {
  if (drafts.empty()) return;
  const Draft draft = drafts.front();
  drafts.erase(drafts.begin());
  const auto next = [&bench, drafts] { offer(bench, drafts); };
  const Prompt::Answer discard{"Discard", [draft, next] {
                                 Drafts::discard(draft);
                                 next();
                               }};
  try {
    const Session session = loadSession(draft.path);
    const Lesson& lesson = session.lesson;
    const auto take = [&bench, draft, session] {
      whenNothingIsLost(bench, [&bench, draft, session] { restore(bench, draft, session); });
    };
    bench.ask(
        {session.file.path.empty()
             ? "Restore a lesson that was not saved?"
             : fmt::format("Restore unsaved edits to “{}”?", fileNameOf(session.file.path)),
         fmt::format("It has {}, among them “{}”, and was last edited {}. If you choose Later, it "
                     "stays under File, Restore unsaved edits.",
                     counted(std::ssize(lesson.exhibits), "problem"),
                     nameOf(lesson.exhibits[lesson.current]), ago(draft.age)),
         {{"Restore", take}, discard, {"Later", next}}});
  } catch (const InputError& error) {
    bench.ask({"Unsaved edits cannot be restored",
               fmt::format("{} The file is {}", error.what(), draft.path),
               {{"Keep the file", next}, discard, {"Later", next}}});
  }
}

/// The copy from last time is on show at once, however slow the file's disk is.
void followFile(Workbench& bench) {
  const LessonFile file = bench.editor().file();
  const Job::Work read = [&bench, file,
                          opening = bench.openings()](const Progress&) -> Job::Finish {
    try {
      return [&bench, file, opening, loaded = loadLessonFile(file.path)]() mutable {
        const Editor& editor = bench.editor();
        const bool untouched = opening == bench.openings() && editor.file() == file;
        if (!untouched || editor.unsaved() || loaded.file == file) return;
        bench.open({std::move(loaded.lesson), loaded.file});
      };
    } catch (const InputError& error) {
      return [&bench, cause = std::string(error.what())] {
        bench.notices.warn("This is the lesson as it was last time. " + cause);
      };
    }
  };
  bench.jobs.rereading.start("", read, Job::kNothingToCleanUp);
}

/// Options on the command line say what to look at; they do not edit a lesson's file.
Session sessionOf(const Launch& launch) {
  const Lesson& lesson = launch.lesson.value();
  const Exhibit& asked = lesson.exhibits[lesson.current];
  Session session{.lesson = lesson, .here = viewpointOf(asked)};
  Exhibit& prepared = session.lesson.exhibits[lesson.current];
  session.authored = launch.from_page;
  if (!launch.stored ||
      (launch.stored->file.path.empty() && lesson.exhibits.size() == 1 && !launch.from_page)) {
    prepared.position.reset();
    prepared.clock = 0;
    return session;
  }
  session.file = launch.stored->file;
  prepared = launch.stored->lesson.exhibits[lesson.current];
  if (asked.problem != prepared.problem) session.trial = asked;
  return session;
}

/// All that the launch asks for besides what to open.
void settle(Workbench& bench, const Launch& launch) {
  bench.exercises.setSeed(launch.seed.value_or(bench.exercises.seed()));
  bench.exercises.setLevel(launch.level);
  if (!launch.path.empty() && launch.path != "-" && launch.failure.empty()) {
    bench.settings.remember(fullPath(launch.path));
    if (launch.path_is_text)
      bench.text_source.opened(fullPath(launch.path), launch.read_as, bench.problem());
  }
  if (launch.present && launch.failure.empty()) present(bench, PresentFrom::Here);
  if (!launch.notice.empty()) bench.notices.say(launch.notice);
  if (!launch.failure.empty())
    bench.ask({launch.failed + " was not opened", launch.failure, {{"Close"}}});
}

/// A lesson is stored on edits alone; the address knows what was being looked at.
Session seenAsLinked(Session session, const Launch& launch) {
  if (!launch.lesson) return session;
  const Exhibit& asked = launch.lesson->exhibits[launch.lesson->current];
  const std::vector<Exhibit>& own = session.lesson.exhibits;
  const Problem& current = own[session.lesson.current].problem;
  if (const auto same = std::ranges::find(own, asked.problem, &Exhibit::problem);
      same != own.end()) {
    if (current != asked.problem) session.lesson.current = same - own.begin();
  } else if (launch.from_page) {
    return session;
  } else if (!session.trial && !sameInput(current, asked.problem)) {
    session.trial = asked;
  }
  session.here = viewpointOf(asked);
  return session;
}

/// Returns false for a draft that cannot be read, which is then offered like any other.
bool restoreAtOnce(Workbench& bench, const Launch& launch) {
  try {
    restore(bench, {launch.draft}, seenAsLinked(loadSession(launch.draft), launch));
    return true;
  } catch (const InputError&) {
    return false;
  }
}

void openAsked(Workbench& bench, const Launch& launch) {
  const CoursePointer course = courseIfKnown(bench.settings.course);
  if (launch.tour != nullptr) return bench.open({lessonOf(*launch.tour, course)});
  Session session = sessionOf(launch);
  if (course && launch.follows_course) {
    Problem& problem = session.lesson.exhibits.front().problem;
    problem.options.course = course;
    problem.algorithm = firstAlgorithm(*course);
  }
  bench.open(std::move(session));
}

void openLast(Workbench& bench, const Memory::Last& last, const Launch& launch) {
  if (last.draft) return restore(bench, *last.draft, last.session);
  bench.open(last.session.here ? last.session : seenAsLinked(last.session, launch));
  if (!last.session.file.path.empty() && !bench.desktop.browser) followFile(bench);
}

void openFirst(Workbench& bench, const std::optional<Memory::Last>& last, const Launch& launch) {
  // A page's own lesson may be newer than the one that was stored.
  const bool resumes = launch.returning && last && !launch.from_page && launch.failure.empty();
  if (launch.lesson && !resumes) return openAsked(bench, launch);
  if (!launch.pipe.empty()) return openFile(bench, launch.pipe);
  if (last) openLast(bench, *last, launch);
  bench.greeting = !last && launch.failure.empty();
}

}  // namespace

void start(Workbench& bench, const Launch& launch) {
  const std::optional<Memory::Last> last = bench.memory.takeLast();
  const std::vector<Score> scores = bench.memory.scores();
  const bool restored = !launch.draft.empty() && restoreAtOnce(bench, launch);
  if (!restored) openFirst(bench, last, launch);
  settle(bench, launch);
  // A lesson that is opened on another day must not show a rehearsal's answers.
  if (launch.returning || (!launch.lesson && !bench.editor().isLesson()))
    bench.exercises.recall(scores);
  if (restored) return;
  // A class should not see the question.
  bench.presentation.afterwards([&bench, offered = launch.offered] {
    std::vector<Draft> drafts = bench.memory.leftBehind();
    std::erase_if(drafts, [&](const Draft& draft) {
      return offered && std::ranges::count(*offered, draft.path) == 0;
    });
    offer(bench, std::move(drafts));
  });
}

void startAgain(Workbench& bench, const Launch& launch) {
  if (!launch.lesson || !launch.failure.empty()) return settle(bench, launch);
  whenNothingIsLost(bench, [&bench, launch] {
    openAsked(bench, launch);
    settle(bench, launch);
  });
}

void offerDrafts(Workbench& bench) { offer(bench, bench.memory.leftBehind()); }

void recallTyped(Workbench& bench) {
  const std::optional<Exhibit> typed = bench.memory.typed();
  if (!typed) return;
  if (!bench.editor().isLesson()) return bench.open({{{*typed}}});
  bench.change([&](Version& version) {
    version.tryOut(*typed, bench.presentation.on());
    version.trial->typed = true;
    version.here = {};
  });
}

}  // namespace shiftscope
