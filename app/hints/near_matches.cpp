#include "hints/near_matches.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <unordered_map>

#include "hints/loose_search.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

/// What stands between a keyword and a part of the text.
struct Miss {
  Differences needed = 0;
  /// A symbol in disguise, if that is among them.
  Symbol odd = 0;
  Index count = 0;

  void add(const Miss& other) {
    needed |= other.needed;
    odd = odd != 0 ? odd : other.odd;
    count += other.count;
  }
};

bool contains(SymbolView whole, SymbolView part) { return whole.find(part) != SymbolView::npos; }

/// All that could matter in a text which opens so.
Folding widestFolding(SymbolView opening, SymbolView patterns) {
  constexpr SymbolView kBases = U"ACGTUNacgtun";
  const auto count = [&](SymbolView set) {
    return std::ranges::count_if(opening,
                                 [&](Symbol c) { return set.find(c) != SymbolView::npos; });
  };
  const bool bases = patterns.size() > 2 &&
                     patterns.find_first_not_of(kBases) == SymbolView::npos &&
                     10 * count(kBases) >= 9 * std::ssize(opening);
  return {kDisguises | kLineEnds | kCase | (bases ? kUracil : 0),
          contains(opening, U" ") || contains(patterns, U" "), count(U"Uu") > count(U"Tt")};
}

std::string describeDisguise(Symbol odd, bool in_pattern) {
  const Plain plain = plainFormOf(odd);
  const char* sentence = "";
  switch (plain.disguise) {
    case Disguise::Ligature:
      sentence = "The {0} has the ligature {1}, one symbol that only looks like {2}.";
      break;
    case Disguise::Styled:
      sentence = "The {0} has mathematical or full-width letters: {1} (U+{3:04X}) is not {2}.";
      break;
    case Disguise::OtherScript:
      sentence =
          "The {0} has a look-alike from another script, such as Cyrillic: {1} (U+{3:04X}) is "
          "not {2}.";
      break;
    case Disguise::Quote:
      sentence = "The {0} has a curly quote, {1}, which is not the straight {2}.";
      break;
    case Disguise::Dash:
      sentence = "The {0} has another dash, {1} (U+{3:04X}), which is not the hyphen {2}.";
      break;
    case Disguise::Space:
      sentence = "The {0} has a special space (U+{3:04X}), which a plain space does not match.";
      break;
    case Disguise::Cedilla:
      sentence =
          "The {0} has {1} with a cedilla, as old encodings have it, which is not {2} with a "
          "comma.";
      break;
    default: sentence = "The {0} has an invisible symbol (U+{3:04X}), which has to match too.";
  }
  return fmt::format(fmt::runtime(sentence), in_pattern ? "pattern" : "text", quote(odd),
                     quote(plain.symbols), std::uint32_t{odd});
}

