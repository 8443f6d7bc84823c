#include "faults/samples.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "shiftscope/random.hpp"

namespace shiftscope::samples {
namespace {

std::vector<Symbols> wordsOfLength(Index length, SymbolView letters) {
  std::vector<Symbols> words{U""};
  for (Index k = 0; k < length; ++k) {
    std::vector<Symbols> next;
    for (const Symbols& word : words) {
      for (const Symbol letter : letters) next.push_back(word + letter);
    }
    words = std::move(next);
  }
  return words;
}

/// Each of them with a part of the text, of a pattern, or of both left out.
bool anySmaller(const Sample& sample, const std::function<bool(Sample)>& takes) {
  const auto without = [](Symbols word, Index at, Index count) { return word.erase(at, count); };
  const Index n = std::ssize(sample.text);
  for (std::size_t k = 0; sample.patterns.size() > 1 && k < sample.patterns.size(); ++k) {
    Sample fewer = sample;
    fewer.patterns.erase(fewer.patterns.begin() + static_cast<Index>(k));
    if (takes(fewer)) return true;
  }
  const Symbols& pattern = sample.patterns.front();
  const Index m = std::ssize(pattern);
  for (Index count = std::max(n, m) / 2; count > 0; count /= 2) {
    for (Index at = 0; count < n && at + count <= n; at += count) {
      if (takes({without(sample.text, at, count), sample.patterns})) return true;
    }
    for (Index at = 0; count < m && at + count <= m; at += count) {
      Sample shorter = sample;
      shorter.patterns.front() = without(pattern, at, count);
      if (takes(shorter)) return true;
      // The same part goes from each occurrence.
      shorter.text.clear();
      for (Index i = 0; i < n;) {
        const bool occurs = sample.text.compare(i, m, pattern) == 0;
        shorter.text += occurs ? shorter.patterns.front() : Symbols{sample.text[i]};
        i += occurs ? m : 1;
      }
      if (shorter.text != sample.text && takes(shorter)) return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Sample> allOfSize(Index size, SymbolView letters) {
  std::vector<Sample> all;
  const std::vector<Symbols> words = wordsOfLength(size, letters);
  for (Index m = 1; m < size; ++m) {
    for (const Symbols& word : words) all.push_back({word.substr(m), {word.substr(0, m)}});
  }
  return all;
}

std::vector<Sample> besideItself(Index length) {
  constexpr Index kEveryPiece = 6;
  std::vector<Sample> all;
  for (const Symbols& pattern : wordsOfLength(length, U"ab")) {
    for (Index end = 0; end <= length; ++end) {
      for (Index begin = 0; begin <= length; ++begin) {
        const bool whole = end == length || begin == 0;
        if (end - begin < 0 || (!whole && length > kEveryPiece)) continue;
        all.push_back({pattern.substr(0, end) + pattern.substr(begin), {pattern}});
        for (const Symbol between : SymbolView(whole && length <= kEveryPiece ? U"abc" : U""))
          all.push_back({pattern.substr(0, end) + between + pattern.substr(begin), {pattern}});
      }
    }
  }
  return all;
}

std::vector<Sample> longer(Index longest) {
  std::vector<Sample> all;
  Symbols fibonacci = U"ab";
  for (Symbols before = U"a"; fibonacci.size() < 80;)
    before = std::exchange(fibonacci, Symbols(fibonacci).append(before));
  Random random(1);
  for (Index m = 3; m <= longest; m += m < 14 ? 1 : 7) {
    all.push_back({fibonacci, {fibonacci.substr(m % 3, m)}});
    for (Index round = 0; round < (m < 14 ? 12 : 3); ++round) {
      const SymbolView letters = round % 3 == 0 ? U"abc" : U"ab";
      Symbols pattern = random.symbols(letters, random.between(1, std::min<Index>(m, 5)));
      for (Index j = 0; std::ssize(pattern) < m; ++j) pattern += pattern[j];
      pattern[random.below(m)] = letters[random.below(std::ssize(letters))];
      Symbols text;
      for (int piece = 0; piece < 3; ++piece) {
        text += pattern.substr(0, random.between(0, m));
        text += pattern.substr(random.below(2) == 0 ? 0 : random.below(m));
        text += random.symbols(letters, random.below(2));
      }
      all.push_back({text, {pattern}});
    }
  }
  return all;
}

std::vector<Sample> repetitive(Index n, Index m) {
  const Symbols text(n, U'a');
  const Symbols most(m - 1, U'a');
  return {{text, {most + U'b'}}, {text, {most + U'a'}}, {text, {U'b' + most}}};
}

std::vector<Sample> inOrder(std::vector<Sample> all) {
  std::ranges::sort(all, [](const Sample& a, const Sample& b) {
    return a.size() != b.size() ? a.size() < b.size()
           : a.patterns.front().size() != b.patterns.front().size()
               ? a.patterns.front().size() < b.patterns.front().size()
               : std::tie(a.patterns, a.text) < std::tie(b.patterns, b.text);
  });
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

Sample spelledIn(Sample sample, SymbolView letters) {
  const auto respell = [&](Symbols& word) {
    for (Symbol& c : word) c = letters[(c - U'a') % letters.size()];
  };
  respell(sample.text);
  std::ranges::for_each(sample.patterns, respell);
  return sample;
}

Sample shrunk(Sample sample, const std::function<bool(const Sample&)>& fails) {
  const auto takes = [&](Sample smaller) {
    if (!fails(smaller)) return false;
    sample = std::move(smaller);
    return true;
  };
  while (anySmaller(Sample(sample), takes)) continue;
  return sample;
}

}  // namespace shiftscope::samples
