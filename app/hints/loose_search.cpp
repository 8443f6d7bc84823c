#include "hints/loose_search.hpp"

#include <algorithm>
#include <unordered_map>

#include "shiftscope/step.hpp"

namespace shiftscope {
namespace {

class LooseAutomaton {
 public:
  LooseAutomaton(const std::vector<Symbols>& keywords, const Folding& folding) : folding_(folding) {
    constexpr Index kMostCells = 8'000'000;
    std::vector<Symbols> folded;
    Index states = 1;
    for (const Symbols& keyword : keywords) {
      for (const Symbol c : folded.emplace_back(folding.of(keyword)))
        columns_.try_emplace(c, static_cast<Count>(columns_.size() + 1));
      states += std::ssize(folded.back());
    }
    width_ = static_cast<Count>(columns_.size() + 1);
    if (states * width_ > kMostCells) return;
    next_.resize(width_);
    for (Index k = 0; k < std::ssize(folded); ++k) insert(folded[k], k);
    link();
  }

  [[nodiscard]] bool built() const { return !next_.empty(); }

  /// Returns false once `found` has.
  bool scan(SymbolView text, Index begin, Index end,
            const std::function<bool(Index, Index)>& found) {
    const Count* const next = next_.data();
    const Count* const column_of = column_of_.data();
    Count row = row_;
    for (Index i = begin; i < end; ++i) {
      const Count column = text[i] < kTabled ? column_of[text[i]] : kUnusual;
      // A test that rarely fails lets the processor run ahead where nothing matches.
      const Count to = column >= 0 ? next[row + column] : kUnusual;
      if (to >= 0) {
        row = to;
        continue;
      }
      row_ = row;
      if (!(column >= 0 ? enter(to, i, found) : takeUnusual(text, i, found))) return false;
      row = row_;
    }
    row_ = row;
    return true;
  }

 private:
  static constexpr Symbol kTabled = 0x10000;
  /// For a symbol that has not been met yet, or does not stand for exactly one.
  static constexpr Count kUnusual = -1;

  void insert(SymbolView keyword, Index number) {
    Index row = 0;
    for (const Symbol c : keyword) {
      const Index cell = row + columns_.at(c);
      if (next_[cell] == 0) {
        next_[cell] = static_cast<Count>(next_.size());
        next_.resize(next_.size() + width_);
        ending_.emplace_back();
      }
      row = next_[cell];
    }
    if (row > 0) ending_[row / width_].push_back(number);
  }

  void link() {
    std::vector<std::pair<Count, Count>> queue{{0, 0}};
    for (std::size_t k = 0; k < queue.size(); ++k) {
      const auto [row, fallen] = queue[k];
      const std::vector<Index> inherited = ending_[fallen / width_];
      std::ranges::copy(inherited, std::back_inserter(ending_[row / width_]));
      for (Count column = 0; column < width_; ++column) {
        const Count instead = row > 0 ? next_[fallen + column] : 0;
        Count& to = next_[row + column];
        if (to > 0) queue.emplace_back(to, instead);
        if (to == 0) to = instead;
      }
    }
    for (Count& to : next_) to = ending_[to / width_].empty() ? to : -to;
  }

  bool enter(Count to, Index i, const std::function<bool(Index, Index)>& found) {
    row_ = std::abs(to);
    return to >= 0 || std::ranges::all_of(ending_[row_ / width_],
                                          [&](Index keyword) { return found(keyword, i + 1); });
  }

  bool takeUnusual(SymbolView text, Index i, const std::function<bool(Index, Index)>& found) {
    const Symbol c = text[i];
    if (c == U'\n' && i > 0 && (text[i - 1] == U' ' || text[i - 1] == U'\n')) return true;
    const auto [known, fresh] = unusual_.try_emplace(c);
    for (const Symbol part : fresh ? folding_.of(c) : Symbols())
      known->second.push_back(columns_.contains(part) ? columns_.at(part) : 0);
    const std::vector<Count>& parts = known->second;
    if (parts.size() == 1 && c < kTabled && c != U'\n') column_of_[c] = parts.front();
    return std::ranges::all_of(parts,
                               [&](Count column) { return enter(next_[row_ + column], i, found); });
  }

  Folding folding_;
  /// Of the folded keywords' symbols; all others share column 0.
  std::unordered_map<Symbol, Count> columns_;
  Count width_ = 1;
  /// A state is where its row begins. One in which a keyword ends is negated.
  std::vector<Count> next_;
  std::vector<std::vector<Index>> ending_{{}};
  std::vector<Count> column_of_ = std::vector<Count>(kTabled, kUnusual);
  std::unordered_map<Symbol, std::vector<Count>> unusual_;
  Count row_ = 0;
};

}  // namespace

Index searchLoosely(SymbolView text, const std::vector<Symbols>& keywords, const Folding& folding,
                    const std::function<bool(Index, Index)>& found, const Progress& progress) {
  constexpr Index kBetweenReports = 262'144;
  LooseAutomaton automaton(keywords, folding);
  if (!automaton.built()) return 0;
  const Index n = std::ssize(text);
  Index reached = 0;
  const std::function<bool(Index, Index)> noting = [&](Index keyword, Index end) {
    return found(keyword, reached = end);
  };
  for (Index begin = 0; begin < n; begin += kBetweenReports) {
    if (progress) progress(static_cast<double>(begin) / static_cast<double>(n));
    if (!automaton.scan(text, begin, std::min(begin + kBetweenReports, n), noting)) return reached;
  }
  return n;
}

}  // namespace shiftscope
