#include "scene/sketch.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

/// Titles and file names can hold anything, and no format takes control characters.
std::string printable(std::string_view words) {
  const auto plain = [](char c) { return c >= 0x20 && c < 0x7F; };
  if (std::ranges::all_of(words, plain)) return std::string(words);
  Symbols symbols = fromUtf8(words);
  std::ranges::replace_if(
      symbols,
      [](Symbol c) { return c < 0x20 || c == 0x2028 || c == 0x2029 || (c & 0xFFFEU) == 0xFFFE; },
      U' ');
  return toUtf8(symbols);
}

/// Whether a space lies inside a formula: beside an operator, or between brackets.
bool joinsFormula(std::string_view words, std::size_t space) {
  constexpr std::array<std::string_view, 9> kOperators{"=",   "≠", "−", "+", "·",
                                                       "mod", "≤", "→", "OR"};
  const std::string_view before = words.substr(0, space);
  const std::string_view after = words.substr(space + 1);
  const std::string_view last = before.substr(before.rfind(' ') + 1);
  const std::string_view next = after.substr(0, after.find(' '));
  const auto open = before.find_last_of("([");
  const bool in_call = open != std::string_view::npos && open > 0 && before[open - 1] != ' ' &&
                       space - open < 16 &&
                       before.find_first_of(")]", open) == std::string_view::npos;
  return in_call || std::ranges::count(kOperators, last) > 0 ||
         std::ranges::count(kOperators, next) > 0;
}

/// A formula stays on one line. One that is wider than `width` is broken before a sign.
std::size_t firstBreak(std::string_view words, Font font, double width) {
  std::size_t end = std::min(words.find_first_of(" \n"), words.size());
  while (end < words.size() && words[end] == ' ' && joinsFormula(words, end)) {
    const std::size_t further = std::min(words.find_first_of(" \n", end + 1), words.size());
    const std::size_t term = std::min(words.find_first_of(" \n", further + 1), words.size());
    if (textWidth(printable(words.substr(0, term)), font) > width) break;
    end = further;
  }
  return end;
}

std::string cutToFit(const std::string& words, Font font, double max_width) {
  Symbols symbols = fromUtf8(words);
  symbols.resize(std::min<Index>(std::ssize(symbols), fitting(max_width, font.size * 0.3)));
  while (!symbols.empty() && textWidth(toUtf8(symbols) + "…", font) > max_width) symbols.pop_back();
  return toUtf8(symbols) + "…";
}

}  // namespace

Sketch::Sketch(const Palette& colours, double width, double height)
    : palette(colours), scene{.width = width, .height = height, .background = colours.page} {}

void Sketch::card(const Rect& rect) {
  add(Box{rect.inset(0.5, 0.5), 10, palette.card, {palette.border}});
}

void Sketch::arrowHead(Point from, Point tip, Color color, double size) {
  const double angle = std::atan2(tip.y - from.y, tip.x - from.x);
  const auto wing = [&](double turn) {
    return Point{tip.x - size * std::cos(angle + turn), tip.y - size * std::sin(angle + turn)};
  };
  add(Path{{tip, wing(0.45), wing(-0.45)}, {}, color});
}

Rect Sketch::text(Point at, std::string_view words, Font font, Color color, Align align,
                  double max_width) {
  if (words.empty()) return {at.x, at.y, 0, 0};
  std::string shown = printable(words);
  double width = textWidth(shown, font);
  if (width > max_width) {
    constexpr double kSmallest = 9;
    font.size =
        std::max(std::floor(font.size * max_width / width * 2) / 2, std::min(font.size, kSmallest));
    if (textWidth(shown, font) > max_width && fromUtf8(shown).size() > 1) {
      scene.cut.push_back(shown);
      shown = cutToFit(shown, font, max_width);
    }
    width = textWidth(shown, font);
  }
  double x = at.x;
  if (align != Align::Left) x -= align == Align::Centre ? width / 2 : width;
  const Rect rect{x, at.y - font.size / 2, width, font.size};
  add(Label{rect, std::move(shown), font, color, align});
  return rect;
}

std::string shortened(std::string_view words, Font font, double max_width) {
  const std::string shown = printable(words);
  return textWidth(shown, font) > max_width ? cutToFit(shown, font, max_width) : shown;
}

