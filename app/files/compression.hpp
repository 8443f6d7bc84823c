#pragma once

#include <string>
#include <string_view>

namespace shiftscope {

struct Unpacked {
  enum class Outcome { Whole, TooLarge, Damaged };
  Outcome outcome = Outcome::Whole;
  std::string bytes;
};

bool isGzip(std::string_view bytes);
/// A zlib stream, or gzip with any number of members. It stops as soon as `limit` is passed.
Unpacked unpack(std::string_view packed, std::size_t limit);

}  // namespace shiftscope
