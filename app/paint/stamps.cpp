#include "paint/stamps.hpp"

#include <algorithm>
#include <cmath>

namespace shiftscope {
namespace {

constexpr int kPhases = 4;
constexpr std::size_t kMostPixels = 8'000'000;

/// Premultiplied `top` over `under`, two channels at a time.
std::uint32_t over(std::uint32_t top, std::uint32_t under) {
  constexpr std::uint32_t kPair = 0x00FF00FF;
  const auto faded = [rest = 255 - (top >> 24U)](std::uint32_t pair) {
    const std::uint32_t product = (pair & kPair) * rest + 0x00800080;
    return (product + (product >> 8U & kPair)) >> 8U & kPair;
  };
  return top + (faded(under) | faded(under >> 8U) << 8U);
}

void lay(const Image& stamp, Image& image, Index left, Index top) {
  const Index from = std::max<Index>(-left, 0);
  const Index to = std::min<Index>(stamp.width, image.width - left);
  const Index bottom = std::min<Index>(stamp.height, image.height - top);
  std::uint32_t* const pixels = image.pixels.data();
  for (Index y = std::max<Index>(-top, 0); y < bottom; ++y) {
    const std::uint32_t* const source = &stamp.pixels[y * stamp.width];
    const Index row = (top + y) * image.width + left;
    for (Index x = from; x < to; ++x) pixels[row + x] = over(source[x], pixels[row + x]);
  }
}

/// Whole pixels, and the quarters that are left.
std::pair<Index, int> split(double position) {
  const double quarters = std::round(position * kPhases);
  const double whole = std::floor(quarters / kPhases);
  return {static_cast<Index>(whole), static_cast<int>(quarters - whole * kPhases)};
}

}  // namespace

std::size_t Stamps::Hash::operator()(const Phased& phased) const {
  std::size_t hash = phased.second;
  for (const double part : phased.first) hash = hash * 1'000'003 + static_cast<Index>(part * 16);
  return hash;
}

void Stamps::press(Image& image, Point at, const Key& key, const std::function<Rect()>& extent,
                   const Draw& draw) {
  if (pixels_ > kMostPixels) *this = {};
  const auto [x, x_phase] = split(at.x);
  const auto [y, y_phase] = split(at.y);
  const auto [entry, fresh] = stamps_.try_emplace({key, x_phase * kPhases + y_phase});
  Stamp& stamp = entry->second;
  if (fresh) {
    const Rect bounds = extent();
    stamp.left = static_cast<int>(std::floor(bounds.x));
    stamp.top = static_cast<int>(std::floor(bounds.y));
    stamp.image.width = static_cast<int>(std::ceil(bounds.right())) + 1 - stamp.left;
    stamp.image.height = static_cast<int>(std::ceil(bounds.bottom())) + 1 - stamp.top;
    const auto cairo = cairoOn(stamp.image);
    cairo_translate(cairo.get(), real(x_phase) / kPhases - stamp.left,
                    real(y_phase) / kPhases - stamp.top);
    draw(cairo.get());
    pixels_ += stamp.image.pixels.size();
  }
  lay(stamp.image, image, x + stamp.left, y + stamp.top);
}

}  // namespace shiftscope
