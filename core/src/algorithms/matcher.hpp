// The base of every algorithm: the input in the textbook's letters, its tables, and the phrases
// that explanations share. docs/adding-an-algorithm.md says what a subclass provides.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "trace/recorder.hpp"

namespace shiftscope {

class Matcher {
 public:
  explicit Matcher(const Input& given);
  Matcher(const Matcher&) = delete;
  Matcher& operator=(const Matcher&) = delete;
  ~Matcher() = default;

  static void prepare(auto&) {}
  static void dress(Frame&) {}
  [[nodiscard]] const std::vector<const Table*>& tables() const { return listed_; }

  const Input& input;
  const SymbolView T;
  const SymbolView P;
  const Index n;
  const Index m;
  const bool first_only;

 protected:
  Table& addTable(TableInfo info);

  /// Compares P[from..m) with the text at shift `s`; returns the place of the mismatch, or m.
  Index compareRightwards(auto& rec, Line line, Index s, Index from, auto note) const {
    Index j = from;
    while (j < m && rec.compare(line, s + j, j, note)) ++j;
    return j;
  }
  /// Compares P[m−1] down to P[low]; returns the place of the mismatch, or low − 1.
  Index compareLeftwards(auto& rec, Line line, Index s, Index low, auto note) const {
    Index j = m - 1;
    while (j >= low && rec.compare(line, s + j, j, note)) --j;
    return j;
  }

  /// An index as the reader counts it.
  [[nodiscard]] Index at(Index index) const { return index + input.base; }
  /// "T[10] = a" and "P[6] = c", with the symbols as they were typed.
  [[nodiscard]] std::string t(Index i) const;
  [[nodiscard]] std::string p(Index j) const;
  /// P[begin..end) as typed.
  [[nodiscard]] SymbolView part(Index begin, Index end) const;
  [[nodiscard]] std::string prefix(Index length) const { return quote(part(0, length)); }

  /// Sets the headline of a comparison, in either phase.
  void tellComparison(Frame& f) const;
  void tellMatch(Frame& f) const;
  void tellShift(Frame& f) const;
  /// How far the comparisons at this shift have come, for an algorithm that starts afresh.
  [[nodiscard]] std::string progressRightwards(const Step& step) const;
  [[nodiscard]] std::string progressLeftwards(const Step& step) const;

  /// Shows the pattern alone.
  void showPattern(Frame& f) const;
  /// Shows the pattern over a copy of itself at `shift`, of which `agreed` is known to match.
  void showCopy(Frame& f, Index shift, Span agreed) const;

 private:
  std::deque<Table> tables_;
  std::vector<const Table*> listed_;
};

/// Bounds that several algorithms share.
Bound everyPairBound(const Problem& problem);
Bound twiceTheTextBound(const Problem& problem);
Bound onceTheTextBound(const Problem& problem);

/// Whether look-ups meet each of the cases 1 to `Cases`.
template <int Cases>
bool meetsEveryCase(std::span<const Step> steps) {
  for (int rule = 1; rule <= Cases; ++rule) {
    if (std::ranges::find(steps, rule, &Step::rule) == steps.end()) return false;
  }
  return true;
}

}  // namespace shiftscope
