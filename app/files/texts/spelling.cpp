#include "files/texts/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include <utility>
#include "files/built_in/assets.hpp"
#include "files/json_input.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

std::uint64_t pairKey(Symbol before, Symbol next) { return std::uint64_t{before} << 32U | next; }

double countIn(const auto& counts, auto key) {
  const auto found = counts.find(key);
  return found == counts.end() ? 0 : found->second;
}

Symbol kindOf(Symbol letter) {
  constexpr SymbolView kVowels = U"aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýăąāēėęěīįıőœůūűųаеиоуыэюяёіїє";
  return letter == U' ' ? U' ' : kVowels.find(letter) != SymbolView::npos ? U'a' : U'b';
}

bool isLatin(Symbol letter) { return letter < 0x250; }

/// Of what is no letter.
double bitsOfSign(Symbol sign, bool inside_word) {
  constexpr SymbolView kJoining = U"’–—…\u00A0";
  constexpr SymbolView kUsual = U"‘“”„«»•€£°§©®™·¿¡×±½²№";
  if (sign < 0x80) return 7;
  if (sign < 0xA0) return 40;
  if (kJoining.find(sign) != SymbolView::npos) return inside_word ? 7 : 9;
  return (kUsual.find(sign) != SymbolView::npos ? 9 : 15) + (inside_word ? 9 : 0);
}

/// Capitals begin a word or fill it.
double bitsOfCase(bool capital, Index letters_before, Index capitals_before) {
  if (letters_before == 0) return capital ? 2.5 : 0.3;
  if (capitals_before == 0) return capital ? 10 : 0;
  if (capitals_before == 1) return capital ? 4 : 0.1;
  return capital ? 0.2 : 7;
}

}  // namespace

const Symbols& commonWordsOf(std::string_view language) {
  static const auto all = [] {
    std::map<std::string, Symbols, std::less<>> read;
    const Json json = parseOwnJson(assets::words_json);
    for (const auto& item : json.items())
      read[item.key()] = fromUtf8(item.value().get<std::string>());
    return read;
  }();
  return all.at(std::string(language));
}

const Spelling& Spelling::of(std::string_view language) {
  static const auto all = [] {
    std::map<std::string, Spelling, std::less<>> made;
    const Json json = parseOwnJson(assets::words_json);
    for (const auto& item : json.items())
      made.emplace(item.key(), Spelling(commonWordsOf(item.key())));
    return made;
  }();
  return all.at(std::string(language));
}

Spelling::Spelling(SymbolView words) : latin_(isLatin(words.front())) {
  Symbol before = U' ';
  Symbols word;
  for (const Symbol typed : Symbols(words) + U' ') {
    const Symbol next = foldCase(typed);
    ++singles_[next];
    ++pairs_[pairKey(before, next)];
    ++after_kinds_[pairKey(kindOf(before), next)];
    ++kinds_[kindOf(before)];
    ++total_;
    if (next == U' ') {
      words_.insert(std::exchange(word, {}));
    } else {
      word += next;
    }
    before = next;
  }
}

double Spelling::bitsOfPair(Symbol before, Symbol next) const {
  const auto foreign = [&](Symbol letter) { return letter != U' ' && isLatin(letter) != latin_; };
  const double change_of_script =
      before != U' ' && next != U' ' && isLatin(before) != isLatin(next) ? 11 : 0;
  // Every language borrows English words.
  if (foreign(next) && next < 0x80) return 5 + change_of_script;
  const double alone = countIn(singles_, next) / total_;
  if (alone == 0) return (next < 0x80 ? 9 : latin_ || foreign(next) ? 17 : 12) + change_of_script;
  const double after_kind = countIn(after_kinds_, pairKey(kindOf(before), next)) /
                            std::max(countIn(kinds_, kindOf(before)), 1.0);
  const double general = 0.85 * after_kind + 0.15 * alone;
  // A pair is trusted as far as its first letter has been seen.
  constexpr double kDoubt = 14;
  return change_of_script - std::log2((countIn(pairs_, pairKey(before, next)) + kDoubt * general) /
                                      (countIn(singles_, before) + kDoubt));
}

double Spelling::bitsOf(SymbolView run) const {
  double bits = 0;
  Symbol before = U' ';
  Index letters = 0;
  Index capitals = 0;
  for (std::size_t k = 0; k <= run.size(); ++k) {
    if (k < run.size() && isPartOfWord(run[k])) {
      const Symbol next = foldCase(run[k]);
      const bool capital = isCapital(run[k]);
      bits += bitsOfPair(before, next) + bitsOfCase(capital, letters++, capitals);
      capitals = capital ? capitals + 1 : 0;
      before = next;
      continue;
    }
    if (letters > 0) bits += bitsOfPair(before, U' ');
    if (k < run.size())
      bits += bitsOfSign(run[k], letters > 0 && k + 1 < run.size() && isPartOfWord(run[k + 1]));
    before = U' ';
    letters = capitals = 0;
  }
  return bits;
}

}  // namespace shiftscope
