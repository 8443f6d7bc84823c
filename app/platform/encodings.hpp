#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace shiftscope {

struct Converted {
  std::string utf8;
  /// How many of the bytes were valid; all of them, or `utf8` is of no use.
  std::size_t read = 0;
};

/// `encoding` is named as for iconv. Nothing if the system does not have it.
std::optional<Converted> convertToUtf8(std::string_view bytes, const std::string& encoding);

}  // namespace shiftscope
