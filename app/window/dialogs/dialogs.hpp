#pragma once

#include "export/exporter.hpp"
#include "window/dialogs/check_dialog.hpp"
#include "window/dialogs/export_dialog.hpp"
#include "window/dialogs/handout_dialog.hpp"
#include "window/dialogs/identify_dialog.hpp"
#include "window/dialogs/path_row.hpp"
#include "window/dialogs/stop_dialog.hpp"
#include "window/widgets/ui.hpp"

namespace shiftscope {

/// The smaller dialogs, and what they remember while they are open.
class Dialogs {
 public:
  explicit Dialogs(const std::function<void()>& wake)
      : export_(wake), handout_(wake), check_(wake), file_(wake) {}
  void draw(Ui& ui);

 private:
  void drawPath(Ui& ui);
  void drawWorksheet(Ui& ui);
  void drawGoTo(Ui& ui);

  ExportDialog export_;
  HandoutDialog handout_;
  CheckDialog check_;
  IdentifyDialog identify_;
  StopDialog stop_;
  PathRow file_;
  WorksheetPlan worksheet_;
  std::string seed_;
  std::string count_ = "4";
  std::size_t destination_ = 0;
  std::string target_;
};

}  // namespace shiftscope
