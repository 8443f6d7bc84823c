// The words for a table that names the place to try next.
#pragma once

#include "algorithms/kmp/border_narrator.hpp"
#include "algorithms/kmp/next_search.hpp"

namespace shiftscope::borders {

class NextNarrator : public Narrator {
 public:
  /// The definition may name the value `{none}`.
  NextNarrator(const Narrator& owner, Table& table, std::string_view definition);

  [[nodiscard]] std::vector<Variable> variables(const NextSearch::Setup& v) const {
    return {place("j", v.j), place("k", v.k)};
  }
  [[nodiscard]] std::vector<Variable> variables(const NextSearch::State& v) const {
    return {place("i", v.i), place("j", v.j)};
  }

  [[nodiscard]] std::string entry(Index j) const { return valueOf(table_, {0, j}); }
  /// A look-up of the search.
  void tellNext(Frame& f) const;
  /// An entry, with the move that it is for.
  void tellEntry(Frame& f) const;
  /// Says why `claimed` follows no border of P[0..j); false if it does, or is −1 after the first.
  bool refuteAsPlace(Frame& f, Index j, Index claimed) const;

  BorderNarrator borders;

 private:
  const Table& table_;
};

}  // namespace shiftscope::borders
