// ImGui's fonts. Its text is 16 bits a symbol and comes from one font file, which would turn an
// emoji into U+FFFD and Chinese into question marks. So every symbol beyond ASCII is handed to
// ImGui as a stand-in, whose picture the painter draws into the atlas, and is changed back on the
// way out.
#pragma once

#include <imgui.h>

#include <array>
#include <map>
#include <string>

#include "scene/scene.hpp"

namespace shiftscope {

class Glyphs {
 public:
  Glyphs();

  /// For ImGui to show or edit. Line breaks become visible signs unless they are kept.
  std::string encode(std::string_view utf8, bool keep_line_breaks = false);
  Symbol encode(Symbol symbol);
  [[nodiscard]] std::string decode(std::string_view encoded) const;

  /// Call between frames. Builds the atlas again if the scale has changed or a symbol is new.
  void update(float scale);
  [[nodiscard]] bool stale() const { return drawn_ != symbols_.size(); }
  /// Sans, SansBold or Mono.
  [[nodiscard]] ImFont* font(Face face) const { return fonts_.at(static_cast<std::size_t>(face)); }

 private:
  void drawStandIns(float scale);

  Symbols symbols_;
  std::map<Symbol, Symbol> stand_ins_;
  std::size_t drawn_ = 0;
  float scale_ = 0;
  std::array<ImFont*, 3> fonts_{};
};

}  // namespace shiftscope
