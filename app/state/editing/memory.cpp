#include "state/editing/memory.hpp"

#include "files/built_in/examples.hpp"

namespace shiftscope {
namespace {

std::string typedPath(const std::string& folder) { return joinPath(folder, "typed.shiftscope"); }
std::string draftsFolder(const std::string& folder) { return joinPath(folder, "unsaved"); }

std::optional<Session> readable(const std::string& path) {
  try {
    return loadSession(path);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

Session withTypedTrial(Session session, const Editor& editor) {
  if (!editor.hasTypedTrial() || !isQuickToStore({{editor.now().onShow()}})) return session;
  session.trial = editor.now().onShow();
  session.trial_typed = true;
  return session;
}

/// A lesson opens where it is set to; only a typed problem comes back as it was left.
std::optional<Session> sessionToResume(const Editor& editor) {
  const Version& now = editor.now();
  if (editor.isLesson()) {
    const bool only_a_draft = editor.unsaved() && editor.file().path.empty();
    std::optional<Session> saved = only_a_draft ? std::nullopt : savedSession(editor);
    if (!saved || editor.unsaved()) return saved;
    saved->authored |= now.authored;
    return withTypedTrial(*saved, editor);
  }
  Session session{.lesson = now.lesson, .here = now.here};
  if (now.trial && isQuickToStore({{now.trial->exhibit}})) {
    session.trial = now.trial->exhibit;
    session.trial_typed = now.trial->typed;
  } else if (now.trial) {
    session.here = now.trial->back;
  }
  return session;
}

}  // namespace

std::string lastSessionPath(const std::string& folder) {
  return joinPath(folder, "last.shiftscope");
}

bool isQuickToStore(const Lesson& lesson) {
  Index symbols = 0;
  for (const Exhibit& exhibit : lesson.exhibits) symbols += exhibit.problem.text.size();
  return symbols <= 100'000;
}

std::optional<Session> savedSession(const Editor& editor) {
  const std::vector<Exhibit>& exhibits = editor.saved();
  if (exhibits.empty()) return std::nullopt;
  return Session{{exhibits, std::min<Index>(editor.now().lesson.current, std::ssize(exhibits) - 1)},
                 editor.file(),
                 !editor.file().path.empty()};
}

Memory::Memory(std::string folder) : folder_(std::move(folder)), drafts_(draftsFolder(folder_)) {
  if (folder_.empty()) return;
  scores_ = loadScores(folder_);
  if (const auto session = readable(typedPath(folder_))) typed_ = session->lesson.exhibits.front();
}

std::optional<Memory::Last> Memory::takeLast() {
  if (folder_.empty()) return std::nullopt;
  std::optional<Session> last = readable(lastSessionPath(folder_));
  if (!last) return std::nullopt;
  std::optional<Draft> draft;
  try {
    if (last->unsaved) {
      draft = Drafts(draftsFolder(folder_)).keep(*last);
      removeFile(lastSessionPath(folder_));
    } else if (!typed_ && !last->authored && last->lesson.exhibits.size() == 1) {
      noteTyped(last->lesson.exhibits.front());
      keepTyped();
    }
  } catch (const std::runtime_error&) {
    // It stays where it is, and storing will report the folder.
  }
  return Last{std::move(*last), draft};
}

std::vector<Draft> Memory::leftBehind() const {
  return folder_.empty() ? std::vector<Draft>{} : drafts_.leftBehind();
}

void Memory::keepUnsaved(const Editor& editor) {
  if (folder_.empty()) return;
  if (!editor.unsaved()) {
    drafted_.reset();
    return drafts_.discardOwn();
  }
  Session session = withTypedTrial({editor.now().lesson, editor.file(), true, true}, editor);
  if (drafted_ && drafted_->lesson.exhibits == session.lesson.exhibits &&
      drafted_->trial == session.trial)
    return;
  drafts_.keep(session);
  drafted_ = std::move(session);
}

bool Memory::noteTyped(const Exhibit& exhibit) {
  const bool stock = !exhibit.title.empty() && !hasOwnWords(exhibit);
  // A large text came from a file, which is among the recent ones.
  if (stock || !isQuickToStore({{exhibit}})) return false;
  if (!typed_ || typed_->problem != exhibit.problem) typed_is_stored_ = false;
  typed_ = {.problem = exhibit.problem};
  return true;
}

void Memory::keepTyped() {
  if (typed_ && !typed_is_stored_) saveSession(typedPath(folder_), {{{*typed_}}});
  typed_is_stored_ = true;
}

void Memory::keepScores(const std::vector<Score>& scores) {
  if (!folder_.empty() && scores != scores_) saveScores(folder_, scores_ = scores);
}

void Memory::keepRest(const Editor& editor, const Settings& settings, bool closing) {
  if (folder_.empty()) return;
  // With two windows open, the one that is closed last is the one that comes back.
  if (closing || settings_ != settings) saveSettings(folder_, settings_.emplace(settings));
  keepTyped();
  std::optional<Session> session = sessionToResume(editor);
  if (!session || (!closing && (session == last_ || !isQuickToStore(session->lesson)))) return;
  last_ = std::move(session);
  saveSession(lastSessionPath(folder_), *last_);
}

}  // namespace shiftscope
