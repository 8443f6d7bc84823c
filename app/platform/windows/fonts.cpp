#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "platform/system_fonts.hpp"
#include "platform/windows/windows.hpp"
// This needs windows.h first.
#include <dwrite.h>

namespace shiftscope {
namespace {

using windows::Com;
using windows::made;

/// The fonts that Windows itself sets each script in. All others come after them.
constexpr std::array kPreferred{L"Segoe UI",      L"Nirmala UI",     L"Microsoft YaHei",
                                L"Yu Gothic",     L"Malgun Gothic",  L"Microsoft JhengHei",
                                L"Leelawadee UI", L"Ebrima",         L"Gadugi",
                                L"Myanmar Text",  L"Segoe UI Symbol"};
constexpr std::array kEmoji{L"Segoe UI Emoji", L"Noto Color Emoji"};

class Installed {
 public:
  Installed() {
    const auto factory = made<IDWriteFactory>([](IDWriteFactory** object) {
      return DWriteCreateFactory(DWRITE_FACTORY_TYPE_SHARED, __uuidof(IDWriteFactory),
                                 reinterpret_cast<IUnknown**>(object));
    });
    if (factory)
      all_ = made<IDWriteFontCollection>(
          [&](auto** fonts) { return factory->GetSystemFontCollection(fonts); });
  }

  std::optional<FontFile> find(SymbolView symbols, bool emoji, bool bold) {
    if (!all_) return std::nullopt;
    std::vector<UINT32> families;
    const auto prefer = [&](const wchar_t* name) {
      UINT32 family = 0;
      BOOL exists = FALSE;
      if (SUCCEEDED(all_->FindFamilyName(name, &family, &exists)) && exists != 0)
        families.push_back(family);
    };
    if (emoji) std::ranges::for_each(kEmoji, prefer);
    std::ranges::for_each(kPreferred, prefer);
    for (UINT32 family = 0; family < all_->GetFontFamilyCount(); ++family)
      families.push_back(family);
    for (const UINT32 family : families) {
      Known& known = fontOf(family, bold);
      const auto has = [&](Symbol symbol) {
        BOOL exists = FALSE;
        return SUCCEEDED(known.font->HasCharacter(symbol, &exists)) && exists != 0;
      };
      if (!known.font || !std::ranges::all_of(symbols, has)) continue;
      if (known.file.bytes.empty()) known.file = fileOf(*known.font);
      if (!known.file.bytes.empty()) return known.file;
    }
    return std::nullopt;
  }

 private:
  struct Known {
    Com<IDWriteFont> font;
    FontFile file;
  };

  Known& fontOf(UINT32 number, bool bold) {
    const auto [entry, fresh] = known_.try_emplace({number, bold});
    if (!fresh) return entry->second;
    if (const auto family =
            made<IDWriteFontFamily>([&](auto** one) { return all_->GetFontFamily(number, one); })) {
      entry->second.font = made<IDWriteFont>([&](auto** font) {
        return family->GetFirstMatchingFont(
            bold ? DWRITE_FONT_WEIGHT_BOLD : DWRITE_FONT_WEIGHT_NORMAL, DWRITE_FONT_STRETCH_NORMAL,
            DWRITE_FONT_STYLE_NORMAL, font);
      });
    }
    return entry->second;
  }

  /// Empty if it cannot be read.
  FontFile fileOf(IDWriteFont& font) {
    const auto face = made<IDWriteFontFace>([&](auto** one) { return font.CreateFontFace(one); });
    if (!face) return {};
    UINT32 count = 1;
    const auto file =
        made<IDWriteFontFile>([&](auto** one) { return face->GetFiles(&count, one); });
    const void* key = nullptr;
    UINT32 key_size = 0;
    if (!file || FAILED(file->GetReferenceKey(&key, &key_size))) return {};
    const auto loader =
        made<IDWriteFontFileLoader>([&](auto** one) { return file->GetLoader(one); });
    if (!loader) return {};
    auto stream = made<IDWriteFontFileStream>(
        [&](auto** one) { return loader->CreateStreamFromKey(key, key_size, one); });
    UINT64 size = 0;
    const void* bytes = nullptr;
    void* fragment = nullptr;
    if (!stream || FAILED(stream->GetFileSize(&size)) ||
        FAILED(stream->ReadFileFragment(&bytes, 0, size, &fragment)))
      return {};
    streams_.push_back(std::move(stream));
    return {{static_cast<const char*>(bytes), size}, static_cast<int>(face->GetIndex())};
  }

  Com<IDWriteFontCollection> all_;
  std::map<std::pair<UINT32, bool>, Known> known_;
  /// They keep the files in memory.
  std::vector<Com<IDWriteFontFileStream>> streams_;
};

}  // namespace

std::optional<FontFile> systemFontFor(SymbolView symbols, FontKind kind, bool bold) {
  static Installed& installed = *new Installed;
  return installed.find(symbols, kind == FontKind::Emoji, bold);
}

const SystemLettering* systemLettering() { return nullptr; }

}  // namespace shiftscope
