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
  /// Ties the text symbol at `i` to its table entry and to its last place in the pattern.
  void showDecider(Frame& f, Index i) const;
  /// The pattern moved by `distance`, with the last place of T[i] marked if it lands under it.
  [[nodiscard]] Ghost ghostFor(const Frame& f, Index i, Index distance, std::string label) const;
  /// The look-up step of an algorithm that moves by the table's value for T[i] alone.
  /// `why` is a sentence on why that symbol decides.
  void tellTableJump(Frame& f, Index i, const std::string& why) const;
  /// The move that follows it.
  void tellTableLanding(Frame& f, Index i) const;
  /// The step that moves the pattern, after T[i] decided how far. `cause` is its first sentence.
  void tellLanding(Frame& f, Index i, const std::string& cause) const;

 private:
  void refute(Frame& f, Entry entry, Index claimed) const;

  const LastPlaces& rule_;
  Table& table_;
};

Choice entriesChoice();

}  // namespace shiftscope::jumps
