#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>

#include "platform/encodings.hpp"
#include "platform/handle.hpp"

namespace shiftscope {

std::optional<Converted> convertToUtf8(std::string_view bytes, const std::string& encoding) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const Handle<std::remove_pointer_t<iconv_t>, iconv_close> converter(opened);
  Converted result;
  result.utf8.reserve(bytes.size());
  char* in = const_cast<char*>(bytes.data());
  std::size_t left = bytes.size();
  std::array<char, 16'384> chunk{};
  // Returns whether the chunk was too small.
  const auto convert = [&](char** source) {
    char* out = chunk.data();
    std::size_t available = chunk.size();
    const bool full = iconv(opened, source, &left, &out, &available) == SIZE_MAX && errno == E2BIG;
    result.utf8.append(chunk.data(), out);
    return full;
  };
  while (left > 0 && convert(&in)) continue;
  result.read = bytes.size() - left;
  // Some code pages hold a letter back in case an accent follows.
  convert(nullptr);
  return result;
}

}  // namespace shiftscope
