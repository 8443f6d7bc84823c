#pragma once

#include "window/widgets/ui.hpp"

namespace shiftscope {

/// A path that is typed or picked with the desktop's dialog, and the buttons that act on it.
class PathRow {
 public:
  /// `wake` is as for Job.
  explicit PathRow(std::function<void()> wake) : chooser_(std::move(wake)) {}

  void reset(std::string start);
  /// The field and Browse. `browsing` is the title of the desktop's dialog, if that is offered.
  /// Returns whether Enter was pressed or a file was picked.
  bool drawField(Ui& ui, double width, const std::optional<std::string>& browsing, bool focus);
  /// The message, and `verb` and Cancel at the right. When `verb` is chosen, or `go` is set,
  /// `targets` gives the files that would be written, or throws; once the user has agreed to
  /// replace any that exist, the dialog closes and this returns true.
  bool drawButtons(Ui& ui, double width, std::string_view verb, bool go,
                   const std::function<std::vector<std::string>()>& targets);
  /// The full path. These two throw InputError if there is none.
  [[nodiscard]] std::string withEnding(const std::string& ending) const;
  [[nodiscard]] std::vector<std::string> sheetAndKey() const;

  std::string path;
  std::string error;

 private:
  void browse(const Desktop& desktop, const std::string& title);

  Job chooser_;
  bool picked_ = false;
  /// The desktop's dialog has already asked about replacing this one.
  std::string confirmed_;
  bool focus_verb_ = false;
  /// The files that the user is being asked about, and the question.
  std::vector<std::string> asked_;
  std::string question_;
};

/// A Close button at the right of a dialog this wide.
void closeButton(Ui& ui, double width);
inline constexpr double kFormLabel = 62;
/// A label of a fixed width, with the next control beside it.
void formLabel(Ui& ui, std::string_view words);
void paperRow(Ui& ui, bool& letter);

}  // namespace shiftscope
