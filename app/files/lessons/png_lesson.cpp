#include "files/lessons/png_lesson.hpp"

#include <fmt/format.h>
#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <cstdint>
#include <optional>

#include "files/compression.hpp"
#include "files/lessons/lesson_file.hpp"

namespace shiftscope {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kSignature = "\x89PNG\r\n\x1A\n";
constexpr std::string_view kKeyword = "shiftscope\0"sv;
/// Length, type and checksum.
constexpr std::size_t kChunkFrame = 12;
constexpr std::size_t kHeaderEnd = kSignature.size() + kChunkFrame + 13;

const Bytef* bytesOf(std::string_view text) { return reinterpret_cast<const Bytef*>(text.data()); }
std::uint32_t checksum(std::string_view bytes) {
  return static_cast<std::uint32_t>(crc32_z(0, bytesOf(bytes), bytes.size()));
}

std::string bigEndian(std::size_t value) {
  return {static_cast<char>(value >> 24U), static_cast<char>(value >> 16U),
          static_cast<char>(value >> 8U), static_cast<char>(value)};
}

std::uint32_t readBigEndian(std::string_view bytes) {
  std::uint32_t value = 0;
  for (const char byte : bytes.substr(0, 4)) value = value << 8U | static_cast<unsigned char>(byte);
  return value;
}

std::optional<std::string> inflated(std::string_view packed) {
  Unpacked text = unpack(packed, kMaxLessonFile);
  return text.outcome == Unpacked::Outcome::Whole ? std::optional(std::move(text.bytes))
                                                  : std::nullopt;
}

/// Picture editors may rewrite the chunk as any of the three kinds of text.
std::optional<std::string> textOf(std::string_view type, std::string_view body) {
  if (type == "tEXt") return std::string(body);
  if (body.size() < 2) return std::nullopt;
  if (type == "zTXt") return inflated(body.substr(1));
  const auto language_end = body.find('\0', 2);
  const auto start =
      language_end == std::string_view::npos ? language_end : body.find('\0', language_end + 1);
  if (start == std::string_view::npos) return std::nullopt;
  return body[0] != 0 ? inflated(body.substr(start + 1)) : std::string(body.substr(start + 1));
}

}  // namespace

bool isPng(std::string_view bytes) { return bytes.starts_with(kSignature); }

std::string pngChunk(std::string_view type, std::string_view body) {
  const std::string chunk = std::string(type).append(body);
  return bigEndian(body.size()) + chunk + bigEndian(checksum(chunk));
}

void embedLesson(std::string& png, std::string_view json) {
  constexpr std::size_t kReadableUpTo = 16'384;
  const bool packed = json.size() > kReadableUpTo;
  std::string chunk = std::string(kKeyword) + std::string(packed ? "\1\0\0\0"sv : "\0\0\0\0"sv);
  if (packed) {
    uLongf size = compressBound(static_cast<uLong>(json.size()));
    std::string deflated(size, 0);
    compress2(reinterpret_cast<Bytef*>(deflated.data()), &size, bytesOf(json),
              static_cast<uLong>(json.size()), Z_BEST_SPEED);
    chunk.append(deflated, 0, size);
  } else {
    chunk += json;
  }
  png.insert(kHeaderEnd, pngChunk("iTXt", chunk));
}

std::string embeddedLesson(std::string_view png, const std::string& name) {
  const auto damaged = [&] {
    return InputError(
        fmt::format("“{}” is a damaged PNG, or its lesson is too large to read.", name));
  };
  for (png.remove_prefix(kSignature.size());;) {
    const std::size_t length = readBigEndian(png);
    if (png.size() < kChunkFrame || length > png.size() - kChunkFrame) throw damaged();
    const std::string_view type = png.substr(4, 4);
    const std::string_view body = png.substr(8, length);
    if (type == "IEND") break;
    if ((type == "iTXt" || type == "zTXt" || type == "tEXt") && body.starts_with(kKeyword)) {
      if (checksum(png.substr(4, length + 4)) != readBigEndian(png.substr(8 + length)))
        throw damaged();
      if (auto text = textOf(type, body.substr(kKeyword.size()))) return std::move(*text);
      throw damaged();
    }
    png.remove_prefix(kChunkFrame + length);
  }
  throw InputError(fmt::format(
      "“{}” is a picture with no lesson inside. Only a PNG as shiftscope wrote it can be reopened.",
      name));
}

}  // namespace shiftscope
