#include "window/shell/glyphs.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "scene/sketch.hpp"
#include "text/built_in_fonts.hpp"
#include "text/typesetter.hpp"
#include "text/unicode.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

/// ImGui gives no symbol in these ranges a meaning of its own.
constexpr Symbol kFirstStandIn = 0x3100;
constexpr Symbol kLastStandIn = 0xD7FF;
constexpr Symbol kFirstPhrase = 0xE000;
constexpr std::size_t kMostPhrases = 6'000;
/// In logical pixels, so that a phrase fits across the atlas.
constexpr double kWidestPhrase = 1'000;

constexpr std::array kFonts{Font{Face::Sans, 14}, Font{Face::SansBold, 14}, Font{Face::Mono, 15.5}};
/// ImGui sizes a font by its line, which is this many ems in Inter and in JetBrains Mono.
constexpr std::array kLineInEms{1.21, 1.21, 1.32};

Font fontOf(Face face) { return kFonts.at(static_cast<std::size_t>(face)); }

}  // namespace

Glyphs::Glyphs() {
  // What the first frame shows, so that it need not be drawn twice.
  use(encode("–π·×"), Face::Sans);
}

Symbol Glyphs::encode(Symbol symbol) {
  if (symbol >= 0x20 && symbol < 0x7F) return symbol;
  const auto [entry, fresh] = stand_ins_.try_emplace(
      symbol, std::min<Symbol>(kFirstStandIn + static_cast<Symbol>(symbols_.size()), kLastStandIn));
  if (fresh && entry->second < kLastStandIn) symbols_ += symbol;
  return entry->second;
}

std::string Glyphs::encode(std::string_view utf8, bool keep_line_breaks) {
  std::string out;
  for (const Symbol symbol : fromUtf8(utf8)) {
    appendUtf8(out, symbol == U'\n' && keep_line_breaks ? symbol : encode(symbol));
  }
  return out;
}

std::string Glyphs::decode(std::string_view encoded) const {
  std::string out;
  for (const Symbol symbol : fromUtf8(encoded)) {
    const bool stands_in = symbol < kFirstPhrase && standsIn(symbol);
    appendUtf8(out, stands_in ? symbols_[symbol - kFirstStandIn] : symbol);
  }
  return out;
}

bool Glyphs::standsIn(Symbol code) const {
  if (code >= kFirstPhrase) return code - kFirstPhrase < phrases_.size();
  return code >= kFirstStandIn && code - kFirstStandIn < symbols_.size();
}

void Glyphs::use(std::string_view encoded, Face face) {
  for (const Symbol code : fromUtf8(encoded)) {
    if (!standsIn(code)) continue;
    used_.emplace(face, code);
    stale_ = stale_ || (!compat::kLoadsGlyphsItself && !pictures_.contains({face, code}));
  }
}

Symbol Glyphs::phrase(const std::string& words) {
  const auto known = std::ranges::find(phrases_, words) - phrases_.begin();
  if (known == std::ssize(phrases_) && phrases_.size() < kMostPhrases) phrases_.push_back(words);
  return kFirstPhrase + static_cast<Symbol>(known);
}

/// ImGui cannot tint a picture that has colours, so each emoji is a phrase of its own.
std::string Glyphs::phrasesOf(const std::string& row) {
  const Symbols symbols = fromUtf8(row);
  Symbols codes;
  Symbols words;
  for (std::size_t at = 0; at < symbols.size();) {
    const Symbols cluster = symbols.substr(at, clusterLength(SymbolView(symbols).substr(at)));
    at += cluster.size();
    const bool emoji = isEmoji(cluster);
    if (!emoji) words += cluster;
    if ((emoji || at == symbols.size()) && !words.empty())
      codes += phrase(toUtf8(std::exchange(words, {})));
    if (emoji) codes += phrase(toUtf8(cluster));
  }
  return toUtf8(codes);
}

std::string Glyphs::label(std::string_view utf8, Face face, double max_width, bool wraps) {
  std::string out;
  max_width = std::min(max_width, kWidestPhrase);
  if (!needsShaping(fromUtf8(utf8))) {
    out = encode(withoutDirectionMarks(utf8), wraps);
  } else if (!wraps) {
    out = phrasesOf(shortened(utf8, fontOf(face), max_width));
  } else {
    for (const std::string& row : wrap(utf8, fontOf(face), max_width - 4)) {
      if (!out.empty()) out += '\n';
      out += phrasesOf(shortened(row, fontOf(face), max_width));
    }
  }
  use(out, face);
  return out;
}

float Glyphs::size(Face face) const {
  const auto k = static_cast<std::size_t>(face);
  return std::round(static_cast<float>(kFonts.at(k).size * kLineInEms.at(k)) * scale_);
}

/// White, so that ImGui can tint it; an emoji comes out in its own colours.
Scene Glyphs::sceneOf(const Key& key) const {
  constexpr float kAscent = 0.79F;
  const auto [face, code] = key;
  Font font = fontOf(face);
  std::string text =
      code >= kFirstPhrase ? phrases_[code - kFirstPhrase] : glyph(symbols_[code - kFirstStandIn]);
  if (code < kFirstPhrase && text.starts_with("U+")) {
    text = "[" + text.substr(2) + "]";
    font.size *= 0.75;
  }
  // An empty column on each side keeps its neighbours in the atlas from showing.
  Scene scene{std::round(std::max(textWidth(text, font), 3.0) * scale_ + 2) / scale_,
              std::ceil(size(face) + 2 * scale_) / scale_};
  Label shown{{1 / scale_, 0, scene.width, font.size}, text, font, rgb(0xFFFFFF)};
  shown.rect.y = std::floor(size(face) * kAscent + 1) / scale_ - shown.baseline();
  scene.shapes.emplace_back(std::move(shown));
  return scene;
}

void Glyphs::addFonts() {
  static constexpr std::array<ImWchar, 3> kAscii{0x20, 0x7E, 0};
  const std::array files{fonts::sans_medium, fonts::sans_bold, fonts::mono};
  for (std::size_t k = 0; k < fonts_.size(); ++k) {
    ImFontConfig config;
    config.OversampleH = 2;
    config.RasterizerMultiply = 1.1F;
    config.FontDataOwnedByAtlas = false;
    fonts_.at(k) = ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
        const_cast<char*>(files.at(k).data()), static_cast<int>(files.at(k).size()),
        size(kFonts.at(k).face), &config, kAscii.data());
    addStandIns(kFonts.at(k).face);
  }
}

void Glyphs::update(float scale) {
  const bool crowded = phrases_.size() > kMostPhrases / 2;
  if (crowded) {
    phrases_.clear();
    used_.clear();
  }
  if (scale != scale_ || crowded) pictures_.clear();
  if (scale != scale_ || crowded || stale_) {
    scale_ = scale;
    compat::clearFonts();
    addFonts();
    finishAtlas();
  }
  stale_ = false;
  used_.clear();
}

}  // namespace shiftscope
