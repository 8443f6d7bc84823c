#pragma once

#include "checking/subjects.hpp"
#include "window/widgets/ui.hpp"

namespace shiftscope {

/// "Check my program". It runs only what is typed or picked in it, and stores none of that.
class CheckDialog {
 public:
  /// `wake` is as for Job.
  explicit CheckDialog(const std::function<void()>& wake) : checking_(wake), choosing_(wake) {}
  void draw(Ui& ui);

 private:
  /// Returns whether Enter was pressed.
  bool drawCommand(Ui& ui);
  void drawConvention(Ui& ui);
  void drawResult(Ui& ui) const;
  void start(const Workbench& bench);

  Job checking_;
  Job choosing_;
  std::string command_;
  std::string function_;
  CheckPlan plan_;
  bool as_algorithm_ = false;
  bool unfolded_ = false;
  std::optional<CheckedProgram> checked_;
  std::string error_;
};

}  // namespace shiftscope
