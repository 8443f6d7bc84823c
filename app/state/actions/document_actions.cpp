#include "state/actions/document_actions.hpp"

#include <fmt/format.h>

#include "files/built_in/examples.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/lesson_actions.hpp"

namespace shiftscope {
namespace {

using Then = std::function<void()>;
constexpr const char* kLessonEnding = ".shiftscope";

/// Empty where there is no file.
std::string fingerprintOnDisk(const std::string& path) {
  try {
    return isOrdinaryFile(path) ? fingerprintOf(readFile(path, kMaxLessonFile)) : "";
  } catch (const InputError&) {
    return "unreadable";
  }
}

Prompt::Answer saveElsewhere(Workbench& bench, const Then& then) {
  return {"Save as…", [&bench, then] { saveAs(bench, then); }};
}

void noteSaved(Workbench& bench, const Lesson& lesson, const LessonFile& file) {
  bench.markSaved(lesson.exhibits, file);
  bench.settings.remember(file.path);
  bench.remember();
  std::string words =
      (bench.desktop.browser ? "Downloaded " + fileNameOf(file.path) : "Saved " + file.path) + ".";
  if (bench.trial()) {
    words += " The problem on show is temporary and was left out: Keep (K) puts it in.";
  } else if (canOpenHere(bench)) {
    words += " To make this problem open where you are now, use Open here.";
  }
  bench.notices.say(words);
}

void writeDocument(Workbench& bench, const std::string& path,
                   const std::optional<std::string>& expected, const Then& then);

void askToReplace(Workbench& bench, const std::string& path, const Then& then) {
  const bool own = path == bench.editor().file().path;
  bench.ask({fmt::format("“{}” {}", fileNameOf(path), own ? "has changed on disk" : "exists"),
             own ? "Another program or window has changed the file since this lesson was opened or "
                   "saved. Replacing it loses those changes."
                 : "Replacing it loses what it holds.",
             {saveElsewhere(bench, then),
              {"Replace", [&bench, path, then] { writeDocument(bench, path, std::nullopt, then); }},
              {"Cancel"}}});
}

/// Asks first if the file holds anything but what `expected` is the fingerprint of.
void writeDocument(Workbench& bench, const std::string& path,
                   const std::optional<std::string>& expected, const Then& then) {
  // With no lesson to keep apart from it, what is on show is what is meant.
  if (!bench.editor().isLesson() && bench.trial()) bench.change(&Version::keepTrial);
  const Job::Work work = [&bench, path, expected, then, lesson = bench.lesson(),
                          opening = bench.openings()](const Progress& progress) -> Job::Finish {
    try {
      const std::string json = lessonToJson(lesson);
      const LessonFile file{path, fingerprintOf(json)};
      if (const std::string found = expected ? fingerprintOnDisk(path) : "";
          !found.empty() && found != expected && found != file.fingerprint)
        return [&bench, path, then] { askToReplace(bench, path, then); };
      writeFile(path, json, progress);
      return [&bench, lesson, file, then, opening] {
        if (opening != bench.openings()) return;
        noteSaved(bench, lesson, file);
        if (then) then();
      };
    } catch (const std::runtime_error& error) {
      return [&bench, then, cause = std::string(error.what())] {
        bench.ask({"The lesson was not saved", cause, {saveElsewhere(bench, then), {"Cancel"}}});
      };
    }
  };
  bench.jobs.saving.start("Saving", work);
}

void adoptLesson(Workbench& bench, const LoadedLesson& loaded, const std::string& path) {
  const auto adopt = [&bench, loaded, path, before = bench.editor().file()] {
    // The answer may have been to save to this very file.
    const LessonFile& now = bench.editor().file();
    if (now.path == path && now != before) return;
    const bool typed = !bench.editor().isLesson() && bench.editor().canUndo();
    bench.open({loaded.lesson, loaded.file});
    bench.notices.say(fmt::format(
        "Opened “{}”.{}", fileNameOf(path),
        typed && bench.memory.typed() ? " What you typed is under File, Last typed problem." : ""));
  };
  whenNothingIsLost(bench, adopt);
}

void askAboutTrial(Workbench& bench, const Then& then) {
  const Then add = [&bench, then] {
    addExhibit(bench);
    then();
  };
  const Then leave_out = [&bench, then] {
    bench.change(&Version::dropTrial);
    then();
  };
  Prompt question{"Add the temporary problem to the lesson?",
                  "You have typed its text or pattern, and the lesson does not hold it.",
                  {{"Add", add}, {"Leave it out", leave_out}, {"Cancel"}}};
  if (std::ssize(bench.lesson().exhibits) == kMaxExhibits) question.answers.front() = {"Go back"};
  bench.ask(std::move(question));
}

}  // namespace

std::string lessonName(const Workbench& bench) {
  const std::string& path = bench.editor().file().path;
  if (!path.empty()) return toUtf8(fromUtf8(fileNameOf(path)));
  if (const auto& browser = bench.desktop.browser;
      browser && !browser->exhibits.empty() && browser->exhibits == bench.editor().saved())
    return "This page's lesson";
  if (bench.tour() != nullptr) return "Learn";
  return bench.editor().isLesson() ? "Untitled lesson" : "";
}

std::string windowTitle(const Workbench& bench) {
  const std::string name = lessonName(bench);
  return fmt::format("{}{}{}{} · shiftscope", bench.editor().unsaved() ? "*" : "", name,
                     name.empty() ? "" : " · ", bench.summary());
}

std::string startingFolder(const Workbench& bench) {
  if (bench.desktop.browser) return "";
  if (const std::string& own = bench.editor().file().path; !own.empty()) return folderOf(own);
  return bench.settings.recent.empty() ? documentsFolder()
                                       : folderOf(bench.settings.recent.front());
}

void askForPath(Workbench& bench, const PathPrompt& wanted) {
  const auto type = [&bench, wanted] { bench.requests.askForPath(wanted); };
  if (!bench.desktop.choose_file) return type();
  const Job::Work browse = [&bench, wanted, type, choose = bench.desktop.choose_file](
                               const Progress& progress) -> Job::Finish {
    try {
      return [wanted, path = choose(wanted.query, progress)] {
        if (path) wanted.chosen(*path);
      };
    } catch (const SystemError& error) {
      return [&bench, type, failure = std::string(error.what())] {
        bench.notices.warn(failure);
        type();
      };
    }
  };
  bench.jobs.choosing.start("Choosing a file", browse);
}

void whenNothingIsLost(Workbench& bench, const Then& then) {
  const Then again = [&bench, then] { whenNothingIsLost(bench, then); };
  // Only once, so that a save that is stuck cannot keep the window open.
  if (bench.jobs.saving.running() && !bench.jobs.afterSaving(again)) return;
  bench.jobs.forgetAfterSaving();
  if (bench.editor().hasTypedTrial()) return askAboutTrial(bench, again);
  if (!bench.editor().unsaved()) return then();
  const Then give_up = [&bench, then] {
    bench.jobs.saving.cancel();
    bench.open(
        savedSession(bench.editor()).value_or(Session{openingLesson(bench.settings.course)}));
    then();
  };
  const bool named = !bench.editor().file().path.empty();
  bench.ask(
      {named ? fmt::format("Save the changes to “{}”?", lessonName(bench)) : "Save this lesson?",
       bench.trial() ? "Edits that you do not save are lost. The temporary problem on show is not "
                       "saved unless you first keep it."
                     : "Edits that you do not save are lost.",
       {{named ? "Save" : "Save as…", [&bench, again] { save(bench, again); }},
        {"Don't save", give_up},
        {"Cancel"}}});
}

void newLesson(Workbench& bench) {
  whenNothingIsLost(bench, [&bench] {
    Lesson lesson = openingLesson(bench.settings.course);
    lesson.exhibits.front().position.reset();
    bench.open({.lesson = std::move(lesson), .authored = true});
    bench.notices.say(
        "A new lesson. Type its first problem or choose an example; + adds the next.");
  });
}

void browseAndOpen(Workbench& bench) {
  if (bench.desktop.browser) return bench.desktop.browser->pick_file();
  askForPath(bench, {{"Open a lesson, a picture or a text", false, startingFolder(bench)},
                     [&bench](const std::string& path) { openFile(bench, path); }});
}

void openFile(Workbench& bench, const std::string& path, const ReadAs& as) {
  const Job::Work read = [&bench, path = fullPath(path), as](const Progress&) -> Job::Finish {
    try {
      return [&bench, path, as, document = loadDocument(path, as)] {
        bench.settings.remember(path);
        if (const auto* lesson = std::get_if<LoadedLesson>(&document))
          return adoptLesson(bench, *lesson, path);
        takeFile(bench, std::get<LoadedText>(document), path, as);
      };
    } catch (const InputError& error) {
      return [&bench, cause = std::string(error.what())] {
        bench.ask({"The file was not opened", cause, {{"Close"}}});
      };
    }
  };
  bench.jobs.task.start("Opening " + fileNameOf(path), read, Job::kNothingToCleanUp);
}

void save(Workbench& bench, const Then& then) {
  const LessonFile file = bench.editor().file();
  if (bench.jobs.saving.running()) {
    bench.jobs.afterSaving([&bench, then] { save(bench, then); });
  } else if (file.path.empty()) {
    saveAs(bench, then);
  } else if (bench.desktop.browser) {
    writeDocument(bench, fullPath(fileNameOf(file.path)), std::nullopt, then);
  } else {
    writeDocument(bench, file.path, file.fingerprint, then);
  }
}

void saveAs(Workbench& bench, const Then& then) {
  const std::string& own = bench.editor().file().path;
  const std::string suggestion = joinPath(
      startingFolder(bench), own.empty() ? std::string("lesson") + kLessonEnding : fileNameOf(own));
  askForPath(bench,
             {{"Save the lesson", true, suggestion}, [&bench, then](const std::string& path) {
                // The dialog has asked about the name as it was given, but no other.
                if (endingOf(path) == kLessonEnding)
                  return writeDocument(bench, fullPath(path), std::nullopt, then);
                writeDocument(bench, fullPath(path + kLessonEnding), "", then);
              }});
}

void quit(Workbench& bench) {
  whenNothingIsLost(bench, [&bench] { bench.requests.quit(); });
}

}  // namespace shiftscope
