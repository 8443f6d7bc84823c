// Several patterns at once: a problem's keywords, and how people write a list of them.
#pragma once

#include <string>
#include <vector>

#include "shiftscope/algorithm.hpp"

namespace shiftscope {

/// Whether its input is a list of keywords, not one pattern.
inline bool takesKeywords(const Algorithm& algorithm) { return algorithm.traits.keywords; }
/// The first in the registry that does.
const Algorithm& keywordAlgorithm();

/// What the problem's algorithm searches for, as typed and each once: all the keywords, or the
/// pattern alone.
std::vector<Symbols> keywordsOf(const Problem& problem);
/// The pattern and all that follow it, whatever the algorithm and with any repeats.
std::vector<Symbols> givenKeywords(const Problem& problem);
/// The first becomes the pattern.
void setKeywords(Problem& problem, std::vector<Symbols> keywords);

/// Reads `he, she`, `he she` or `{"he", "she"}`. Commas and line breaks part the keywords, and
/// spaces do where there are none. A keyword in quotation marks is taken as it stands, with a
/// doubled mark for one.
std::vector<Symbols> parseKeywords(SymbolView list);
/// A list that `parseKeywords` reads as exactly these, but for empty ones.
Symbols writeKeywords(const std::vector<Symbols>& keywords);
/// For a sentence: “he”, “she” and 2 more.
std::string quoteKeywords(const std::vector<Symbols>& keywords, Index most = 4);

}  // namespace shiftscope
