#pragma once

#include "measure.hpp"

namespace shiftscope::bench {

void measurePainting();
void measureMemory();
void measureHints();
void measureExports();
void measureWindow();

}  // namespace shiftscope::bench
