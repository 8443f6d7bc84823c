#include "export/gif.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "paint/painter.hpp"
#include "platform/handle.hpp"

namespace shiftscope {
namespace {

constexpr int kUnchanged = 255;
constexpr std::uint32_t kRgb = 0xFFFFFF;

int distance(std::uint32_t a, std::uint32_t b) {
  int sum = 0;
  for (const unsigned shift : {16U, 8U, 0U}) {
    const int difference =
        static_cast<int>(a >> shift & 0xFFU) - static_cast<int>(b >> shift & 0xFFU);
    sum += difference * difference;
  }
  return sum;
}

class Colours {
 public:
  /// The theme's own colours exactly, then the commonest edge blends of some frames.
  Colours(const Reel& reel, double scale) {
    constexpr Index kSamples = 8;
    for (Index frame = 0; frame < reel.size(); frame += reel.size() / 200 + 1)
      addFills(reel.scene(frame));
    std::unordered_map<std::uint32_t, Index> counts;
    for (Index sample = 0; sample < std::min(kSamples, reel.size()); ++sample) {
      const Image image = paint(
          reel.scene(reel.size() - 1 - sample * reel.size() / std::min(kSamples, reel.size())),
          scale);
      for (std::size_t k = 1; k < image.pixels.size(); ++k) {
        if (image.pixels[k] != image.pixels[k - 1]) ++counts[image.pixels[k] & kRgb];
      }
    }
    std::vector<std::pair<Index, std::uint32_t>> ranked;
    ranked.reserve(counts.size());
    for (const auto& [colour, count] : counts) ranked.emplace_back(-count, colour);
    std::ranges::sort(ranked);
    for (const int apart : {400, 100}) {
      for (const auto& entry : ranked) add(entry.second, apart);
    }
  }

  std::uint8_t indexOf(std::uint32_t pixel) {
    std::uint8_t& known = nearest_[pixel & kRgb];
    if (known == kUnchanged) {
      const auto best = std::ranges::min_element(
          table_, {}, [&](std::uint32_t colour) { return distance(colour, pixel); });
      known = static_cast<std::uint8_t>(best - table_.begin());
    }
    return known;
  }

  [[nodiscard]] std::array<GifColorType, 256> gifTable() const {
    std::array<GifColorType, 256> colours{};
    std::ranges::transform(table_, colours.begin(), [](std::uint32_t hex) {
      return GifColorType{rgb(hex).r, rgb(hex).g, rgb(hex).b};
    });
    return colours;
  }

 private:
  void add(std::uint32_t colour, int apart) {
    const auto near = [&](std::uint32_t other) { return distance(colour, other) < apart; };
    if (table_.size() < kUnchanged && std::ranges::none_of(table_, near)) table_.push_back(colour);
  }
  void addFills(const Scene& scene) {
    const auto keep = [&](Color c) {
      if (c.visible && table_.size() < 100)
        add(std::uint32_t{c.r} << 16U | std::uint32_t{c.g} << 8U | c.b, 1);
    };
    keep(scene.background);
    for (const Shape& shape : scene.shapes) {
      std::visit(Overloaded{[&](const Label& label) { keep(label.color); },
                            [&](const auto& other) {
                              keep(other.fill);
                              keep(other.pen.color);
                            }},
                 shape);
    }
  }

  std::vector<std::uint32_t> table_;
  std::vector<std::uint8_t> nearest_ = std::vector<std::uint8_t>(kRgb + 1, kUnchanged);
};

void closeGif(GifFileType* gif) { EGifCloseFile(gif, nullptr); }

class Film {
 public:
  Film(std::string& bytes, Colours colours) : colours_(std::move(colours)) {
    const auto append = [](GifFileType* gif, const GifByteType* data, int length) {
      static_cast<std::string*>(gif->UserData)->append(reinterpret_cast<const char*>(data), length);
      return length;
    };
    gif_.reset(EGifOpen(&bytes, append, nullptr));
    check(gif_ ? GIF_OK : GIF_ERROR);
  }

  void add(const Scene& scene, double scale, double seconds) {
    paint(now_, scene, scale);
    if (before_.pixels.empty()) open();
    const auto [top, bottom] = changedRows();
    GraphicsControlBlock control{DISPOSE_DO_NOT, false,
                                 static_cast<int>(std::lround(seconds * 100)), kUnchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, 4, extension.data()));
    check(EGifPutImageDesc(gif_.get(), 0, top, now_.width, bottom - top, false, nullptr));
    std::vector<GifPixelType> line(now_.width);
    for (std::size_t at = rowStart(top); at < rowStart(bottom);) {
      for (GifPixelType& index : line) {
        index =
            now_.pixels[at] == before_.pixels[at] ? kUnchanged : colours_.indexOf(now_.pixels[at]);
        ++at;
      }
      check(EGifPutLine(gif_.get(), line.data(), now_.width));
    }
    std::swap(now_, before_);
  }

 private:
  static void check(int status) {
    if (status != GIF_OK) throw SystemError("Cannot make the GIF: out of memory.");
  }
  [[nodiscard]] std::size_t rowStart(int y) const {
    return static_cast<std::size_t>(y) * now_.width;
  }

  void open() {
    before_.pixels.assign(now_.pixels.size(), 0);
    const Handle<ColorMapObject, GifFreeMapObject> map(
        GifMakeMapObject(256, colours_.gifTable().data()));
    EGifSetGifVersion(gif_.get(), true);
    check(EGifPutScreenDesc(gif_.get(), now_.width, now_.height, 8, 0, map.get()));
    constexpr std::array<GifByteType, 3> kForever{1, 0, 0};
    check(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(gif_.get(), 11, "NETSCAPE2.0"));
    check(EGifPutExtensionBlock(gif_.get(), 3, kForever.data()));
    check(EGifPutExtensionTrailer(gif_.get()));
  }

  /// At least one row, since a frame cannot be empty.
  [[nodiscard]] std::pair<int, int> changedRows() const {
    const auto same = [&](int y) {
      return std::equal(&now_.pixels[rowStart(y)], now_.pixels.data() + rowStart(y + 1),
                        &before_.pixels[rowStart(y)]);
    };
    int top = 0;
    int bottom = now_.height;
    while (top + 1 < bottom && same(top)) ++top;
    while (top + 1 < bottom && same(bottom - 1)) --bottom;
    return {top, bottom};
  }

  Colours colours_;
  Handle<GifFileType, closeGif> gif_;
  Image now_;
  Image before_;
};

}  // namespace

std::string encodeGif(const Reel& reel, double scale, double seconds_per_step,
                      const Progress& progress) {
  constexpr int kGlideFrames = 5;
  constexpr double kGlideFrameSeconds = 0.04;
  std::string bytes;
  {
    Film film(bytes, Colours(reel, scale));
    reel.play(progress, [&](Index frame, const Scene& scene) {
      const Index moved =
          frame > 0 ? moveBetween(reel.study(), reel.position(frame - 1), reel.position(frame)) : 0;
      for (int part = 1; moved != 0 && part <= kGlideFrames; ++part) {
        film.add(reel.scene(frame, driftLeft(moved, part / (kGlideFrames + 1.0))), scale,
                 kGlideFrameSeconds);
      }
      film.add(scene, scale, seconds_per_step * (frame + 1 == reel.size() ? 3 : 1));
    });
  }
  return bytes;
}

}  // namespace shiftscope
