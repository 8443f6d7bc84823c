#include "export/png.hpp"

#include <png.h>

#include <memory>

#include "platform/system_error.hpp"

namespace shiftscope {

std::string encodePng(const Image& image, bool transparent) {
  const std::size_t channels = transparent ? 4 : 3;
  std::vector<std::uint8_t> rows(image.pixels.size() * channels);
  std::uint8_t* out = rows.data();
  for (const std::uint32_t pixel : image.pixels) {
    const auto [red, green, blue, alpha] = straightColor(pixel);
    *out++ = red;
    *out++ = green;
    *out++ = blue;
    if (transparent) *out++ = alpha;
  }

  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  png.width = image.width;
  png.height = image.height;
  png.format = transparent ? PNG_FORMAT_RGBA : PNG_FORMAT_RGB;
  // Flat colours pack well without filters, which take most of the time.
  png.flags = PNG_IMAGE_FLAG_FAST;
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
  const auto buffer = std::make_unique_for_overwrite<char[]>(size);  // NOLINT(*-avoid-c-arrays)
  if (png_image_write_to_memory(&png, buffer.get(), &size, 0, rows.data(), 0, nullptr) == 0) {
    throw SystemError(std::string("Cannot make the PNG: ") + png.message);
  }
  return {buffer.get(), size};
}

}  // namespace shiftscope
