#include "files/texts/guessing.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <vector>

#include "files/texts/spelling.hpp"
#include "platform/encodings.hpp"
#include "shiftscope/problem.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

/// All costs are in bits: one more is half as likely.
struct Weighed {
  const char* name;
  double bits;
};

constexpr std::array kWestern{
    Weighed{"English", 0},    Weighed{"French", 1},   Weighed{"German", 1}, Weighed{"Spanish", 1},
    Weighed{"Portuguese", 2}, Weighed{"Italian", 2},  Weighed{"Danish", 2}, Weighed{"Swedish", 3},
    Weighed{"Finnish", 4},    Weighed{"Icelandic", 8}};
constexpr std::array kCentral{Weighed{"Polish", 0},   Weighed{"Czech", 0},
                              Weighed{"Romanian", 1}, Weighed{"Hungarian", 2},
                              Weighed{"Croatian", 2}, Weighed{"Slovak", 2}};
constexpr std::array kCyrillic{Weighed{"Russian", 0}, Weighed{"Ukrainian", 2}};
constexpr std::array kTurkish{Weighed{"Turkish", 0}};
constexpr std::array kBaltic{Weighed{"Lithuanian", 0}, Weighed{"Latvian", 0}};
constexpr std::array kGreek{Weighed{"Greek", 0}};
constexpr std::array kHebrew{Weighed{"Hebrew", 0}};
constexpr std::array kArabic{Weighed{"Arabic", 0}};
constexpr std::array kThai{Weighed{"Thai", 0}};

struct Alphabetic {
  Weighed encoding;
  std::span<const Weighed> languages;
};

/// Windows' code pages first, then those of Unix, DOS and the old Macs.
constexpr std::array kAlphabetic{Alphabetic{{"WINDOWS-1252", 0}, kWestern},
                                 Alphabetic{{"WINDOWS-1250", 3}, kCentral},
                                 Alphabetic{{"WINDOWS-1251", 3}, kCyrillic},
                                 Alphabetic{{"WINDOWS-1254", 6}, kTurkish},
                                 Alphabetic{{"WINDOWS-1253", 7}, kGreek},
                                 Alphabetic{{"WINDOWS-1255", 8}, kHebrew},
                                 Alphabetic{{"WINDOWS-1256", 7}, kArabic},
                                 Alphabetic{{"WINDOWS-1257", 8}, kBaltic},
                                 Alphabetic{{"CP874", 8}, kThai},
                                 Alphabetic{{"ISO-8859-2", 6}, kCentral},
                                 Alphabetic{{"ISO-8859-15", 9}, kWestern},

                                 Alphabetic{{"ISO-8859-7", 9}, kGreek},
                                 Alphabetic{{"KOI8-R", 7}, kCyrillic},
                                 Alphabetic{{"ISO-8859-5", 12}, kCyrillic},
                                 Alphabetic{{"IBM866", 8}, kCyrillic},
                                 Alphabetic{{"IBM850", 13}, kWestern},
                                 Alphabetic{{"IBM852", 15}, kCentral},
                                 Alphabetic{{"MACINTOSH", 13}, kWestern},
                                 Alphabetic{{"MAC-CYRILLIC", 15}, kCyrillic},
                                 Alphabetic{{"MAC-CENTRALEUROPE", 20}, kCentral}};

/// Two-byte codes from `first` to `last` whose second byte is at least `lowest_second`.
struct Zone {
  unsigned first;
  unsigned last;
  unsigned lowest_second;
  double bits;
};

// Each standard has its signs, its everyday characters and its rarer ones in blocks of their own.
constexpr double kEveryday = 13.5;
constexpr double kAmongCommonest = 8.5;
constexpr std::array kGbZones{Zone{0xA1A1, 0xA1BF, 0xA1, 7},  Zone{0xA3A1, 0xA3BF, 0xA1, 7},
                              Zone{0xA1A1, 0xA3FE, 0xA1, 15}, Zone{0xB0A1, 0xD7F9, 0xA1, kEveryday},
                              Zone{0xD8A1, 0xF7FE, 0xA1, 19}, Zone{0x8140, 0xFEFE, 0x40, 23}};
