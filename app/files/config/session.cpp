#include "files/config/session.hpp"

#include "files/built_in/examples.hpp"
#include "files/lessons/lesson_json.hpp"

namespace shiftscope {
namespace {

constexpr Index kSessionVersion = 1;

/// A file with no "session" does not say whether its lesson was ever saved.
Json sessionOfBareLesson(const Lesson& lesson) {
  const bool authored = lesson.exhibits.size() > 1 || hasOwnWords(lesson.exhibits.front());
  return {{"authored", authored}, {"unsaved", authored}, {"resumes", !authored}};
}

}  // namespace

void saveSession(const std::string& path, const Session& session) {
  Lesson lesson = session.lesson;
  if (session.trial) lesson.exhibits.push_back(*session.trial);
  Exhibit& shown = session.trial ? lesson.exhibits.back() : lesson.exhibits[lesson.current];
  if (session.here) shown = seenFrom(shown, *session.here);
  Json json{{"version", kSessionVersion},
            {"authored", session.authored},
            {"unsaved", session.unsaved},
            {"trial", session.trial.has_value()},
            {"resumes", session.here.has_value()}};
  if (session.trial_typed) json["typed"] = true;
  // JSON cannot hold such a path, and a mended one would name another file.
  if (!session.file.path.empty() && isUtf8(session.file.path)) {
    json["file"] = session.file.path;
    json["fingerprint"] = session.file.fingerprint;
  }
  makePrivateFolder(folderOf(path));
  writeFile(path, lessonToJson(lesson, json));
}

Session loadSession(const std::string& path) {
  Json json;
  Lesson lesson = lessonFromJson(readFile(path, kMaxLessonFile), fileNameOf(path), json);
  if (!json.is_object()) json = sessionOfBareLesson(lesson);
  Session session{.file = {textOr(json, "file", ""), textOr(json, "fingerprint", "")},
                  .authored = flagOr(json, "authored", false),
                  .unsaved = flagOr(json, "unsaved", false)};
  if (flagOr(json, "trial", false) && lesson.current + 1 < std::ssize(lesson.exhibits)) {
    session.trial = std::move(lesson.exhibits.back());
    session.trial_typed = flagOr(json, "typed", false);
    lesson.exhibits.pop_back();
  }
  if (flagOr(json, "resumes", false)) {
    Exhibit& shown = session.trial ? *session.trial : lesson.exhibits[lesson.current];
    session.here = viewpointOf(shown);
    shown = seenFrom(shown, {.drill = session.trial ? shown.drill : Drill::None});
  }
  session.lesson = std::move(lesson);
  return session;
}

}  // namespace shiftscope
