#include "files/texts/encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <string_view>

#include "files/texts/guessing.hpp"
#include "platform/encodings.hpp"
#include "shiftscope/problem.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

using namespace std::string_view_literals;
using Signature = std::pair<std::string_view, std::string_view>;

constexpr std::array kMarks{
    Signature{"\xEF\xBB\xBF", "UTF-8"},      Signature{"\xFF\xFE\0\0"sv, "UTF-32LE"},
    Signature{"\0\0\xFE\xFF"sv, "UTF-32BE"}, Signature{"\xFF\xFE", "UTF-16LE"},
    Signature{"\xFE\xFF", "UTF-16BE"},
};
constexpr std::array kBinaryKinds{
    Signature{"%PDF-", "a PDF document"},
    Signature{"PK\3\4", "a Word, OpenDocument or other ZIP file"},
    Signature{"\xD0\xCF\x11\xE0", "a Word or other Office document"},
    Signature{"{\\rtf", "an RTF document"},
    Signature{"\x89PNG", "a PNG picture"},
    Signature{"\xFF\xD8\xFF", "a JPEG picture"},
    Signature{"GIF87a", "a GIF picture"},
    Signature{"GIF89a", "a GIF picture"},
    Signature{"\x1F\x8B", "a gzip archive"},
    Signature{"\3757zXZ", "an xz archive"},
    Signature{"\177ELF", "a program"},
};
constexpr std::size_t kSample = 65'536;

[[noreturn]] void refuseBinary(std::string_view kind) {
  throw InputError(fmt::format(
      "is {}, not plain text. Save or unpack its text as a .txt file and open that.", kind));
}

bool isControl(unsigned unit) { return unit < 0x20 && (unit < '\t' || unit > '\r'); }
std::size_t countControls(std::string_view bytes) {
  return std::ranges::count_if(bytes, [](unsigned char byte) { return isControl(byte); });
}

/// How much the bytes look like UTF-16 in one byte order: 2 for alphabets, 1 for ideographs, and 0
/// if they hold what no text does.
double utf16Score(std::string_view bytes, bool little_endian) {
  double score = 0;
  for (std::size_t k = 0; k + 1 < bytes.size(); k += 2) {
    const unsigned high = static_cast<unsigned char>(bytes[k + (little_endian ? 1 : 0)]);
    const unsigned unit =
        high << 8U | static_cast<unsigned char>(bytes[k + (little_endian ? 0 : 1)]);
    if (isControl(unit) || (high >= 0xE0 && high <= 0xF8) || unit >= 0xFFFE) return 0;
    if (high == 0) score += 1;
    if (high <= 0x0E || high == 0x1E || high == 0x1F || (unit >= 0x2010 && unit <= 0x201F))
      score += 2;
    if (high == 0x30 || (high >= 0x4E && high <= 0x9F) || (high >= 0xAC && high <= 0xDF) ||
        high == 0xFF)
      score += 1;
  }
  return 2 * score / static_cast<double>(bytes.size());
}

std::string guessUtf16(std::string_view bytes, bool valid_utf8) {
  const std::string_view sample = bytes.substr(0, kSample);
  const std::size_t controls = countControls(sample);
  // Pairs of ASCII letters read as ideographs, so a stray control byte is not enough.
  if (bytes.size() % 2 != 0 || controls == 0 ||
      (valid_utf8 && (controls * 8 < sample.size() || (controls == 1 && sample.size() > 2))))
    return "";
  const double little = utf16Score(sample, true);
  const double big = utf16Score(sample, false);
  if (std::max(little, big) < 0.95) return "";
  return little >= big ? "UTF-16LE" : "UTF-16BE";
}

std::string inCapitals(std::string name) {
  std::ranges::transform(name, name.begin(), [](char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  });
  return name;
}

/// What systems really write under a name, best first. Browsers read them the same way.
std::vector<std::string> supersetsOf(const std::string& name) {
  using Names = std::vector<std::string>;
  static const std::map<std::string, Names> known{{"SHIFT_JIS", {"CP932"}},
                                                  {"SHIFT-JIS", {"CP932"}},
                                                  {"SJIS", {"CP932"}},
                                                  {"EUC-JP", {"EUC-JP", "EUC-JP-MS"}},
                                                  {"EUC-KR", {"CP949"}},
                                                  {"GB2312", {"GB18030"}},
                                                  {"BIG5", {"BIG5", "BIG5-HKSCS"}},
                                                  {"TIS-620", {"CP874"}},
                                                  {"ISO-8859-11", {"CP874"}}};
  const auto found = known.find(inCapitals(name));
  Names names = found == known.end() ? Names{} : found->second;
  names.push_back(name);
  return names;
}

/// A stray NUL is no reason to refuse a text, and neither is padding at its end.
bool isBinary(std::string_view bytes) {
  const std::string_view body = bytes.substr(0, bytes.find_last_not_of('\0') + 1);
  const std::string_view sample = body.substr(0, kSample);
  if (countControls(sample) * 16 > sample.size() + 64) return true;
  if (body.find('\0') == std::string_view::npos) return false;
  const std::size_t controls = countControls(body);
  return controls > 2 && controls * 50 > body.size();
}

