#pragma once

#include "shiftscope/identify.hpp"
#include "window/widgets/ui.hpp"

namespace shiftscope {

/// "Which course is this?"
class IdentifyDialog {
 public:
  void draw(Ui& ui);

 private:
  void search();

  std::string pattern_;
  std::string table_;
  Identification found_;
  std::string error_;
};

}  // namespace shiftscope
