#include "files/compression.hpp"

#include <zlib.h>

#include <array>

namespace shiftscope {

bool isGzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

Unpacked unpack(std::string_view packed, std::size_t limit) {
  constexpr int kEitherHeader = MAX_WBITS + 32;
  z_stream stream{};
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
  stream.avail_in = static_cast<uInt>(packed.size());
  int status = inflateInit2(&stream, kEitherHeader);
  Unpacked result;
  std::array<char, 65'536> chunk{};
  while (status == Z_OK && result.bytes.size() <= limit) {
    stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
    stream.avail_out = chunk.size();
    status = inflate(&stream, Z_NO_FLUSH);
    result.bytes.append(chunk.data(), chunk.size() - stream.avail_out);
    if (status == Z_STREAM_END && isGzip(packed.substr(packed.size() - stream.avail_in)))
      status = inflateReset(&stream);
  }
  inflateEnd(&stream);
  if (status != Z_STREAM_END) result.outcome = Unpacked::Outcome::Damaged;
  if (result.bytes.size() > limit) result.outcome = Unpacked::Outcome::TooLarge;
  return result;
}

}  // namespace shiftscope
