#include <fcntl.h>
#include <fontconfig/fontconfig.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <map>
#include <span>

#include "platform/handle.hpp"
#include "platform/system_fonts.hpp"

namespace shiftscope {
namespace {

using FontSet = Handle<FcFontSet, FcFontSetDestroy>;

FontSet bestFirst(FontKind kind, bool bold) {
  constexpr std::array kFamilies{"sans-serif", "monospace", "emoji"};
  const std::string description =
      kFamilies.at(static_cast<std::size_t>(kind)) +
      std::string(kind == FontKind::Emoji ? ":lang=und-zsye" : ":lang=en") + (bold ? ":bold" : "");
  const Handle<FcPattern, FcPatternDestroy> wanted(
      FcNameParse(reinterpret_cast<const FcChar8*>(description.c_str())));
  FcConfigSubstitute(nullptr, wanted.get(), FcMatchPattern);
  FcDefaultSubstitute(wanted.get());
  FcResult result = FcResultNoMatch;
  return FontSet(FcFontSort(nullptr, wanted.get(), FcFalse, nullptr, &result));
}

std::string_view textOf(const FcPattern* font, const char* property) {
  FcChar8* text = nullptr;
  FcPatternGetString(font, property, 0, &text);
  return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

/// Empty if it cannot be read.
std::string_view mapped(const std::string& path) {
  static std::map<std::string, std::string_view> known;
  const auto [entry, fresh] = known.try_emplace(path);
  const int file = fresh ? open(path.c_str(), O_RDONLY | O_CLOEXEC) : -1;
  if (file < 0) return entry->second;
  const auto size = static_cast<std::size_t>(lseek(file, 0, SEEK_END));
  if (const void* bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0); bytes != MAP_FAILED)
    entry->second = {static_cast<const char*>(bytes), size};
  close(file);
  return entry->second;
}

}  // namespace

std::optional<FontFile> systemFontFor(SymbolView symbols, FontKind kind, bool bold) {
  static std::map<std::pair<FontKind, bool>, FontSet> sorted;
  FontSet& fonts = sorted[{kind, bold}];
  if (!fonts) fonts = bestFirst(kind, bold);
  if (!fonts) return std::nullopt;
  for (const FcPattern* font : std::span(fonts->fonts, fonts->nfont)) {
    FcCharSet* has = nullptr;
    if (FcPatternGetCharSet(font, FC_CHARSET, 0, &has) != FcResultMatch ||
        !std::ranges::all_of(symbols, [&](Symbol c) { return FcCharSetHasChar(has, c) != 0; }))
      continue;
    if (const auto format = textOf(font, FC_FONTFORMAT); format != "TrueType" && format != "CFF")
      continue;
    FontFile file{mapped(std::string(textOf(font, FC_FILE)))};
    FcPatternGetInteger(font, FC_INDEX, 0, &file.index);
    // HarfBuzz cannot read the web's packed fonts.
    if (!file.bytes.empty() && !file.bytes.starts_with("wOF")) return file;
  }
  return std::nullopt;
}

const SystemLettering* systemLettering() { return nullptr; }

}  // namespace shiftscope
