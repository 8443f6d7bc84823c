// What a screen reader is given of the picture, besides its explanation.
#pragma once

#include "state/workbench.hpp"
#include "views/totals.hpp"

namespace shiftscope {

struct Reading {
  std::string title;
  std::string caption;
  /// Those of more than a few thousand entries are left out.
  std::vector<TextTable> tables;
};

Reading readingOf(const Workbench& bench);

}  // namespace shiftscope
