#include "shiftscope/keywords.hpp"

#include <algorithm>
#include <set>

#include "words/sentence.hpp"

namespace shiftscope {
namespace {

constexpr SymbolView kCommas = U",;\n，、；";
constexpr SymbolView kSpaces = U" \t\r\u00A0\u3000";
constexpr SymbolView kOpeningQuotes = U"\"'“‘„";
constexpr SymbolView kClosingQuotes = U"\"'”’“";
constexpr SymbolView kOpeningBrackets = U"{[";
constexpr SymbolView kClosingBrackets = U"}]";

bool among(SymbolView set, Symbol symbol) { return set.find(symbol) != SymbolView::npos; }

SymbolView withoutSpaces(SymbolView symbols) {
  symbols.remove_prefix(std::min(symbols.find_first_not_of(kSpaces), symbols.size()));
  return symbols.substr(0, symbols.find_last_not_of(kSpaces) + 1);
}

/// Takes a whole keyword in quotation marks from the front, if one stands there.
std::optional<Symbols> takeQuoted(SymbolView& list) {
  const std::size_t kind = kOpeningQuotes.find(list.front());
  if (kind == SymbolView::npos) return std::nullopt;
  Symbols keyword;
  for (std::size_t k = 1; k < list.size(); ++k) {
    const Symbol following = k + 1 < list.size() ? list[k + 1] : U' ';
    if (list[k] != kClosingQuotes[kind] || following == list[k]) {
      keyword += list[k];
      k += list[k] == kClosingQuotes[kind] ? 1 : 0;
    } else if (among(kCommas, following) || among(kSpaces, following)) {
      list.remove_prefix(k + 1);
      return keyword;
    } else {
      break;
    }
  }
  return std::nullopt;
}

/// With whether a comma has parted any.
std::pair<std::vector<Symbols>, bool> partedBy(SymbolView list, SymbolView ends) {
  std::vector<Symbols> keywords;
  bool commas = false;
  while (!list.empty()) {
    if (among(kCommas, list.front()) || among(kSpaces, list.front())) {
      commas |= among(kCommas, list.front());
      list.remove_prefix(1);
    } else if (auto quoted = takeQuoted(list)) {
      keywords.push_back(std::move(*quoted));
    } else {
      const SymbolView bare = list.substr(0, list.find_first_of(ends));
      keywords.emplace_back(withoutSpaces(bare));
      list.remove_prefix(bare.size());
    }
  }
  std::erase(keywords, U"");
  return {keywords, commas};
}

bool needsQuotes(const Symbols& keyword, bool alone) {
  const bool spaced = keyword.find_first_of(kSpaces) != Symbols::npos;
  return keyword.find_first_of(kCommas) != Symbols::npos || withoutSpaces(keyword) != keyword ||
         among(kOpeningQuotes, keyword.front()) ||
         (spaced && keyword.find_first_of(kOpeningQuotes) != Symbols::npos) ||
         among(kOpeningBrackets, keyword.front()) || (alone && spaced);
}

}  // namespace

const Algorithm& keywordAlgorithm() {
  return *std::ranges::find_if(algorithms(),
                               [](const Algorithm& one) { return one.traits.keywords; });
}

std::vector<Symbols> givenKeywords(const Problem& problem) {
  std::vector<Symbols> all{problem.pattern};
  all.insert(all.end(), problem.more_patterns.begin(), problem.more_patterns.end());
  return all;
}

std::vector<Symbols> keywordsOf(const Problem& problem) {
  if (problem.more_patterns.empty() || !findAlgorithm(problem.algorithm).traits.keywords)
    return {problem.pattern};
  std::vector<Symbols> distinct;
  std::set<Symbols> seen;
  for (Symbols& keyword : givenKeywords(problem)) {
    Symbols compared = keyword;
    if (problem.options.ignore_case)
      std::ranges::transform(compared, compared.begin(), problem.fold);
    if (seen.insert(std::move(compared)).second) distinct.push_back(std::move(keyword));
  }
  return distinct;
}

void setKeywords(Problem& problem, std::vector<Symbols> keywords) {
  if (keywords.empty()) keywords.emplace_back();
  problem.pattern = keywords.front();
  keywords.erase(keywords.begin());
  problem.more_patterns = std::move(keywords);
}

std::vector<Symbols> parseKeywords(SymbolView list) {
  list = withoutSpaces(list);
  if (list.size() > 2 && among(kOpeningBrackets, list.front()) &&
      list.back() == kClosingBrackets[kOpeningBrackets.find(list.front())])
    list = list.substr(1, list.size() - 2);
  const auto [keywords, commas] = partedBy(list, Symbols(kCommas).append(kSpaces));
  return commas ? partedBy(list, kCommas).first : keywords;
}

Symbols writeKeywords(const std::vector<Symbols>& keywords) {
  const bool alone = std::ssize(keywords) - std::ranges::count(keywords, U"") == 1;
  Symbols list;
  for (const Symbols& keyword : keywords) {
    if (keyword.empty()) continue;
    const bool quoted = needsQuotes(keyword, alone);
    list.append(list.empty() ? U"" : U", ").append(quoted ? 1 : 0, U'"');
    for (const Symbol symbol : keyword) list.append(quoted && symbol == U'"' ? 2 : 1, symbol);
    list.append(quoted ? 1 : 0, U'"');
  }
  return list;
}

std::string quoteKeywords(const std::vector<Symbols>& keywords, Index most) {
  const Index count = std::ssize(keywords);
  std::string list;
  for (Index k = 0; k < std::min(count - 1, count > most ? most - 1 : most); ++k)
    list += (k > 0 ? ", " : "") + quote(keywords[k]);
  return say(count == 1      ? "{last}"
             : count <= most ? "{list} and {last}"
                             : "{list} and {more} more",
             {{"list", list}, {"last", quote(keywords.back())}, {"more", count - most + 1}});
}

}  // namespace shiftscope
