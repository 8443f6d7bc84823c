#include "views/caption.hpp"

#include "scene/sketch.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {

Scene layOutCaption(std::string_view title, std::string_view details, const Palette& palette,
                    double width) {
  constexpr double kMargin = 20;
  constexpr double kMiddle = kCaptionBand / 2;
  Sketch sketch(palette, width, kCaptionBand);
  sketch.scene.background = palette.card;
  const Rect right = sketch.text({width - kMargin, kMiddle}, details, {Face::Sans, 19},
                                 palette.muted, Align::Right, width / 2);
  const double available = right.x - 2 * kMargin;
  Font font{Face::SansBold, 24};
  if (textWidth(std::string(title), font) > available) font.size = 19;
  // From the back of a room, a title that is cut reads better than one in small type.
  if (textWidth(std::string(title), font) > available) sketch.scene.cut.emplace_back(title);
  sketch.text({kMargin, kMiddle}, shortened(title, font, available), font, palette.ink);
  sketch.fill({kMargin, kCaptionBand - 1, width - 2 * kMargin, 1}, palette.border);
  return std::move(sketch.scene);
}

}  // namespace shiftscope
