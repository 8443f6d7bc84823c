// The picture of the edit-distance table: its cells so far, the ways into one, and a way back.
#pragma once

#include <map>

#include "algorithms/edits/sellers.hpp"
#include "narration/narrator.hpp"

namespace shiftscope::sellers {

class TableNarrator : public Narrator {
 public:
  explicit TableNarrator(const Sellers& given) : Narrator(given.input), loop(given) {}

 protected:
  /// By row and column of D.
  using Lights = std::map<std::pair<Index, Index>, Tone>;
  /// The columns before i are filled, and rows up to j of column i.
  struct Filling {
    Index j = 0;
    Index i = 0;
  };

  /// Sets the text and the table afresh. A lit cell that is not filled is asked for.
  void showTable(Frame& f, Filling filled, Lights lights = {}) const;
  /// Cell D[j][i] with its three ways. Unless it is `given`, they are only pointed at.
  void showWays(Frame& f, const EditColumns& table, Filling cell, bool given) const;
  /// The way back from the bottom of column `end`, and its alignment. Returns where it starts.
  Index showWayBack(Frame& f, Index end, Filling filled) const;
  /// Those whose last column is at most `reported`, by their ends.
  [[nodiscard]] std::vector<Occurrence> occurrencesIn(const HitSet& starts, Span columns,
                                                      Index reported) const;

  const Sellers& loop;

 private:
  [[nodiscard]] Pairing pairingOf(Way way, Index j, Index i) const;
};

}  // namespace shiftscope::sellers