constexpr std::array kBig5Zones{Zone{0xA140, 0xA17E, 0x40, 8},
                                Zone{0xA440, 0xC67E, 0x40, kEveryday},
                                Zone{0xA140, 0xF9FE, 0x40, 22}};
constexpr std::array kShiftJisZones{
    Zone{0x829F, 0x82F1, 0x40, 6.5}, Zone{0x8340, 0x8396, 0x40, 7.5},
    Zone{0x8140, 0x817A, 0x40, 8},   Zone{0x889F, 0x9872, 0x40, kEveryday},
    Zone{0x8140, 0x829E, 0x40, 15},  Zone{0x8140, 0x9FFC, 0x40, 22},
    Zone{0xE040, 0xFCFC, 0x40, 23}};
constexpr std::array kEucJpZones{
    Zone{0xA4A1, 0xA4F3, 0xA1, 6.5}, Zone{0xA5A1, 0xA5F6, 0xA1, 7.5},
    Zone{0xA1A1, 0xA1DB, 0xA1, 8},   Zone{0xB0A1, 0xCFD3, 0xA1, kEveryday},
    Zone{0xA1A1, 0xA3FE, 0xA1, 15},  Zone{0x8EA1, 0xF4FE, 0xA1, 22}};
constexpr std::array kKoreanZones{Zone{0xB0A1, 0xC8FE, 0xA1, kEveryday},
                                  Zone{0xA1A1, 0xA4FE, 0xA1, 13}, Zone{0x8141, 0xFDFE, 0x41, 23}};

struct Ideographic {
  Weighed encoding;
  const char* language;
  std::span<const Zone> zones;
};

constexpr std::array kIdeographic{Ideographic{{"GB18030", 2}, "Chinese", kGbZones},
                                  Ideographic{{"CP932", 3}, "Japanese", kShiftJisZones},
                                  Ideographic{{"BIG5", 6}, "Traditional Chinese", kBig5Zones},
                                  Ideographic{{"CP949", 6}, "Korean", kKoreanZones},
                                  Ideographic{{"EUC-JP", 7}, "Japanese", kEucJpZones}};

constexpr double kAsciiBeside = 5;
constexpr double kBrokenByte = 40;

bool isHigh(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }
/// The second byte of an ideograph can be any of these.
bool isInRun(char byte) { return static_cast<unsigned char>(byte) >= 0x40; }

/// Every candidate is judged on the same bytes.
struct Evidence {
  /// Those that hold a byte beyond ASCII, and the words around them that do not.
  std::vector<std::string_view> runs;
  std::set<Symbols> plain_words;
};

Evidence evidenceIn(std::string_view bytes) {
  constexpr std::size_t kEnough = 6'000;
  constexpr std::size_t kMostWords = 300;
  Evidence evidence;
  std::set<std::string_view> seen;
  std::size_t taken = 0;
  for (auto at = bytes.begin(); at != bytes.end() && taken < kEnough;) {
    const auto begin = std::find_if(at, bytes.end(), isInRun);
    at = std::find_if_not(begin, bytes.end(), isInRun);
    std::string_view run(begin, at);
    const std::size_t high = std::ranges::find_if(run, isHigh) - run.begin();
    if (high < run.size()) {
      run = run.substr(high - std::min<std::size_t>(high, 20), kEnough);
      // One name that comes again and again is no more evidence than it was once.
      if (seen.insert(run).second) taken += evidence.runs.emplace_back(run).size();
    } else if (evidence.plain_words.size() < kMostWords && run.size() > 1 && run.size() < 12) {
      Symbols word = fromUtf8(run);
      std::ranges::transform(word, word.begin(), foldAscii);
      evidence.plain_words.insert(word);
    }
  }
  return evidence;
}

