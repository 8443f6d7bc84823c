#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

class Transport {
 public:
  static double height(const Ui& ui);
  void draw(Ui& ui, const Rect& area);

 private:
  void drawTimeline(Ui& ui, const Rect& area, const Study& study);

  std::optional<Trace> marked_;
  std::vector<TimelineMark> marks_;
};

}  // namespace shiftscope
