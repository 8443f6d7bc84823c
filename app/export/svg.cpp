#include "export/svg.hpp"

#include <fmt/format.h>

#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

std::string num(double value) { return fmt::format("{:g}", std::round(value * 10) / 10); }

std::string paintOf(Color fill, const Pen& pen) {
  std::string attributes = fill.visible ? fmt::format(" fill='#{}'", hexOf(fill)) : " fill='none'";
  if (!pen.color.visible) return attributes;
  attributes += fmt::format(" stroke='#{}'", hexOf(pen.color));
  if (pen.width != 1) attributes += fmt::format(" stroke-width='{}'", num(pen.width));
  return pen.dashed ? attributes + " stroke-dasharray='4 3'" : attributes;
}

std::string element(const Box& box) {
  const Rect& r = box.rect;
  return fmt::format("<rect x='{}' y='{}' width='{}' height='{}' rx='{}'{}/>", num(r.x), num(r.y),
                     num(r.w), num(r.h), num(box.radius), paintOf(box.fill, box.pen));
}

std::string element(const Label& label) {
  constexpr std::array kAnchors{"", " text-anchor='middle'", " text-anchor='end'"};
  // Where the fonts are missing, a line in another one still keeps to its place.
  const std::string length =
      label.text.size() > 8
          ? fmt::format(" textLength='{}' lengthAdjust='spacingAndGlyphs'", num(label.rect.w))
          : "";
  return fmt::format(
      "<text x='{}' y='{}' class='{}{}' font-size='{}' fill='#{}'{}{}>{}</text>",
      num(label.anchor().x), num(label.anchor().y), isMono(label.font.face) ? "m" : "s",
      isBold(label.font.face) ? " b" : "", num(label.font.size), hexOf(label.color),
      kAnchors.at(static_cast<std::size_t>(label.align)), length, escapeXml(label.text));
}

std::string element(const Path& path) {
  std::string steps = "M";
  for (const Point& point : path.points) {
    if (&point != path.points.data()) steps += path.curve && &point == &path.points[1] ? "C" : " ";
    steps += num(point.x) + "," + num(point.y);
  }
  return fmt::format("<path d='{}{}'{}/>", steps, path.fill.visible ? "Z" : "",
                     paintOf(path.fill, path.pen));
}

}  // namespace

std::string escapeXml(std::string_view text) {
  std::string out;
  for (const Symbol symbol : fromUtf8(text)) {
    const bool forbidden =
        (symbol < 0x20 && symbol != U'\n' && symbol != U'\t') || (symbol & 0xFFFEU) == 0xFFFE;
    if (SymbolView(U"&<>\"'").find(symbol) != SymbolView::npos) {
      out += fmt::format("&#{};", std::uint32_t{symbol});
    } else {
      appendUtf8(out, forbidden ? U' ' : symbol);
    }
  }
  return out;
}

std::string svgElement(const Shape& shape) {
  return std::visit([](const auto& item) { return element(item); }, shape);
}

std::string svgStyle() {
  return fmt::format(
      "text{{white-space:pre;font-variant-ligatures:none}}path{{stroke-linejoin:round}}"
      ".s{{font-family:'{}',sans-serif;font-feature-settings:'cv05','cv08'}}"
      ".m{{font-family:'{}',monospace}}.b{{font-weight:600}}",
      kSansFamily, kMonoFamily);
}

std::string encodeSvg(const Scene& scene, double scale) {
  std::string svg = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
      "width=\"{}\" height=\"{}\" "
      "viewBox=\"0 0 {} {}\" xml:space=\"preserve\" "
      "role=\"img\">\n<title>{}</title>\n<style>{}</style>\n",
      num(scene.width * scale), num(scene.height * scale), num(scene.width), num(scene.height),
      escapeXml(scene.description), svgStyle());
  if (scene.background.visible)
    svg += svgElement(Box{{0, 0, scene.width, scene.height}, 0, scene.background}) + "\n";
  for (const Shape& shape : scene.shapes) svg += svgElement(shape) + "\n";
  return svg + "</svg>\n";
}

}  // namespace shiftscope
