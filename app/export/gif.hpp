// One palette for the whole film; each frame holds only what has changed.
#pragma once

#include <string>

#include "export/reel.hpp"

namespace shiftscope {

std::string encodeGif(const Reel& reel, double scale, double seconds_per_step,
                      const Progress& progress);

}  // namespace shiftscope
