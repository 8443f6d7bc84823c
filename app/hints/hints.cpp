#include "hints/detectors.hpp"
#include "hints/exercise_text.hpp"
#include "hints/judges_file.hpp"
#include "hints/keyword_list.hpp"
#include "hints/markup.hpp"
#include "hints/near_matches.hpp"
#include "hints/stray_symbols.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

using Detector = std::optional<Hint> (*)(const Problem&);

/// With several keywords, a slip counts only if it shows with each of them.
std::optional<Hint> withEachKeyword(Detector detect, const Problem& problem) {
  std::vector<Symbols> keywords = keywordsOf(problem);
  if (keywords.size() == 1) return detect(problem);
  std::optional<Hint> hint;
  Problem one = problem;
  Problem mended;
  for (Symbols& keyword : keywords) {
    setKeywords(one, {keyword});
    if (hint = detect(one); !hint) return hint;
    hint->mend(mended = one);
    keyword = mended.pattern;
  }
  if (hint) {
    hint->mend = [text = mended.text, keywords](Problem& all) {
      all.text = text;
      setKeywords(all, keywords);
    };
  }
  return hint;
}

}  // namespace

std::optional<Hint> hintFor(const Problem& problem, const Progress& progress) {
  const Index typed = std::ssize(writeKeywords(keywordsOf(problem)));
  if (typed > 4 * kMaxKeywordSymbols) return std::nullopt;
  const bool plain = problem.text.records().empty();
  const bool pasted = plain && problem.text.size() <= kLongestPasted && typed <= kLongestPasted;
  if (auto hint = pasted ? wholeExercise(problem) : std::nullopt) return hint;
  for (const Detector detect : {judgesFile, markup}) {
    if (auto hint = plain ? detect(problem) : std::nullopt) return hint;
  }
  for (const Detector detect : {wrapping, spacing, strayAmongDigits}) {
    if (auto hint = pasted ? withEachKeyword(detect, problem) : std::nullopt) return hint;
  }
  if (auto hint = nearMatches(problem, progress)) return hint;
  return keywordList(problem);
}

}  // namespace shiftscope