/// It has only ASCII's bytes, and escapes into Japanese.
bool isIso2022(std::string_view bytes) {
  return std::ranges::any_of(std::array{"\x1B$B"sv, "\x1B$@"sv},
                             [&](std::string_view escape) {
                               return bytes.find(escape) != std::string_view::npos;
                             }) &&
         std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; });
}

/// The same characters in Shift JIS. Mail programs write Windows' additions into ISO-2022-JP, which
/// the systems' own converters refuse, where they have one at all.
std::string unescapedJapanese(std::string_view bytes) {
  std::string out;
  std::string_view set = "(B";
  for (std::size_t k = 0; k < bytes.size(); ++k) {
    const int first = static_cast<unsigned char>(bytes[k]);
    if (first == 0x1B && k + 2 < bytes.size() && (bytes[k + 1] == '$' || bytes[k + 1] == '(')) {
      set = bytes.substr(k + 1, 2);
      k += 2;
    } else if (first > ' ' && set[0] == '$' && k + 1 < bytes.size()) {
      const int second = static_cast<unsigned char>(bytes[++k]);
      out += static_cast<char>((first + 1) / 2 + (first < 0x5F ? 0x70 : 0xB0));
      out += static_cast<char>(second + (first % 2 == 0 ? 0x7E : second < 0x60 ? 0x1F : 0x20));
    } else {
      out += static_cast<char>(first > ' ' && set == "(I" ? first + 0x80 : first);
    }
  }
  return out;
}

/// With U+FFFD for each unit that does not fit.
Utf8Text convertAroundFaults(std::string_view bytes, const std::string& encoding) {
  constexpr std::size_t kAtOnce = 1'024;
  Utf8Text result{"", encoding};
  while (!bytes.empty()) {
    std::size_t size = std::min(bytes.size(), kAtOnce);
    for (; size > 0;) {
      const Converted part = convertToUtf8(bytes.substr(0, size), encoding).value_or(Converted{});
      if (part.read == size) {
        result.text += part.utf8;
        break;
      }
      size = part.read;
    }
    if (size == 0) {
      result.text += "\uFFFD";
      ++result.unreadable;
      size = std::min<std::size_t>(encoding.starts_with("UTF-16") ? 2 : 1, bytes.size());
    }
    bytes.remove_prefix(size);
  }
  return result;
}

/// Only an encoding that is not `guessed` can fail.
Utf8Text convert(std::string_view bytes, std::string encoding, bool guessed) {
  if (inCapitals(encoding) == "ISO-2022-JP") {
    Utf8Text read = convert(unescapedJapanese(bytes), "CP932", guessed);
    read.guess = guessed ? encoding : "";
    return read;
  }
  if (const auto page = CodePage::builtIn(inCapitals(encoding))) return {page->toUtf8(bytes)};
  const std::string given = encoding;
  std::optional<Converted> converted;
  for (const std::string& name : supersetsOf(given)) {
    std::optional<Converted> tried = convertToUtf8(bytes, name);
    if (!tried || (converted && converted->read >= tried->read)) continue;
    converted = std::move(tried);
    encoding = name;
    if (converted->read == bytes.size()) break;
  }
  if (guessed && (!converted || converted->read < bytes.size()))
    return convertAroundFaults(bytes, encoding);
  if (!converted) {
    throw InputError(
        fmt::format("cannot be read as “{}”: there is no such encoding. Try utf-8, utf-16le, "
                    "windows-1250 or gbk.",
                    encoding));
  }
  if (converted->read != bytes.size()) {
    throw InputError(fmt::format(
        "is not valid {} at byte {}. Name its encoding with --encoding, or save it as UTF-8.",
        encoding, converted->read));
  }
  return {std::move(converted->utf8), guessed ? given : ""};
}

/// "1250" and "cp-1250" as iconv spells them.
std::string spelledForIconv(std::string name) {
  if (name.starts_with("cp-")) name.erase(2, 1);
  const bool bare_number =
      !name.empty() && name.find_first_not_of("0123456789") == std::string::npos;
  return bare_number ? "CP" + name : name;
}

Utf8Text decode(std::string bytes, const std::string& named) {
  if (!named.empty()) return convert(bytes, named, false);
  for (const auto& [mark, name] : kMarks) {
    if (bytes.starts_with(mark)) return convert(bytes, std::string(name), false);
  }
  if (isIso2022(bytes)) return convert(bytes, "ISO-2022-JP", true);
  const bool valid = isUtf8(bytes);
  if (const std::string wide = guessUtf16(bytes, valid); !wide.empty())
    return convert(bytes, wide, true);
  if (isBinary(bytes)) refuseBinary("a binary file");
  if (valid) return {std::move(bytes)};
  const auto [encoding, page] = guessEncoding(bytes);
  return page ? Utf8Text{page->toUtf8(bytes), encoding} : convert(bytes, encoding, true);
}

}  // namespace

Utf8Text toUtf8Text(std::string bytes, const std::string& encoding) {
  for (const auto& [start, kind] : kBinaryKinds) {
    if (bytes.starts_with(start)) refuseBinary(kind);
  }
  Utf8Text read = decode(std::move(bytes), spelledForIconv(encoding));
  while (read.text.starts_with(kMarks[0].first)) read.text.erase(0, kMarks[0].first.size());
  return read;
}

}  // namespace shiftscope
