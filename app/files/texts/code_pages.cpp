#include "files/texts/code_pages.hpp"

#include <algorithm>

#include "platform/encodings.hpp"

namespace shiftscope {
namespace {

struct OwnPage {
  std::array<std::string_view, 2> names;
  /// Up to the last byte.
  SymbolView symbols;
};

constexpr std::array kOwnPages{
    OwnPage{{"IBM850", "CP850"},
            U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐"
            U"└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0"},
    OwnPage{{"IBM852", "CP852"},
            U"ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐"
            U"└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00AD˝˛ˇ˘§÷¸°¨˙űŘř■\u00A0"},
    OwnPage{{"ISO-8859-16", "LATIN10"},
            U"\u00A0ĄąŁ€„Š§š©Ș«Ź\u00ADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚß"
            U"àáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ"},
    OwnPage{{"MAC-CENTRALEUROPE", "CP10029"},
            U"ÄĀāÉĄÖÜáąČäčĆćéŹźĎíďĒēĖóėôöõúĚěü†°Ę£§•¶ß®©™ę¨≠ģĮįĪ≤≥īĶ∂∑łĻļĽľĹĺŅ"
            U"ņŃ¬√ńŇ∆«»…\u00A0ňŐÕőŌ–—“”‘’÷◊ōŔŕŘ‹›řŖŗŠ‚„šŚśÁŤťÍŽžŪÓÔūŮÚůŰűŲųÝýķŻŁżĢˇ"}};

}  // namespace

CodePage::CodePage() {
  for (Symbol k = 0; k < upper_.size(); ++k) upper_[k] = 0x80 + k % 0x20;
}

std::optional<CodePage> CodePage::builtIn(std::string_view name) {
  for (const auto& [names, symbols] : kOwnPages) {
    if (std::ranges::count(names, name) == 0) continue;
    CodePage page;
    std::ranges::copy_backward(symbols, page.upper_.end());
    return page;
  }
  return std::nullopt;
}

std::optional<CodePage> CodePage::named(const std::string& name) {
  if (auto own = builtIn(name)) return own;
  CodePage page;
  for (std::size_t k = 0; k < page.upper_.size(); ++k) {
    const auto converted = convertToUtf8(std::string(1, static_cast<char>(0x80 + k)), name);
    if (!converted) return std::nullopt;
    const Symbols symbol = converted->read == 1 ? fromUtf8(converted->utf8) : U"";
    // Windows fills its gaps from the private use area.
    if (symbol.size() == 1 && (symbol[0] < 0xE000 || symbol[0] > 0xF8FF))
      page.upper_[k] = symbol[0];
  }
  return page;
}

std::string CodePage::toUtf8(std::string_view bytes) const {
  std::string out;
  out.reserve(bytes.size());
  for (const char byte : bytes) appendUtf8(out, (*this)[byte]);
  return out;
}

}  // namespace shiftscope