double bitsAsLanguage(const Evidence& evidence, const CodePage& page, const Spelling& spelling) {
  const auto common = [&](const Symbols& word) { return spelling.isCommon(word); };
  double bits = -std::min(
      2.5 * static_cast<double>(std::ranges::count_if(evidence.plain_words, common)), 10.0);
  for (const std::string_view run : evidence.runs) {
    Symbols symbols;
    for (const char byte : run) symbols += page[byte];
    bits += spelling.bitsOf(symbols);
  }
  return bits;
}

/// From the bytes alone, but for the everyday characters, which all systems read alike.
double bitsAsIdeographs(const Evidence& evidence, const Ideographic& as) {
  double bits = 0;
  std::string everyday;
  for (const std::string_view run : evidence.runs) {
    bool after_ascii = false;
    for (std::size_t k = 0; k < run.size(); ++k) {
      // Ideographs do not stand inside words.
      if (k > 0 && isHigh(run[k]) == after_ascii) bits += 3;
      after_ascii = !isHigh(run[k]);
      const unsigned second = k + 1 < run.size() ? static_cast<unsigned char>(run[k + 1]) : 0;
      const unsigned code = static_cast<unsigned char>(run[k]) * 0x100U + second;
      const auto zone = std::ranges::find_if(as.zones, [&](const Zone& one) {
        return code >= one.first && code <= one.last && second >= one.lowest_second &&
               second < 0xFF;
      });
      if (zone == as.zones.end()) {
        bits += after_ascii ? kAsciiBeside : kBrokenByte;
        continue;
      }
      bits += zone->bits;
      // Big5 has a gap among its second bytes.
      if (zone->bits == kEveryday && (second < 0x7F || second > 0xA0 || code < 0xA000))
        everyday += run.substr(k, 2);
      ++k;
    }
  }
  const auto read = convertToUtf8(everyday, as.encoding.name);
  if (!read || read->read < everyday.size()) return bits;
  const Symbols& commonest = commonWordsOf(as.language);
  for (const Symbol symbol : fromUtf8(read->utf8))
    bits -= commonest.find(symbol) != Symbols::npos ? kEveryday - kAmongCommonest : 0;
  return bits;
}

/// Whole characters of UTF-8 hardly ever come about by chance.
bool isDamagedUtf8(const Evidence& evidence) {
  Index whole = 0;
  Index broken = 0;
  for (const std::string_view run : evidence.runs) {
    for (const Symbol symbol : fromUtf8(run))
      (symbol == 0xFFFD ? broken : whole) += symbol >= 0x80 ? 1 : 0;
  }
  return whole >= 4 * broken + 2;
}

}  // namespace

Guess guessEncoding(std::string_view bytes) {
  static const auto pages = [] {
    std::vector<std::optional<CodePage>> all;
    all.reserve(kAlphabetic.size());
    for (const Alphabetic& one : kAlphabetic) all.push_back(CodePage::named(one.encoding.name));
    return all;
  }();
  const Evidence evidence = evidenceIn(bytes);
  Guess best{"UTF-8"};
  if (isDamagedUtf8(evidence)) return best;
  double least = std::numeric_limits<double>::max();
  const auto offer = [&](Weighed encoding, double bits, const std::optional<CodePage>& page) {
    // In sixteenths, so that no system's rounding decides.
    bits = std::round(16 * (bits + encoding.bits));
    if (bits >= least) return;
    least = bits;
    best = {encoding.name, page};
  };
  for (std::size_t k = 0; k < pages.size(); ++k) {
    const std::optional<CodePage>& page = pages[k];
    if (!page) continue;
    for (const auto& [language, bits] : kAlphabetic[k].languages)
      offer(kAlphabetic[k].encoding, bits + bitsAsLanguage(evidence, *page, Spelling::of(language)),
            page);
  }
  for (const Ideographic& as : kIdeographic)
    offer(as.encoding, bitsAsIdeographs(evidence, as), std::nullopt);
  return best;
}

}  // namespace shiftscope
