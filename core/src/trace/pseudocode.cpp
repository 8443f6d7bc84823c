#include "shiftscope/algorithm.hpp"

namespace shiftscope {
namespace {

/// Replaces each `open` … `close` by what `choose` makes of the part between them.
std::string expanded(std::string_view line, std::string_view open, std::string_view close,
                     const auto& choose) {
  std::string out;
  for (auto at = line.find(open); at != std::string_view::npos; at = line.find(open)) {
    const std::size_t begin = at + open.size();
    const std::size_t end = line.find(close, begin);
    out.append(line.substr(0, at)).append(choose(line.substr(begin, end - begin)));
    line.remove_prefix(end + close.size());
  }
  return out.append(line);
}

/// Of "a|b", or of "a" alone with an empty second.
std::string_view half(std::string_view both, bool first) {
  const std::size_t bar = std::min(both.find('|'), both.size());
  return first ? both.substr(0, bar) : both.substr(std::min(bar + 1, both.size()));
}

std::vector<CodeLine> linesOf(const Algorithm& algorithm, int base, const Options& options) {
  const auto in_base = [&](std::string_view both) { return half(both, base == 0); };
  const auto with_option = [&](std::string_view part) {
    const std::string_view name = part.substr(0, part.find(':'));
    return half(part.substr(name.size() + 1), name == "first" ? options.first : options.galil);
  };
  std::vector<CodeLine> lines;
  for (auto [code, phase] : {std::pair{algorithm.preprocess_code, Phase::Preprocess},
                             {algorithm.search_code, Phase::Search}}) {
    while (!code.empty()) {
      const std::string_view line = code.substr(0, code.find('\n'));
      code.remove_prefix(std::min(line.size() + 1, code.size()));
      if (line.empty()) continue;
      lines.push_back({static_cast<int>(lines.size()) + 1, phase,
                       expanded(expanded(line, "{", "}", in_base), "«", "»", with_option)});
    }
  }
  return lines;
}

}  // namespace

std::vector<CodeLine> pseudocode(const Algorithm& algorithm, int base) {
  return linesOf(algorithm, base, {});
}

std::vector<CodeLine> pseudocode(const Input& input) {
  return linesOf(findAlgorithm(input.problem.algorithm), input.base, input.problem.options);
}

}  // namespace shiftscope
