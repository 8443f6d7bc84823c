#include "state/practice/break_drill.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "shiftscope/keywords.hpp"
#include "text/unicode.hpp"

namespace shiftscope {

std::optional<Question> breakQuestion(const Problem& problem) {
  if (problem.edited_code.empty()) return std::nullopt;
  const Breaking run(problem, false);
  const Finding& found = run.finding();
  if (!found.isFault() || found.verdict == Verdict::Slow || found.sample.text.empty())
    return std::nullopt;
  std::string answer = toUtf8(found.sample.text);
  for (const Symbols& pattern : found.sample.patterns) answer += " " + toUtf8(pattern);
  return Question{
      .kind = AnswerKind::Input,
      .prompt = "Find an input that breaks this code.",
      .hint = fmt::format("There is one with P = {}.", quote(found.sample.patterns.front())),
      .answer = answer};
}

TriedInput tryInput(const Problem& problem, const std::string& typed) {
  Symbols list = normalised(typed);
  std::ranges::replace(list, U',', U' ');
  std::vector<Symbols> words = parseKeywords(list);
  // As in "T = aab, P = ab".
  if (words.size() == 6 && words[1] == U"=" && words[4] == U"=")
    words = foldAscii(words[0].front()) == U'p' ? std::vector{words[5], words[2]}
                                                : std::vector{words[2], words[5]};
  for (Symbols& word : words) word.erase(0, word.find(U'=') == 1 ? 2 : 0);
  if (words.size() < 2 || (words.size() > 2 && !takesKeywords(findAlgorithm(problem.algorithm))))
    return {.feedback = "Type a text, a space and a pattern."};
  try {
    const auto run = std::make_shared<const Breaking>(
        withSample(problem, {words.front(), {words.begin() + 1, words.end()}}), true);
    const std::string result = run->frame(run->size()).explanation();
    if (run->finding().isFault()) return {Mark::Right, result, run};
    return {Mark::Wrong, "No fault shows here. " + result, run};
  } catch (const InputError& error) {
    return {.feedback = error.what()};
  }
}

}  // namespace shiftscope
