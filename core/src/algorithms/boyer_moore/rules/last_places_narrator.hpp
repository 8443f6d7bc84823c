// The words for a table of last places, and the picture of a jump that lines a last place up with a
// text symbol.
#pragma once

#include <string>

#include "algorithms/boyer_moore/rules/last_places.hpp"
#include "narration/narrator.hpp"

namespace shiftscope::jumps {

class LastPlacesNarrator : public Narrator {
 public:
  LastPlacesNarrator(const Narrator& owner, const LastPlaces& rule);

  [[nodiscard]] std::vector<Variable> variables(const LastPlaces::Setup& v) const {
    return {place("j", v.j), symbolOf("c", table_, v.c)};
  }
  void explain(Frame& f, Occurs) const;
  void explain(Frame& f, Absent) const;
  void explain(Frame& f, Found) const { tellMatch(f); }
  void explain(Frame& f, ComparedLeftwards) const;

  /// "Last(c) = 3" for the text symbol at `i`.
  [[nodiscard]] std::string entryFor(Index i) const;
  /// Ties the text symbol at `i` to its table entry.
  void showDecider(Frame& f, Index i) const;
  /// The moves up to the one that puts `place` under column `i`, or passes it for `kNone`. A place
  /// that is right of it gives a move backwards.
  void showLiningUp(Frame& f, Index i, Index place) const;
  /// The look-up step of an algorithm that moves by the table's value for T[i] alone.
  void tellTableJump(Frame& f, Index i) const;
  /// The move that follows it.
  void tellTableLanding(Frame& f, Index i) const;
  /// The picture and headline of a move that T[i] has decided, where T[i..end) is known.
  void showLanding(Frame& f, Index i, Index end) const;

 private:
  [[nodiscard]] std::string where() const {
    return column_ == m ? "just after P" : "over P's last place";
  }
  void refute(Frame& f, Entry entry, Index claimed) const;

  const LastPlaces& rule_;
  Table& table_;
  /// The column that an entry is shown for: the one that decides, or else the pattern's last.
  Index column_;
};

inline constexpr Room kJumpRoom{
    .brackets_above = 1, .ghosts = 3, .copy = true, .feedback_ghosts = 2, .skips = true};

Choice entriesChoice();

}  // namespace shiftscope::jumps
