#pragma once

#include "export/exporter.hpp"
#include "window/dialogs/path_row.hpp"
#include "window/widgets/scene_texture.hpp"
#include "window/widgets/ui.hpp"

namespace shiftscope {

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
  void drawRest(Ui& ui);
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
  bool with_notes_ = false;
  bool unfolded_ = false;
};

}  // namespace shiftscope
