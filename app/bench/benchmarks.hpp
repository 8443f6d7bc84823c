#pragma once

#include "measure.hpp"

namespace shiftscope::bench {

void measurePainting();
void measureMemory();
void measureExports();
void measureWindow();

}  // namespace shiftscope::bench
