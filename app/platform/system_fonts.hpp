#pragma once

#include <cstdint>
#include <optional>
#include <string>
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

struct SystemText {
  std::string words;
  bool bold = false;
  bool leftwards = false;
  auto operator<=>(const SystemText&) const = default;
};

/// A system that keeps its font files to itself shapes and draws text instead.
struct SystemLettering {
  struct Sheet {
    /// Rows of premultiplied 0xAARRGGBB. The other lengths are in pixels too.
    void* pixels = nullptr;
    int width = 0;
    int height = 0;
    int left = 0;
    int baseline = 0;
    double em = 0;
    /// 0xRRGGBB.
    std::uint32_t ink = 0;
  };
  /// In ems.
  double (*width)(const SystemText&);
  void (*draw)(const SystemText&, const Sheet&);
};
/// Null where `systemFontFor` serves.
const SystemLettering* systemLettering();

}  // namespace shiftscope
