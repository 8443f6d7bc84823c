#pragma once

#include <functional>
#include <string>

#include "scene/scene.hpp"

namespace shiftscope {

/// Logical pixels are 96 to the inch.
inline constexpr double kPointsPerPixel = 0.75;

/// `pages` is called with a function to hand each page to. One logical pixel is `points` wide.
using PageSink = std::function<void(const Scene&)>;
std::string encodePdf(const std::string& title, double points,
                      const std::function<void(const PageSink&)>& pages);

}  // namespace shiftscope
