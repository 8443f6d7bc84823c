#pragma once

#include "window/widgets/ui.hpp"

namespace shiftscope {

/// The caption of the stop on show.
class StopDialog {
 public:
  void draw(Ui& ui);

 private:
  std::size_t stop_ = 0;
};

}  // namespace shiftscope
