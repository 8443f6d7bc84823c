#include "scene/palette.hpp"

namespace shiftscope {
namespace {

constexpr Swatch swatch(std::uint32_t fill, std::uint32_t edge, std::uint32_t words) {
  return {rgb(fill), rgb(edge), rgb(words)};
}

constexpr Palette kLight{.id = "light",
                         .page = rgb(0xEEF1F6),
                         .card = rgb(0xFFFFFF),
                         .border = rgb(0xD3D9E3),
                         .ink = rgb(0x1B2433),
                         .muted = rgb(0x525D70),
                         .accent = rgb(0x2355C8),
                         .on_accent = rgb(0xFFFFFF),
                         .well = rgb(0xF3F5FA),
                         .plain = swatch(0xFFFFFF, 0xC9D0DC, 0x1B2433),
                         .passed = swatch(0xF6F7FA, 0xE2E6ED, 0x636E80),
                         .equal = swatch(0xD5EBF9, 0x0072B2, 0x00629B),
                         .differ = swatch(0xFDE0D0, 0xC44E00, 0xA33F00),
                         .known = swatch(0xEDF6FC, 0x0072B2, 0x00629B),
                         .match = swatch(0xCDEEE0, 0x007F5C, 0x006B4D),
                         .spurious = swatch(0xF7DCEC, 0xA8357D, 0x992C70),
                         .focus = swatch(0xFEF1C0, 0xA17000, 0x7A5500),
                         .source = swatch(0xFFF9E5, 0xA17000, 0x7A5500),
                         .series = {rgb(0x00629B), rgb(0xB84900), rgb(0x006B4D), rgb(0x992C70)}};

constexpr Palette kDark{.id = "dark",
                        .page = rgb(0x10151E),
                        .card = rgb(0x1A212D),
                        .border = rgb(0x344055),
                        .ink = rgb(0xE9EDF4),
                        .muted = rgb(0xAEB9CA),
                        .accent = rgb(0x7FA8FF),
                        .on_accent = rgb(0x0D1526),
                        .well = rgb(0x242D3D),
                        .plain = swatch(0x212A39, 0x46536B, 0xE9EDF4),
                        .passed = swatch(0x1B222E, 0x2B3547, 0x8E9AAD),
                        .equal = swatch(0x153C57, 0x56B4E9, 0x7CC6F0),
                        .differ = swatch(0x552A12, 0xFF9150, 0xFFAB78),
                        .known = swatch(0x192D3E, 0x56B4E9, 0x7CC6F0),
                        .match = swatch(0x114334, 0x3CCB9C, 0x5FDBB2),
                        .spurious = swatch(0x4F2141, 0xF08CC8, 0xF5A6D5),
                        .focus = swatch(0x493B0D, 0xF0C84A, 0xF4D36B),
                        .source = swatch(0x302C1A, 0xF0C84A, 0xF4D36B),
                        .series = {rgb(0x56B4E9), rgb(0xFF9150), rgb(0x3CCB9C), rgb(0xF08CC8)}};

constexpr Palette kPrint{.id = "print",
                         .page = rgb(0xFFFFFF),
                         .card = rgb(0xFFFFFF),
                         .border = rgb(0x999999),
                         .ink = rgb(0x000000),
                         .muted = rgb(0x383838),
                         .accent = rgb(0x000000),
                         .on_accent = rgb(0xFFFFFF),
                         .well = rgb(0xF4F4F4),
                         .plain = swatch(0xFFFFFF, 0x808080, 0x000000),
                         .passed = swatch(0xFFFFFF, 0xC4C4C4, 0x666666),
                         .equal = swatch(0xE4E4E4, 0x000000, 0x000000),
                         .differ = swatch(0xFFFFFF, 0x000000, 0x000000),
                         .known = swatch(0xF4F4F4, 0x000000, 0x000000),
                         .match = swatch(0xC8C8C8, 0x000000, 0x000000),
                         .spurious = swatch(0xFFFFFF, 0x000000, 0x000000),
                         .focus = swatch(0xE4E4E4, 0x000000, 0x000000),
                         .source = swatch(0xFFFFFF, 0x000000, 0x000000),
                         .series = {rgb(0x000000), rgb(0x555555), rgb(0x222222), rgb(0x707070)}};

}  // namespace

const Swatch& Palette::of(Tone tone) const {
  switch (tone) {
    case Tone::Passed:
    case Tone::Empty: return passed;
    case Tone::Equal: return equal;
    case Tone::Differ: return differ;
    case Tone::Known: return known;
    case Tone::Match: return match;
    case Tone::Spurious: return spurious;
    case Tone::Focus: return focus;
    case Tone::Source: return source;
    case Tone::Plain: break;
  }
  return plain;
}

Pen Palette::penOf(Tone tone, bool strong) const {
  const bool dashed = tone == Tone::Known || tone == Tone::Source || tone == Tone::Spurious;
  double width = dashed || tone == Tone::Equal || tone == Tone::Match ? 1.3 : 1;
  if (tone == Tone::Differ || tone == Tone::Spurious) width = 2;
  if (strong || tone == Tone::Focus) width = 2.5;
  return {of(tone).edge, width, dashed};
}

const std::array<Palette, 3>& palettes() {
  static constexpr std::array kAll{kLight, kDark, kPrint};
  return kAll;
}

const Palette& findPalette(std::string_view id) {
  for (const Palette& palette : palettes()) {
    if (palette.id == id) return palette;
  }
  throw InputError("Unknown theme " + quote(fromUtf8(id)) + ". Choose light, dark or print.");
}

}  // namespace shiftscope
