#include "hints/near_matches.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "shiftscope/keywords.hpp"
#include "shiftscope/trace.hpp"
#include "text/lookalikes.hpp"

namespace shiftscope {
namespace {

enum class LineEnds { Kept, AsSpaces, Dropped };

/// The differences to undo.
struct Folding {
  std::set<Disguise> disguises;
  LineEnds line_ends = LineEnds::Kept;
  bool ignore_case = false;
};

Symbols folded(SymbolView symbols, const Folding& folding) {
  std::unordered_map<Symbol, Plain> known;
  Symbols out;
  out.reserve(symbols.size());
  for (const Symbol c : symbols) {
    if (c == U'\n' && folding.line_ends != LineEnds::Kept) {
      if (folding.line_ends == LineEnds::AsSpaces && !out.ends_with(U' ')) out += U' ';
    } else if (c < 0xA0 || folding.disguises.empty()) {
      out += c;
    } else {
      const auto [plain, fresh] = known.try_emplace(c);
      if (fresh) plain->second = plainFormOf(c);
      out += folding.disguises.contains(plain->second.disguise) ? SymbolView(plain->second.symbols)
                                                                : SymbolView(&c, 1);
    }
  }
  return out;
}

std::vector<Symbols> foldedKeywords(const Problem& problem, const Folding& folding) {
  std::vector<Symbols> keywords = keywordsOf(problem);
  for (Symbols& keyword : keywords) keyword = folded(keyword, folding);
  return keywords;
}

class Finder {
 public:
  explicit Finder(const Problem& problem)
      : problem_(problem), text_(problem.text.view().substr(0, kHintedSymbols)) {
    for (const Symbols& keyword : keywordsOf(problem)) patterns_ += keyword;
    for (const SymbolView symbols : {SymbolView(patterns_), text_}) {
      std::set<Symbol> seen;
      for (const Symbol c : symbols) {
        if (c >= 0xA0 && seen.insert(c).second) examples_.try_emplace(plainFormOf(c).disguise, c);
      }
    }
    examples_.erase(Disguise::None);
  }

  std::optional<Hint> find() {
    if (patterns_.empty()) return std::nullopt;
    const Index found = count({});
    Folding all;
    for (const auto& [disguise, example] : examples_) all.disguises.insert(disguise);
    // In prose, a word in another case is not what was asked for; in a genome it is.
    all.ignore_case =
        !problem_.options.ignore_case && (found == 0 || !problem_.text.records().empty());
    if (text_.find(U'\n') != SymbolView::npos || patterns_.find(U'\n') != Symbols::npos)
      all.line_ends = text_.find(U' ') != SymbolView::npos || patterns_.find(U' ') != Symbols::npos
                          ? LineEnds::AsSpaces
                          : LineEnds::Dropped;
    if (all.disguises.empty() && all.line_ends == LineEnds::Kept && !all.ignore_case)
      return std::nullopt;
    // Where the pattern has a line end and is found, that is meant.
    if (found > 0 && patterns_.find(U'\n') != Symbols::npos) return std::nullopt;
    const Index most = count(all);
    if (most <= found) return std::nullopt;
    return hintOf(needed(all, most), found, most);
  }

 private:
  [[nodiscard]] Index count(const Folding& folding, bool in_text = true) const {
    const std::vector<Symbols> keywords = foldedKeywords(problem_, folding);
    if (std::ranges::count(keywords, U"") > 0 ||
        std::ssize(folded(patterns_, folding)) > kMaxPatternSymbols)
      return 0;
    Problem plain{keywords.size() > 1 ? problem_.algorithm : "kmp",
                  in_text ? folded(text_, folding) : Symbols(text_),
                  {},
                  {.ignore_case = problem_.options.ignore_case || folding.ignore_case},
                  problem_.fold};
    setKeywords(plain, keywords);
    return Trace(plain).totals().matches;
  }

