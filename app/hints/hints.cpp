#include "hints/detectors.hpp"
#include "hints/exercise_text.hpp"
#include "hints/keyword_list.hpp"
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

std::optional<Hint> hintFor(const Problem& problem) {
  if (std::ssize(writeKeywords(keywordsOf(problem))) > kLongestPasted) return std::nullopt;
  if (problem.text.size() <= kLongestPasted && problem.text.records().empty()) {
    if (auto hint = wholeExercise(problem)) return hint;
    for (const Detector detect : {wrapping, spacing, strayAmongDigits}) {
      if (auto hint = withEachKeyword(detect, problem)) return hint;
    }
  }
  if (auto hint = nearMatches(problem)) return hint;
  return keywordList(problem);
}

}  // namespace shiftscope
