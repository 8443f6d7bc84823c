// ImGui's fonts. Its text is 16 bits a symbol, unshaped and from one font file, which would turn an
// emoji into U+FFFD and Chinese into question marks. So every symbol beyond ASCII is handed to
// ImGui as a stand-in, whose picture the painter draws, and is changed back on the way out. A label
// that has to be shaped is one stand-in as a whole.
#pragma once

#include <imgui.h>

#include <array>
#include <map>
#include <set>
#include <string>

#include "paint/painter.hpp"

namespace shiftscope {

class Glyphs {
 public:
  Glyphs();

  /// For ImGui to edit. Line breaks become visible signs unless they are kept.
  std::string encode(std::string_view utf8, bool keep_line_breaks = false);
  Symbol encode(Symbol symbol);
  [[nodiscard]] std::string decode(std::string_view encoded) const;
  /// Call for all that ImGui is about to measure or draw, each frame.
  void use(std::string_view encoded, Face face);
  /// Encodes and uses text that is only shown. What is shaped is cut at `max_width` logical pixels,
  /// or with `wraps` parted into words.
  std::string label(std::string_view utf8, Face face, double max_width, bool wraps = false);

  /// Call between frames. Builds the atlas again if the scale has changed or a symbol is new.
  void update(float scale);
  [[nodiscard]] bool stale() const { return stale_; }
  /// Sans, SansBold or Mono.
  [[nodiscard]] ImFont* font(Face face) const { return fonts_.at(static_cast<std::size_t>(face)); }
  /// The height of a line, in pixels.
  [[nodiscard]] float size(Face face) const;

 private:
  using Key = std::pair<Face, Symbol>;
  struct Picture {
    Image image;
    /// Less than 1 where the image has fewer pixels than it is shown with.
    float sharpness = 1;
  };

  [[nodiscard]] bool standsIn(Symbol code) const;
  Symbol phrase(const std::string& words);
  std::string phrasesOf(const std::string& row);
  [[nodiscard]] Scene sceneOf(const Key& key) const;
  void addFonts();
  /// These two differ with Dear ImGui's version, and are in glyph_atlas.cpp.
  void addStandIns(Face face);
  void finishAtlas();

  Symbols symbols_;
  std::map<Symbol, Symbol> stand_ins_;
  std::vector<std::string> phrases_;
  /// What the last frame used, and what the atlas holds.
  std::set<Key> used_;
  std::map<Key, Picture> pictures_;
  bool stale_ = false;
  float scale_ = 0;
  std::array<ImFont*, 3> fonts_{};
};

}  // namespace shiftscope
