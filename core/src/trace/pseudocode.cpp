#include "shiftscope/algorithm.hpp"

namespace shiftscope {
namespace {

std::string inBase(std::string_view line, int base) {
  std::string out;
  for (auto open = line.find('{'); open != std::string_view::npos; open = line.find('{')) {
    const auto bar = line.find('|', open);
    const auto close = line.find('}', bar);
    out += line.substr(0, open);
    out +=
        base == 0 ? line.substr(open + 1, bar - open - 1) : line.substr(bar + 1, close - bar - 1);
    line.remove_prefix(close + 1);
  }
  return out += line;
}

void addLines(std::vector<CodeLine>& lines, std::string_view code, Phase phase, int base) {
  while (!code.empty()) {
    const std::string_view line = code.substr(0, code.find('\n'));
    code.remove_prefix(std::min(line.size() + 1, code.size()));
    if (line.empty()) continue;
    lines.push_back({static_cast<int>(lines.size()) + 1, phase, inBase(line, base)});
  }
}

}  // namespace

std::vector<CodeLine> pseudocode(const Algorithm& algorithm, int base) {
  std::vector<CodeLine> lines;
  addLines(lines, algorithm.preprocess_code, Phase::Preprocess, base);
  addLines(lines, algorithm.search_code, Phase::Search, base);
  return lines;
}

}  // namespace shiftscope
