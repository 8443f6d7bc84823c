// Windows has code pages where other systems have iconv.
#include <map>

#include "platform/encodings.hpp"
#include "platform/windows/windows.hpp"
#include "shiftscope/problem.hpp"

namespace shiftscope {
namespace {

/// In upper case, with no dashes or underscores.
std::string plainName(std::string_view name) {
  std::string plain;
  for (const char c : name) {
    if (c != '-' && c != '_') plain += c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  }
  return plain;
}

/// 0 if there is none.
UINT codePageOf(const std::string& name) {
  static const std::map<std::string_view, UINT> named{
      {"UTF8", CP_UTF8},      {"ASCII", 20127},
      {"USASCII", 20127},     {"LATIN1", 28591},
      {"LATIN2", 28592},      {"SHIFTJIS", 932},
      {"SJIS", 932},          {"EUCJP", 20932},
      {"ISO2022JP", 50220},   {"GBK", 936},
      {"GB2312", 936},        {"GB18030", 54936},
      {"BIG5", 950},          {"EUCKR", 949},
      {"UHC", 949},           {"KOI8R", 20866},
      {"KOI8U", 21866},       {"TIS620", 874},
      {"ISO885911", 874},     {"MACINTOSH", 10000},
      {"MACCYRILLIC", 10007}, {"MACCENTRALEUROPE", 10029}};
  if (const auto found = named.find(name); found != named.end()) return found->second;
  for (const auto& [prefix, first] :
       {std::pair{"CP", 0U}, {"WINDOWS", 0U}, {"IBM", 0U}, {"ISO8859", 28590U}}) {
    if (!name.starts_with(prefix)) continue;
    const auto number =
        static_cast<UINT>(std::atoi(name.c_str() + std::string_view(prefix).size()));
    // The lowest numbers stand for whatever this computer uses.
    return first + number > CP_THREAD_ACP ? first + number : 0;
  }
  return 0;
}

Converted fromUnits(std::string_view bytes, std::size_t size, bool big_endian) {
  const auto unit = [&](std::size_t at) {
    Symbol value = 0;
    for (std::size_t k = 0; k < size; ++k)
      value = value << 8U | static_cast<unsigned char>(bytes[at + (big_endian ? k : size - 1 - k)]);
    return value;
  };
  Converted result;
  for (std::size_t& at = result.read; at + size <= bytes.size(); at += size) {
    Symbol symbol = unit(at);
    if (size == 2 && symbol >> 10U == 0x36 && at + 4 <= bytes.size() && unit(at + 2) >> 10U == 0x37)
      symbol = 0x10000 + ((symbol & 0x3FFU) << 10U | (unit(at += 2) & 0x3FFU));
    if (symbol > 0x10FFFF || (symbol >= 0xD800 && symbol <= 0xDFFF)) break;
    appendUtf8(result.utf8, symbol);
  }
  return result;
}

Converted fromCodePage(std::string_view bytes, UINT page) {
  // The code pages with escape sequences take no flags.
  const DWORD flags = page >= 50220 && page <= 50229 ? 0 : MB_ERR_INVALID_CHARS;
  std::wstring text(bytes.size(), 0);
  const auto convert = [&](std::string_view part) {
    return MultiByteToWideChar(page, flags, part.data(), static_cast<int>(part.size()), text.data(),
                               static_cast<int>(text.size()));
  };
  if (const int length = convert(bytes); length > 0)
    return {windows::narrow({text.data(), static_cast<std::size_t>(length)}), bytes.size()};
  // Windows does not say where it failed. A character has at most four bytes.
  Converted result;
  for (std::size_t size = 1; size <= 4 && result.read + size <= bytes.size(); ++size) {
    if (convert(bytes.substr(result.read, size)) == 0) continue;
    result.read += size;
    size = 0;
  }
  return result;
}

}  // namespace

std::optional<Converted> convertToUtf8(std::string_view bytes, const std::string& encoding) {
  const std::string name = plainName(encoding);
  for (const std::size_t size : {2, 4}) {
    const std::string family = size == 2 ? "UTF16" : "UTF32";
    const bool marked_big = bytes.substr(0, size).ends_with("\xFE\xFF");
    if (name == family) return fromUnits(bytes, size, marked_big);
    if (name == family + "LE" || name == family + "BE")
      return fromUnits(bytes, size, name.ends_with("BE"));
  }
  UINT page = codePageOf(name);
  // GBK is all of GB18030 that most files use.
  if (page == 54936 && IsValidCodePage(page) == 0) page = 936;
  if (page == 0 || IsValidCodePage(page) == 0) return std::nullopt;
  return fromCodePage(bytes, page);
}

}  // namespace shiftscope