class Finder {
 public:
  explicit Finder(const Problem& problem)
      : problem_(problem),
        text_(problem.text.view()),
        keywords_(keywordsOf(problem)),
        ignored_(problem.options.ignore_case ? kCase : 0),
        misses_(keywords_.size()) {
    for (const Symbols& keyword : keywords_) patterns_ += keyword;
    widest_ = widestFolding(text_.substr(0, 4'096), patterns_);
    for (const Symbols& keyword : keywords_) {
      lengths_.push_back(std::ssize(widest_.of(keyword)));
      Index seen = std::ssize(keyword);
      while (seen > 0 && widest_.of(keyword[seen - 1]).empty()) --seen;
      seen_lengths_.push_back(seen);
    }
  }

  std::optional<Hint> find(const Progress& progress) {
    // Matches that overlap on and on would cost m each.
    Index allowance = 4 * std::ssize(text_) + 1'000'000;
    const auto note = [&](Index keyword, Index end) {
      allowance -= std::ssize(keywords_[keyword]) + (take(keyword, end) ? 1'000 : 0);
      return allowance > 0;
    };
    read_ = searchLoosely(text_, keywords_, widest_, note, progress);
    std::map<Differences, Miss> kinds;
    for (const auto& by_part : misses_) {
      for (const auto& [part, miss] : by_part) {
        Miss& kind = kinds[miss.needed];
        // The least, so that no hash table's order shows.
        const Symbol odd = std::min(kind.odd != 0 ? kind.odd : miss.odd, miss.odd);
        kind.add(miss);
        kind.odd = odd;
      }
    }
    found_ += kinds[0].count;
    // Where the pattern has a line end and is found, that is meant.
    if (found_ > 0 && contains(patterns_, U"\n")) return std::nullopt;
    // In prose, a word in another case is not what was asked for; in a genome it is.
    const bool case_is_meant = found_ > 0 && problem_.text.records().empty();
    Miss all;
    for (const auto& [needed, kind] : kinds) {
      if (needed != 0 && !(case_is_meant && (needed & kCase) != 0)) all.add(kind);
    }
    return all.count > 0 ? std::optional(hintOf(all)) : std::nullopt;
  }

 private:
  /// Returns whether this part of the text had not been met before.
  bool take(Index k, Index end) {
    const Index start = end - seen_lengths_[k];
    if (start >= 0 && text_.substr(start).starts_with(keywords_[k])) {
      ++found_;
      return false;
    }
    Index begin = end;
    for (Index length = 0; begin > 0 && length < lengths_[k];) length += foldedLength(--begin);
    const auto [known, fresh] = misses_[k].try_emplace(text_.substr(begin, end - begin));
    if (fresh) known->second = diagnose(known->first, keywords_[k]);
    ++known->second.count;
    return fresh;
  }

  /// Never more than the symbol gives.
  [[nodiscard]] Index foldedLength(Index i) const {
    if (text_[i] != U'\n') return text_[i] < 0xA0 || !leavesNoGlyph(text_[i]) ? 1 : 0;
    return widest_.line_ends_are_spaces && i > 0 && !isBlank(text_[i - 1]) ? 1 : 0;
  }

  [[nodiscard]] Miss diagnose(SymbolView part, const Symbols& keyword) const {
    const Symbols both = keyword + Symbols(part);
    const auto matches = [&](Differences undone) {
      const Folding folding = widest_.only(undone | ignored_);
      return contains(folding.of(part), folding.of(keyword));
    };
    Miss miss{widest_.undone & ~kDisguises};
    for (const Symbol c : both) miss.needed |= bitOf(plainFormOf(c).disguise) & kDisguises;
    for (Differences one = kUracil; one != 0; one >>= 1U) {
      if ((miss.needed & one) != 0 && matches(miss.needed & ~one)) miss.needed &= ~one;
    }
    const auto odd = std::ranges::find_if(
        both, [&](Symbol c) { return (bitOf(plainFormOf(c).disguise) & miss.needed) != 0; });
    miss.odd = odd == both.end() ? 0 : *odd;
    return miss;
  }

  /// Whether undoing these in the keywords alone loses no match and gains all.
  [[nodiscard]] bool keywordsAloneDo(Differences undone) const {
    const Folding in_keywords = widest_.only(undone | ignored_);
    const Folding in_text = in_keywords.only(kCase);
    for (std::size_t k = 0; k < keywords_.size(); ++k) {
      const Symbols keyword = in_keywords.of(keywords_[k]);
      if (found_ > 0 && keyword != in_text.of(keywords_[k])) return false;
      for (const auto& [part, miss] : misses_[k]) {
        if ((miss.needed & ~undone) == 0 && !contains(in_text.of(part), keyword)) return false;
      }
    }
    return true;
  }

  [[nodiscard]] Hint hintOf(const Miss& miss) const {
    const Folding folding = widest_.only(miss.needed & ~kCase);
    const auto needs = [&](Differences some) { return (miss.needed & some) != 0; };
    const bool in_text = !keywordsAloneDo(miss.needed);
    const std::string gain = fmt::format(
        "would find {}{}{}.", counted(found_ + miss.count, "match", "matches"),
        found_ > 0 ? ", not " + grouped(found_) : "",
        read_ < std::ssize(text_) ? fmt::format(", in the first {} symbols", grouped(read_)) : "");
    // The remedy does all that is needed, so the message names all of it.
    const std::string also =
        std::string(needs(kDisguises | kUracil) && needs(kLineEnds) ? ", joining the lines" : "") +
        (needs(kCase) ? " and ignoring case" : "");
    Hint hint{in_text ? Field::Text : Field::Pattern};
    if (needs(kDisguises)) {
      hint.message = describeDisguise(miss.odd, patterns_.find(miss.odd) != Symbols::npos) +
                     " Plain symbols" + also + " " + gain;
      hint.remedy = "Use plain symbols";
    } else if (needs(kUracil)) {
      const char* change = folding.into_rna ? "U for T" : "T for U";
      hint.message = fmt::format("RNA has U where DNA has T. {}{} {}", change, also, gain);
      hint.remedy = fmt::format("Write {}", change);
    } else if (needs(kLineEnds)) {
      hint.message = fmt::format(
          "A line end is a symbol, and breaks the match. {}{} {}",
          folding.line_ends_are_spaces ? "A space in its place" : "Joining the lines", also, gain);
      hint.remedy = "Join the lines";
    } else {
      hint.message =
          fmt::format("{} Ignoring case {}",
                      found_ > 0 ? "Parts of the sequence are soft-masked, in lower case."
                                 : "Upper and lower case differ.",
                      gain);
      hint.remedy = "Ignore case";
    }
    hint.mend = [folding, in_text, ignore_case = needs(kCase)](Problem& mended) {
      std::vector<Symbols> keywords = keywordsOf(mended);
      for (Symbols& keyword : keywords) keyword = folding.of(keyword);
      mended.pattern = keywords.front();
      if (keywords.size() > 1) setKeywords(mended, keywords);
      mended.options.ignore_case |= ignore_case;
      if (in_text) mended.text = {folding.of(mended.text.view()), mended.text.records()};
    };
    return hint;
  }

  const Problem& problem_;
  SymbolView text_;
  std::vector<Symbols> keywords_;
  /// All the keywords in a row.
  Symbols patterns_;
  /// What the search itself overlooks.
  Differences ignored_;
  Folding widest_;
  /// By keyword: its length when folded, and up to its last symbol that does not fold away.
  std::vector<Index> lengths_;
  std::vector<Index> seen_lengths_;
  std::vector<std::unordered_map<SymbolView, Miss>> misses_;
  Index found_ = 0;
  Index read_ = 0;
};

}  // namespace

std::optional<Hint> nearMatches(const Problem& problem, const Progress& progress) {
  return Finder(problem).find(progress);
}

}  // namespace shiftscope
