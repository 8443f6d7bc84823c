#include <algorithm>

#include "shiftscope/breaking.hpp"
#include "shiftscope/course.hpp"
#include "words/listing.hpp"

namespace shiftscope {

std::vector<EditedLine> editedLines(const Problem& problem) {
  const std::vector<CodeLine> own = Pseudocode(problem, baseOf(problem)).lines();
  std::vector<std::string> texts = linesOf(codeOf(problem));
  texts.resize(std::min<Index>(std::ssize(texts), kMaxCodeLines + 1));
  std::vector<std::string> plain(texts.size());
  std::ranges::transform(texts, plain.begin(), plainFormOfLine);
  // The longest common subsequence of the lines from a and from b on.
  std::vector<std::vector<int>> common(texts.size() + 1, std::vector<int>(own.size() + 1));
  std::vector<std::string> right;
  for (std::size_t b = own.size(); b-- > 0;) {
    right.insert(right.begin(), plainFormOfLine(own[b].text));
    for (std::size_t a = texts.size(); a-- > 0;)
      common[a][b] = plain[a] == right.front() ? common[a + 1][b + 1] + 1
                                               : std::max(common[a + 1][b], common[a][b + 1]);
  }
  std::vector<EditedLine> lines;
  std::vector<std::string> gone_first;
  const auto statement = [](const std::string& line) {
    return line.substr(line.find_first_not_of(' '));
  };
  for (std::size_t a = 0, b = 0; a < texts.size() || b < own.size();) {
    const bool both = a < texts.size() && b < own.size();
    const Phase phase = own[std::min(b, own.size() - 1)].phase;
    if (both && plain[a] == right[b]) {
      lines.push_back({texts[a++], own[b++].phase});
    } else if (both && common[a + 1][b + 1] == common[a][b]) {
      lines.push_back({texts[a++], phase, true, statement(own[b++].text)});
    } else if (b == own.size() || (both && common[a + 1][b] == common[a][b])) {
      lines.push_back({texts[a], lines.empty() ? phase : lines.back().phase,
                       plain[a].find_first_not_of(' ') != std::string::npos});
      ++a;
    } else {
      (lines.empty() ? gone_first : lines.back().gone).push_back(statement(own[b++].text));
    }
  }
  if (!lines.empty())
    lines.front().gone.insert(lines.front().gone.begin(), gone_first.begin(), gone_first.end());
  return lines;
}

}  // namespace shiftscope
