#pragma once

#include "export/exporter.hpp"
#include "state/actions/recovery.hpp"
#include "window/dialogs/identify_dialog.hpp"
#include "window/widgets/scene_texture.hpp"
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

class ExportDialog {
 public:
  explicit ExportDialog(const std::function<void()>& wake) : file_(wake), studying_(wake) {}
  void draw(Ui& ui);

 private:
  enum class Steps { This, Last, All, Range };
  void open(Workbench& bench);
  void chooseView(Workbench& bench, View view);
  void chooseFormat(Format format);
  void drawChoices(Ui& ui);
  void drawSteps(Ui& ui);
  void drawPreview(Ui& ui, const Study& study);
  /// Throws InputError.
  [[nodiscard]] ExportPlan plan(const Workbench& bench, const Study& study) const;

  PathRow file_;
  Job studying_;
  SceneTexture preview_;
  std::optional<Study> study_;
  View view_ = View::Full;
  Format format_ = Format::Png;
  Steps steps_ = Steps::This;
  std::string from_ = "0";
  std::string to_;
  std::string scale_ = "2";
  std::size_t theme_ = 0;
  bool key_steps_ = false;
  bool transparent_ = false;
  bool with_lesson_ = true;
};

/// The smaller dialogs, and what they remember while they are open.
class Dialogs {
 public:
  explicit Dialogs(const std::function<void()>& wake) : export_(wake), file_(wake) {}
  void draw(Ui& ui);

 private:
  void drawPath(Ui& ui);
  void drawWorksheet(Ui& ui);
  void drawGoTo(Ui& ui);

  ExportDialog export_;
  IdentifyDialog identify_;
  PathRow file_;
  WorksheetPlan worksheet_;
  std::string seed_;
  std::string count_ = "4";
  std::size_t destination_ = 0;
  std::string target_;
};

void drawLessonDialog(Ui& ui);
void drawPrompt(Ui& ui);
void drawKeysDialog(Ui& ui);
void drawHowItWorks(Ui& ui);

/// A Close button at the right of a dialog this wide.
void closeButton(Ui& ui, double width);
/// A label of a fixed width, with the next control beside it.
void formLabel(Ui& ui, std::string_view words);
inline constexpr double kFormLabel = 62;

}  // namespace shiftscope
