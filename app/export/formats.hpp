// Each function gives the bytes of a file.
#pragma once

#include <string>

#include "export/reel.hpp"
#include "paint/painter.hpp"

namespace shiftscope {

std::string encodePng(const Image& image, bool transparent);
std::string encodeGif(const Reel& reel, double scale, double seconds_per_step,
                      const Progress& progress);

/// `pages` is called with a function to hand each page to. One logical pixel is `points` wide.
using PageSink = std::function<void(const Scene&)>;
std::string encodePdf(const std::string& title, double points,
                      const std::function<void(const PageSink&)>& pages);
/// Logical pixels are 96 to the inch.
inline constexpr double kPointsPerPixel = 0.75;

std::string encodeSvg(const Scene& scene, double scale);
std::string encodeHtml(const Reel& reel, const Exhibit& exhibit, const Progress& progress);
std::string encodeTikz(const Reel& reel, const Progress& progress);

std::string escapeXml(std::string_view text);
/// One shape as an SVG element, styled by `svgStyle`.
std::string svgElement(const Shape& shape);
std::string svgStyle();

}  // namespace shiftscope
