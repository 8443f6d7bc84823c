#include "hints/keyword_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hints/exercise_text.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {

std::optional<Hint> keywordList(const Problem& problem) {
  const std::vector<Symbols> given = keywordsOf(problem);
  const Symbols typed = given.size() > 1 ? writeKeywords(given) : problem.pattern;
  const FieldLabel label = labelAt(typed, 0);
  const SymbolView list = SymbolView(typed).substr(label.field == Field::Pattern ? label.end : 0);
  const std::vector<Symbols> meant = parseKeywords(list);
  if (meant.size() < 2 || meant == given) return std::nullopt;

  const SymbolView text = problem.text.view().substr(0, kHintedSymbols);
  const auto occurs = [&](const Symbols& keyword) {
    return text.find(keyword) != SymbolView::npos;
  };
  const bool takes_them = takesKeywords(findAlgorithm(problem.algorithm));
  // A phrase has spaces too, so only commas make a list of one pattern.
  if (occurs(problem.pattern) || list.find(U',') == SymbolView::npos ||
      !(takes_them || std::ranges::any_of(meant, occurs)))
    return std::nullopt;
  const Algorithm& algorithm = takes_them ? findAlgorithm(problem.algorithm) : keywordAlgorithm();
  return Hint{
      Field::Pattern,
      fmt::format(
          "This looks like a list of {} keywords: {}.{}", meant.size(), quoteKeywords(meant),
          takes_them ? "" : fmt::format(" {} searches for several at once.", algorithm.title)),
      takes_them ? "Use these keywords" : fmt::format("Use {}", algorithm.title),
      [meant, id = algorithm.id](Problem& mended) {
        mended.algorithm = id;
        setKeywords(mended, meant);
      }};
}

}  // namespace shiftscope
