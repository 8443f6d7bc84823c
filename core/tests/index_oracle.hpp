// The indexes of a text straight from their definitions, with no regard for speed.
#pragma once

#include <set>

#include "oracle.hpp"

namespace shiftscope::oracle {

struct Suffixes {
  explicit Suffixes(const Problem& problem) : text(problem.text.view()) {
    const bool typed = std::ranges::count(text, U'$') == 1 && text.back() == U'$';
    marked = typed || problem.algorithm != "suffix-array" || chosen(problem, "end-mark") == kOn;
    if (marked && !typed) text += U'$';
    const Symbols& alphabet = problem.options.alphabet;
    const auto order_of = [&](Symbol c) -> Index {
      return alphabet.empty() ? c : alphabet.find(c);
    };
    std::ranges::transform(text, std::back_inserter(order), order_of);
    std::ranges::transform(problem.pattern, std::back_inserter(pattern), order_of);
    if (marked) order.back() = -9;
    if (typed && problem.pattern.back() == U'$') pattern.back() = -9;
    for (Index i = 0; i < size(); ++i) sa.push_back(i);
    std::ranges::sort(sa, {}, [&](Index i) { return piece(i); });
  }

  [[nodiscard]] Index size() const { return std::ssize(text); }
  [[nodiscard]] Numbers piece(Index start, Index most = kMaxSteps) const {
    return {order.begin() + start, order.begin() + std::min(start + most, size())};
  }
  [[nodiscard]] Index shared(Index i, Index j) const {
    const Numbers one = piece(i);
    return std::ranges::mismatch(one, piece(j)).in1 - one.begin();
  }
  [[nodiscard]] Numbers lcp() const {
    Numbers lengths;
    for (Index r = 0; r < size(); ++r) lengths.push_back(r == 0 ? 0 : shared(sa[r - 1], sa[r]));
    return lengths;
  }
  [[nodiscard]] Symbols transform() const {
    Symbols last;
    for (const Index i : sa) last += text[(i + size() - 1) % size()];
    return last;
  }
  /// From 1, among the different beginnings of this length.
  [[nodiscard]] Index rank(Index start, Index length) const {
    std::set<Numbers> pieces;
    for (const Index i : sa) pieces.insert(piece(i, length));
    return std::distance(pieces.begin(), pieces.upper_bound(piece(start, length)));
  }
  /// Half-open: those that begin with the pattern from its symbol `from` on.
  [[nodiscard]] Numbers rows(Index from = 0) const {
    const Numbers sought(pattern.begin() + from, pattern.end());
    const Index m = std::ssize(sought);
    return {std::ranges::count_if(sa, [&](Index i) { return piece(i, m) < sought; }),
            std::ranges::count_if(sa, [&](Index i) { return piece(i, m) <= sought; })};
  }
  /// A node is a piece of the text that goes on in two ways or in none, or else any piece.
  [[nodiscard]] std::multiset<std::string> edges(bool compressed) const {
    std::map<Numbers, std::set<Index>> next;
    for (const Index i : sa) {
      for (Index length = 0; i + length < size(); ++length)
        next[piece(i, length)].insert(order[i + length]);
    }
    std::map<Numbers, std::string> labels;
    for (const Index i : sa) {
      for (Index from = 0, length = 1; i + length <= size(); ++length) {
        if (compressed && next[piece(i, length)].size() == 1) continue;
        labels[piece(i, length)] = toUtf8(text.substr(i + from, length - from));
        from = length;
      }
    }
    std::multiset<std::string> all;
    for (const auto& [node, label] : labels) all.insert(label);
    return all;
  }

  Symbols text;
  bool marked = false;
  Numbers order;
  Numbers pattern;
  Numbers sa;
};

inline Tables indexTables(const Problem& problem) {
  const Suffixes suffixes(problem);
  if (suffixes.size() == 0) return {};
  Tables all{{"sa", suffixes.sa}};
  if (problem.algorithm == "suffix-array") all["lcp"] = suffixes.lcp();
  const Symbols last = suffixes.transform();
  if (problem.algorithm == "fm-index") all["bwt"].assign(last.begin(), last.end());
  return all;
}

/// As `occurrences`, in the order that the problem's algorithm comes upon them.
inline std::vector<std::pair<Index, Index>> reports(Problem problem) {
  const bool first = std::exchange(problem.options.first, false);
  auto all = occurrences(problem);
  if (problem.algorithm == "trie")
    std::ranges::stable_sort(all, {}, &std::pair<Index, Index>::second);
  if (first && all.size() > 1) all.resize(1);
  if (!findAlgorithm(problem.algorithm).traits.indexes) return all;
  std::ranges::sort(all, {}, [suffixes = Suffixes(problem)](const auto& one) {
    return suffixes.piece(one.second);
  });
  return all;
}

}  // namespace shiftscope::oracle