std::vector<std::string> wrap(std::string_view words, Font font, double width) {
  std::vector<std::string> lines;
  const double space = textWidth(" ", font);
  double used = kUnlimited;
  while (!words.empty()) {
    const std::size_t end = firstBreak(words, font, width);
    const std::string word = printable(words.substr(0, end));
    const double length = textWidth(word, font);
    if (used + space + length > width) {
      lines.push_back(word);
      used = length;
    } else {
      lines.back() += " " + word;
      used += space + length;
    }
    if (end < words.size() && words[end] == '\n') used = kUnlimited;
    words.remove_prefix(std::min(end + 1, words.size()));
  }
  return lines;
}

double Sketch::paragraph(const Rect& area, std::string_view words, Font font, Color color) {
  double y = area.y;
  for (const std::string& part : wrap(words, font, area.w)) {
    text({area.x, y + lineHeight(font) / 2}, part, font, color, Align::Left, area.w + 2);
    y += lineHeight(font);
  }
  return y - area.y;
}

double footnotesHeight(const std::vector<std::string_view>& notes, double width) {
  constexpr Font kFont{Face::Sans, kSmallType};
  double height = 0;
  for (const std::string_view note : notes)
    height += real(std::ssize(wrap(note, kFont, width))) * lineHeight(kFont);
  return std::ceil(height);
}

void Sketch::footnotes(const Rect& area, const std::vector<std::string_view>& notes) {
  Rect rest{area.x, area.bottom() - footnotesHeight(notes, area.w), area.w, 0};
  for (const std::string_view note : notes)
    rest.y += paragraph(rest, note, {Face::Sans, kSmallType}, palette.muted);
}

Rect Sketch::heading(Point corner, std::string_view words, double max_width) {
  return text({corner.x, corner.y + 9}, words, {Face::SansBold, 13}, palette.muted, Align::Left,
              max_width);
}

void Sketch::badge(const Rect& cell, Tone tone) {
  const double r = cell.w < 24 ? 4 : 5.5;
  const Point at{std::round(cell.x) + 2, std::round(cell.y) + 2};
  fill({at.x - r, at.y - r, 2 * r, 2 * r}, palette.of(tone).edge, r);
  const Pen pen{palette.card, r / 4};
  const double d = r * 0.42;
  if (tone == Tone::Match) {
    line({{at.x - 1.2 * d, at.y}, {at.x - 0.3 * d, at.y + d}, {at.x + 1.2 * d, at.y - d}}, pen);
    return;
  }
  line({{at.x - d, at.y - d}, {at.x + d, at.y + d}}, pen);
  line({{at.x + d, at.y - d}, {at.x - d, at.y + d}}, pen);
}

void Sketch::cell(const Rect& rect, std::string_view words, Tone tone, bool strong, Part part,
                  Index index) {
  const double side = std::min(rect.w, rect.h);
  // Whole pixels keep a one-pixel edge sharp.
  const Rect sharp{std::round(rect.x) + 0.5, std::round(rect.y) + 0.5,
                   std::round(rect.right()) - std::round(rect.x) - 1, std::round(rect.h) - 1};
  add(Box{sharp, std::min(6.0, std::floor(side / 5)), palette.of(tone).fill,
          palette.penOf(tone, strong), part, index});
  const Color color =
      tone == Tone::Passed || tone == Tone::Empty ? palette.passed.words : palette.ink;
  const double size =
      std::floor(std::min(std::max(rect.h * 0.54, std::min(13.0, rect.h * 0.8)), rect.w * 0.95));
  if (words.starts_with("U+") && rect.w < 48 && rect.h >= 20) {
    // A code in two rows of digits is still legible in a narrow cell.
    const std::size_t half = (words.size() - 2) / 2;
    text({sharp.centre().x, sharp.centre().y - 5}, words.substr(2, half), {Face::Mono, 9}, color,
         Align::Centre);
    text({sharp.centre().x, sharp.centre().y + 5}, words.substr(2 + half), {Face::Mono, 9}, color,
         Align::Centre);
    return;
  }
  text(sharp.centre(), words, {Face::Mono, size}, color, Align::Centre, rect.w - 3);
}

}  // namespace shiftscope
