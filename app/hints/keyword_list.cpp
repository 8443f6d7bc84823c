#include "hints/keyword_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hints/exercise_text.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {

std::optional<Hint> keywordList(const Problem& problem) {
  constexpr SymbolView kSigns = U",，、;；|";
  const std::vector<Symbols> given = keywordsOf(problem);
  const FieldLabel label = labelAt(given.front(), 0);
  const SymbolView text = problem.text.view();
  // Each try may read the whole text.
  int tries = 8;
  const auto occurs = [&](const Symbols& keyword) {
    return tries-- > 0 && text.find(keyword) != SymbolView::npos;
  };
  // A phrase has spaces too, so only a sign makes a list of one pattern.
  Symbol sign = label.field == Field::Pattern && given.size() > 1 ? U',' : 0;
  Symbols list;
  for (const Symbols& keyword : given) {
    const std::size_t at = keyword.find_first_of(kSigns);
    const bool joins = at != Symbols::npos && !occurs(keyword);
    Symbols parts = joins || sign == U',' ? keyword : writeKeywords({keyword});
    if (joins) std::ranges::replace(parts, U'|', U',');
    if (joins) sign = keyword[at];
    list += (list.empty() ? U"" : U", ") + parts;
  }
  const std::vector<Symbols> meant = parseKeywords(
      SymbolView(list).substr(label.field == Field::Pattern ? labelAt(list, 0).end : 0));
  const bool takes_them = takesKeywords(findAlgorithm(problem.algorithm));
  if (sign == 0 || meant.size() < 2 || meant == given ||
      !(takes_them || std::ranges::any_of(meant, occurs)))
    return std::nullopt;
  const Algorithm& algorithm = takes_them ? findAlgorithm(problem.algorithm) : keywordAlgorithm();
  return Hint{
      Field::Pattern,
      fmt::format(
          "This looks like a list of {} keywords{}: {}.{}", meant.size(),
          sign == U',' ? "" : " with " + quote(sign) + " between them", quoteKeywords(meant),
          takes_them ? "" : fmt::format(" {} searches for several at once.", algorithm.title)),
      takes_them ? "Use these keywords" : fmt::format("Use {}", algorithm.title),
      [meant, id = algorithm.id](Problem& mended) {
        mended.algorithm = id;
        setKeywords(mended, meant);
      }};
}

}  // namespace shiftscope
