// The words and pictures of building a suffix array: the rounds of doubling, and Kasai's method.
#pragma once

#include "algorithms/indexes/index_narrator.hpp"
#include "algorithms/indexes/suffix_array.hpp"

namespace shiftscope::indexes::suffix_array {

class SortingNarrator : public IndexNarrator {
 public:
  explicit SortingNarrator(const SuffixArray& given);

  using IndexNarrator::explain;
  void explain(Frame& f, Sorted note) const;
  void explain(Frame& f, Paired note) const;
  void explain(Frame& f, Ranked note) const;
  void explain(Frame& f, RoundDone note) const;
  void explain(Frame& f, AllDiffer) const;
  void explain(Frame& f, Carried note) const;
  void explain(Frame& f, Extended note) const;
  void explain(Frame& f, Measured note) const;
  void explain(Frame& f, AllMeasured) const;
  void explain(Frame& f, Repeated) const;

 protected:
  [[nodiscard]] Rows picture(Index step) const override;
  /// The longest piece that occurs twice; empty if none does.
  [[nodiscard]] SymbolView longestRepeat() const;

  const SuffixArray& loop;

 private:
  using Kept = Doubling::Kept;
  [[nodiscard]] const std::vector<Kept>& rowsIn(Index round) const {
    return loop.doubling.rounds()[round].rows;
  }
  /// Only where the building is stepped in full.
  [[nodiscard]] Index rowIn(Index round, Index start) const;
  /// The rows in a round's order, with its pairs and the first `ranked` of its ranks.
  Rows& showRound(Frame& f, Index round, Index ranked) const;
  /// Before the rank of `row` is given, or after it.
  void showRanking(Frame& f, Ranked note, bool given) const;
  /// Suffix i under the row above it, with `shared` symbols of both in a tone.
  void showNeighbours(Frame& f, Index i, Index shared, Tone tone) const;
  void markBoth(Frame& f, Index row, Span symbols) const;
  void refuteLength(Frame& f, Index row, Index claimed) const;
};

}  // namespace shiftscope::indexes::suffix_array