  /// Without all that makes no difference.
  [[nodiscard]] Folding needed(Folding folding, Index most) const {
    const auto drop_if_idle = [&](const auto& drop) {
      Folding less = folding;
      drop(less);
      if (count(less) >= most) folding = less;
    };
    if (folding.ignore_case) drop_if_idle([](Folding& less) { less.ignore_case = false; });
    if (folding.line_ends != LineEnds::Kept)
      drop_if_idle([](Folding& less) { less.line_ends = LineEnds::Kept; });
    for (const auto& example : examples_)
      drop_if_idle([&](Folding& less) { less.disguises.erase(example.first); });
    return folding;
  }

  /// The first symbol of this kind that stands for something in the pattern.
  [[nodiscard]] Symbol exampleOf(Disguise disguise, const Folding& folding) const {
    const Symbols pattern = folded(patterns_, folding);
    std::set<Symbol> seen;
    for (const Symbol c : patterns_ + Symbols(text_)) {
      if (c < 0xA0 || !seen.insert(c).second) continue;
      const Plain plain = plainFormOf(c);
      if (plain.disguise == disguise && pattern.find_first_of(plain.symbols) != Symbols::npos)
        return c;
    }
    return examples_.at(disguise);
  }

  [[nodiscard]] std::string describe(Symbol odd) const {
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
      default: sentence = "The {0} has an invisible symbol (U+{3:04X}), which has to match too.";
    }
    return fmt::format(fmt::runtime(sentence),
                       patterns_.find(odd) != Symbols::npos ? "pattern" : "text", quote(odd),
                       quote(plain.symbols), std::uint32_t{odd});
  }

  [[nodiscard]] Hint hintOf(const Folding& folding, Index found, Index most) const {
    const bool in_text = count(folding, false) < most;
    const std::string gain =
        fmt::format("would find {}{}{}.", counted(most, "match", "matches"),
                    found > 0 ? ", not " + grouped(found) : "",
                    std::ssize(text_) < problem_.text.size()
                        ? fmt::format(", in the first {} symbols", grouped(kHintedSymbols))
                        : "");
    Hint hint{in_text ? Field::Text : Field::Pattern};
    // The remedy does all that is needed, so the message names all of it.
    std::string also = !folding.disguises.empty() && folding.line_ends != LineEnds::Kept
                           ? ", joining the lines"
                           : "";
    if (folding.ignore_case) also += " and ignoring case";
    if (!folding.disguises.empty()) {
      hint.message = describe(exampleOf(*folding.disguises.begin(), folding)) + " Plain symbols" +
                     also + " " + gain;
      hint.remedy = "Use plain symbols";
    } else if (folding.line_ends != LineEnds::Kept) {
      const bool spaces = folding.line_ends == LineEnds::AsSpaces;
      hint.message = fmt::format("A line end is a symbol, and breaks the match. {}{} {}",
                                 spaces ? "A space in its place" : "Joining the lines", also, gain);
      hint.remedy = "Join the lines";
    } else {
      hint.message =
          fmt::format("{}Ignoring case {}",
                      found > 0 ? "Parts of the sequence are soft-masked, in lower case. "
                                : "Upper and lower case differ. ",
                      gain);
      hint.remedy = "Ignore case";
    }
    hint.mend = [folding, in_text](Problem& mended) {
      const std::vector<Symbols> keywords = foldedKeywords(mended, folding);
      mended.pattern = keywords.front();
      if (keywords.size() > 1) setKeywords(mended, keywords);
      mended.options.ignore_case |= folding.ignore_case;
      if (in_text) mended.text = folded(mended.text.view(), folding);
    };
    return hint;
  }

  const Problem& problem_;
  SymbolView text_;
  /// All the keywords in a row.
  Symbols patterns_;
  /// A symbol for each disguise that occurs.
  std::map<Disguise, Symbol> examples_;
};

}  // namespace

std::optional<Hint> nearMatches(const Problem& problem) { return Finder(problem).find(); }

}  // namespace shiftscope
