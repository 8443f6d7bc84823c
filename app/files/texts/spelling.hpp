// How much a run of symbols looks like a language's words, from a short list of its common ones.
#pragma once

#include <set>
#include <string_view>
#include <unordered_map>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

/// The entry of assets/words.json.
const Symbols& commonWordsOf(std::string_view language);

class Spelling {
 public:
  /// Made once for each language.
  static const Spelling& of(std::string_view language);

  /// The surprise at these symbols, with a space on each side: −log₂ of their chance.
  [[nodiscard]] double bitsOf(SymbolView run) const;
  [[nodiscard]] bool isCommon(const Symbols& word) const { return words_.contains(word); }

 private:
  explicit Spelling(SymbolView words);
  /// Both are in lower case, or a space for a word's edge.
  [[nodiscard]] double bitsOfPair(Symbol before, Symbol next) const;

  std::set<Symbols> words_;
  std::unordered_map<Symbol, double> singles_;
  std::unordered_map<std::uint64_t, double> pairs_;
  /// By whether a vowel, a consonant or an edge stands before the letter.
  std::unordered_map<std::uint64_t, double> after_kinds_;
  std::unordered_map<Symbol, double> kinds_;
  double total_ = 0;
  bool latin_ = true;
};

}  // namespace shiftscope
