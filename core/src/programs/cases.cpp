#include "programs/cases.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "faults/samples.hpp"
#include "shiftscope/random.hpp"

namespace shiftscope {
namespace programs {
namespace {

/// Programs for judges often have room for 1,000 symbols and their end.
constexpr Index kLongestCase = 900;

bool beginsWithA(const Sample& sample) { return sample.patterns.front().front() == U'a'; }

/// One text for each pattern, with all its pieces apart. Those that hold no match come first, so
/// that a program which gives only the first match meets them too.
std::vector<Sample> packed(Index length) {
  std::map<Symbols, std::array<Symbols, 2>> texts;
  for (const Sample& piece : samples::inOrder(samples::besideItself(length))) {
    Symbols& text = texts[piece.patterns.front()].at(matchesIn(piece).empty() ? 0 : 1);
    if (beginsWithA(piece) && piece.text.find(U'c') == Symbols::npos) text += piece.text + U'c';
  }
  std::vector<Sample> all;
  for (const auto& [pattern, parts] : texts) {
    if (!parts[1].empty())
      all.push_back({(parts[0] + parts[1]).substr(0, kLongestCase), {pattern}});
  }
  return all;
}

/// For hashes that collide, tables that lack a symbol, and separators that occur.
std::vector<Sample> overAllLetters(SymbolView letters) {
  const Index count = std::min<Index>(std::ssize(letters), 29);
  const Symbol middle = letters[count / 2];
  Symbols pairs;
  for (Index a = 0; a < count; ++a) {
    for (Index b = a + 1; b < count; ++b) pairs += {letters[a], letters[b]};
  }
  std::vector<Sample> all{{pairs + Symbols(3, middle), {Symbols(2, middle)}}};
  for (const Symbol c : letters.substr(0, 64)) {
    const Symbol a = letters.front();
    all.push_back({{a, c, a, c, c, a}, {{a}}});
    all.push_back({{c, a, c, a, c, c, a, c}, {{c, a, c}}});
  }
  Random random(2);
  for (const Index m : {3, 3, 4, 4, 5, 6, 8, 11, 14, 20, 33, 70, 140, 300}) {
    const Symbols pattern = random.symbols(letters, m);
    Symbols text = random.symbols(letters, kLongestCase - 2 * m - 2);
    text.append(pattern).append(1, letters.back()).append(pattern);
    all.push_back({text, {pattern}});
  }
  return all;
}

/// These share a hash that overflows: modulo 2³² with an odd radix, and with an even one.
std::vector<Sample> againstOverflow() {
  Symbols word;
  Symbols opposite;
  for (unsigned k = 0; k < 256; ++k) {
    word += std::popcount(k) % 2 == 0 ? U'a' : U'b';
    opposite += std::popcount(k) % 2 == 0 ? U'b' : U'a';
  }
  return {{opposite, {word}}, {U'b' + Symbols(70, U'a'), {Symbols(71, U'a')}}};
}

}  // namespace

Symbols lettersOf(SymbolView alphabet) {
  return Symbols(alphabet.empty() ? U"abcdefghijklmnopqrstuvwxyz" : alphabet);
}

std::vector<Sample> easyCases(SymbolView letters) {
  std::vector<Sample> all{{U"efabcgh", {U"abc"}},
                          {U"abcdefg", {U"abc"}},
                          {U"ghdabcefabcdd", {U"abc"}},
                          {U"defgdefg", {U"abca"}},
                          {U"hgfebcadbcadebcadf", {U"bcad"}},
                          {U"fedcghabcabdgh", {U"abcabd"}}};
  for (Sample& sample : all) sample = samples::spelledIn(sample, letters);
  return all;
}

}  // namespace programs

std::vector<Sample> programCases(SymbolView alphabet) {
  using namespace programs;
  const Symbols letters = lettersOf(alphabet);
  std::vector<Sample> all;
  std::set<Sample> seen;
  const auto add = [&](const std::vector<Sample>& more, bool respell = true) {
    for (const Sample& sample : more) {
      const Sample spelled = respell ? samples::spelledIn(sample, letters) : sample;
      if (!sample.text.empty() && seen.insert(spelled).second) all.push_back(spelled);
    }
  };
  const auto only = [](std::vector<Sample> some, const auto& wanted) {
    std::erase_if(some, [&](const Sample& sample) { return !wanted(sample); });
    return samples::inOrder(std::move(some));
  };
  for (Index size = 2; size <= 4; ++size) add(only(samples::allOfSize(size, U"ab"), beginsWithA));
  for (Index length = 2; length <= 6; ++length) add(packed(length));
  add(overAllLetters(letters), false);
  add(againstOverflow());
  // A false start just before the first match.
  for (Index length = 3; length <= 6; ++length) {
    add(only(samples::besideItself(length), [&](const Sample& sample) {
      const std::vector<Index> shifts = matchesIn(sample);
      return beginsWithA(sample) && sample.text.find(U'c') == Symbols::npos && shifts.size() == 1 &&
             shifts[0] > 0 && shifts[0] < length && sample.text.ends_with(sample.patterns[0]);
    }));
  }
  add(samples::longer(40));
  return all;
}

}  // namespace shiftscope
