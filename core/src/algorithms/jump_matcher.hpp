// What the Boyer–Moore family shares: a table of where each symbol last occurs in the pattern, and
// the picture of a jump that lines that place up with a text symbol.
#pragma once

#include "algorithms/matcher.hpp"

namespace shiftscope {

class JumpMatcher : public Matcher {
 public:
  /// The table covers P[0..reach). With `anchor` it holds distances from each symbol's last place
  /// to that place; without, the last places themselves.
  JumpMatcher(const Input& given, Index reach, std::optional<Index> anchor);

  struct Occurs {};
  struct Absent {};
  void explain(Frame& f, Occurs) const;
  void explain(Frame& f, Absent) const;

 protected:
  void fillTable(auto& rec, Line occurs, Line absent) {
    for (Index j = 0; j < reach_; ++j) {
      rec.write(occurs, table, table.entryOf(P[j]), valueFor(j), j, Occurs{});
    }
    const SymbolView keys = table.slots().keys();
    for (Index slot = 0; slot <= std::ssize(keys); ++slot) {
      if (slot < std::ssize(keys) && lastPlace(keys[slot]) != kNone) continue;
      rec.write(absent, table, {slot, 0}, valueFor(kNone), kNone, Absent{});
    }
  }

  /// The last place of a symbol among those that the table covers, or `kNone`.
  [[nodiscard]] Index lastPlace(Symbol symbol) const;
  /// "Last(c) = 3" for the text symbol at `i`.
  [[nodiscard]] std::string entryFor(Index i) const;
  /// Ties the text symbol at `i` to its table entry and to its last place in the pattern.
  void showDecider(Frame& f, Index i) const;
  /// The pattern moved by `distance`, with the last place of T[i] marked if it lands under it.
  [[nodiscard]] Ghost ghostFor(const Frame& f, Index i, Index distance, std::string label) const;
  /// The look-up step of an algorithm that moves by the table's value for T[i] alone.
  void tellTableJump(Frame& f, Index i, std::string_view role) const;
  /// The step that moves the pattern, after T[i] decided how far.
  void tellLanding(Frame& f, Index i) const;

  Table& table;

 private:
  [[nodiscard]] Index valueFor(Index place) const { return anchor_ ? *anchor_ - place : place; }
  void refute(Frame& f, Entry entry, Index claimed) const;

  Index reach_;
  std::optional<Index> anchor_;
};

}  // namespace shiftscope
