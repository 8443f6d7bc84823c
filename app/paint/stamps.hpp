// Small pictures that are drawn once and then copied: glyphs and cells. Besides being quick, this
// places glyphs to a quarter of a pixel; Cairo 1.16 rounds to whole ones and spaces them unevenly.
#pragma once

#include <functional>
#include <unordered_map>

#include "paint/painter.hpp"

namespace shiftscope {

class Stamps {
 public:
  /// All that decides how a stamp looks, but for where it is.
  using Key = std::array<double, 7>;
  using Draw = std::function<void(cairo_t*)>;

  /// Puts onto `image`, at the pixel position `at`, what `draw` draws around the origin in pixels.
  /// `extent` is asked only for a new stamp.
  void press(Image& image, Point at, const Key& key, const std::function<Rect()>& extent,
             const Draw& draw);

 private:
  struct Stamp {
    int left = 0;
    int top = 0;
    Image image;
  };
  /// A key, and the quarters of a pixel in x and y.
  using Phased = std::pair<Key, int>;
  struct Hash {
    std::size_t operator()(const Phased& phased) const;
  };
  std::unordered_map<Phased, Stamp, Hash> stamps_;
  std::size_t pixels_ = 0;
};

}  // namespace shiftscope
