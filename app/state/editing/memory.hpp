// What comes back at the next start: the settings, what was open, what was typed and what was not
// saved.
#pragma once

#include "files/config/drafts.hpp"
#include "files/config/scores.hpp"
#include "files/config/settings.hpp"
#include "state/editing/editor.hpp"

namespace shiftscope {

std::string lastSessionPath(const std::string& folder);

class Memory {
 public:
  /// With an empty `folder` nothing is kept.
  explicit Memory(std::string folder);

  struct Last {
    Session session;
    /// Where it has been moved to, if it was unsaved.
    std::optional<Draft> draft;
  };
  /// Nothing if there is none, or a damaged one.
  std::optional<Last> takeLast();
  /// The latest problem that was typed and that no lesson holds.
  [[nodiscard]] const std::optional<Exhibit>& typed() const { return typed_; }
  /// Returns false for an example, and for a problem too large to keep.
  bool noteTyped(const Exhibit& exhibit);
  [[nodiscard]] std::vector<Draft> leftBehind() const;

  /// As they were last stored.
  [[nodiscard]] const std::vector<Score>& scores() const { return scores_; }

  /// These write only what has changed, and throw SystemError or InputError.
  void keepUnsaved(const Editor& editor);
  void keepScores(const std::vector<Score>& scores);
  /// A large problem that nobody could lose is written only when `closing`.
  void keepRest(const Editor& editor, const Settings& settings, bool closing);

 private:
  void keepTyped();

  std::string folder_;
  Drafts drafts_;
  std::optional<Settings> settings_;
  std::optional<Session> last_;
  std::optional<Session> drafted_;
  std::optional<Exhibit> typed_;
  std::vector<Score> scores_;
  bool typed_is_stored_ = true;
};

/// Whether a lesson is written in a few milliseconds.
bool isQuickToStore(const Lesson& lesson);
/// What is left of a session if its unsaved edits go; nothing where that is not known.
std::optional<Session> savedSession(const Editor& editor);

}  // namespace shiftscope
