#include "algorithms/mistakes.hpp"

#include <algorithm>

#include "shiftscope/algorithm.hpp"
#include "shiftscope/course.hpp"
#include "shiftscope/machine.hpp"
#include "words/listing.hpp"
#include "words/wording.hpp"

namespace shiftscope {

const std::vector<Mistake>& mistakes() {
  static const std::vector<Mistake> all = [] {
    std::vector<Mistake> joined;
    for (const auto family : {naiveMistakes, hashingMistakes, automatonMistakes, borderMistakes,
                              jumpMistakes, boxMistakes, trieMistakes})
      std::ranges::copy(family(), std::back_inserter(joined));
    return joined;
  }();
  return all;
}

const Mistake& findMistake(std::string_view id) {
  const auto found = std::ranges::find(mistakes(), id, &Mistake::id);
  if (found != mistakes().end()) return *found;
  throw InputError("There is no mistake called “" + spell(fromUtf8(id), 40) +
                   "”. “shiftscope list mistakes” names them.");
}

std::string listingWith(const Mistake& mistake, const Problem& problem) {
  const auto& [choice, value] = mistake.harmless;
  if (mistake.algorithm != problem.algorithm ||
      (!choice.empty() && chosen(problem, choice) == value))
    return "";
  const int base = baseOf(problem);
  std::vector<CodeLine> lines = Pseudocode(problem, base).lines();
  for (const Mistake::Edit& edit : mistake.edits) {
    const std::string right = withNames(inBase(edit.right, base), problem);
    CodeLine* found = nullptr;
    for (CodeLine& line : lines) {
      if (line.phase == edit.phase && line.text.find(right) != std::string::npos &&
          (edit.last || found == nullptr))
        found = &line;
    }
    if (found == nullptr) return "";
    found->text.replace(found->text.find(right),
                        edit.wrong.empty() ? std::string::npos : right.size(),
                        withNames(inBase(edit.wrong, base), problem));
  }
  std::string code;
  for (const CodeLine& line : lines) {
    if (line.text.find_first_not_of(' ') != std::string::npos) code += line.text + "\n";
  }
  return code;
}

const Mistake* mistakeIn(const Problem& problem) {
  const auto plain = [](const std::string& code) {
    std::vector<std::string> lines = linesOf(code);
    std::ranges::transform(lines, lines.begin(), plainFormOfLine);
    return lines;
  };
  const std::vector<std::string> edited = plain(problem.edited_code);
  const auto found = std::ranges::find_if(
      mistakes(), [&](const Mistake& one) { return plain(listingWith(one, problem)) == edited; });
  return edited.empty() || found == mistakes().end() ? nullptr : &*found;
}

}  // namespace shiftscope
