// Cairo's SVG turns text into outlines. This writer keeps it as text, to be searched and edited.
#pragma once

#include <string>

#include "scene/scene.hpp"

namespace shiftscope {

std::string encodeSvg(const Scene& scene, double scale);
std::string escapeXml(std::string_view text);
/// One shape as an SVG element, styled by `svgStyle`.
std::string svgElement(const Shape& shape);
std::string svgStyle();

}  // namespace shiftscope
