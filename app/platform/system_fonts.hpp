#pragma once

#include <optional>
#include <string_view>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

/// A TrueType or OpenType file in memory, where it stays until the process ends.
struct FontFile {
  std::string_view bytes;
  /// Which font of a collection.
  int index = 0;
};

enum class FontKind { Sans, Mono, Emoji };

/// The installed font that best suits and has all of `symbols`. A font is always at the same
/// address. Not for two threads at once.
std::optional<FontFile> systemFontFor(SymbolView symbols, FontKind kind, bool bold);

}  // namespace shiftscope
