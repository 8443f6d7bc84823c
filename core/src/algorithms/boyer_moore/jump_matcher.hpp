// What the Boyer–Moore family shares: a table of where each symbol last occurs in the pattern, and
// the picture of a jump that lines that place up with a text symbol.
#pragma once

#include "algorithms/matcher.hpp"

namespace shiftscope {

inline constexpr std::string_view kLastPlacesCode = R"(
place  > for j ← {0|1} to {m − 1|m}
occurs |   Last(P[j]) ← j
others > for c not in P
absent |   Last(c) ← {−1|0}
)";
inline constexpr std::string_view kShiftsToLastCode = R"(
place  > for j ← {0|1} to {m − 2|m − 1}
occurs |   shift[P[j]] ← m{ − 1|} − j
others > for c not in P[{0..m−2|1..m−1}]
absent |   shift[c] ← m
)";

class JumpMatcher : public Matcher {
 public:
  /// The table covers P[0..reach). With `anchor` it holds distances from each symbol's last place
  /// to that place; without, the last places themselves.
  JumpMatcher(const Input& given, Index reach, std::optional<Index> anchor, bool listed = true);

  struct Setup {
    Index j = kUnset;
    /// A slot of the table.
    Index c = kUnset;
  };
  struct Occurs {};
  struct Absent {};
  struct Found {};
  [[nodiscard]] std::vector<Variable> variables(const Setup& v) const {
    return {place("j", v.j), symbolOf("c", table, v.c)};
  }
  void explain(Frame& f, Occurs) const;
  void explain(Frame& f, Absent) const;
  void explain(Frame& f, Found) const { tellMatch(f); }

  /// The lines `place`, `occurs`, `others` and `absent`.
  void prepare(auto& rec, Setup& setup) {
    auto& [j, c] = setup;
    for (j = 0; rec.test("place", j < reach_); ++j)
      rec.write("occurs", table, table.entryOf(P[j]), valueFor(j), j, Occurs{});
    const SymbolView keys = table.slots().keys();
    for (Index slot = 0; slot <= std::ssize(keys); ++slot) {
      if (slot < std::ssize(keys) && lastPlace(keys[slot]) != kNone) continue;
      c = slot;
      rec.ran("others");
      rec.write("absent", table, {slot, 0}, valueFor(kNone), kNone, Absent{});
    }
    rec.ran("others");
  }

 protected:
  /// The lines `start`, `compare` and `advance`.
  void compareLeftwards(auto& rec, Index i, Index& k, auto note) const {
    k = 0;
    rec.ran("start");
    while (rec.guard("compare", k < m) && rec.compare("compare", i - k, m - 1 - k, note)) {
      ++k;
      rec.ran("advance");
    }
  }

  /// The last place of a symbol in P[0..end), or `kNone`.
  [[nodiscard]] Index placeBefore(Symbol symbol, Index end) const;
  /// The same among the places that the table covers.
  [[nodiscard]] Index lastPlace(Symbol symbol) const { return placeBefore(symbol, reach_); }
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

  Table& table;

 private:
  [[nodiscard]] Index valueFor(Index place) const { return anchor_ ? *anchor_ - place : place; }
  void refute(Frame& f, Entry entry, Index claimed) const;

  Index reach_;
  std::optional<Index> anchor_;
};

}  // namespace shiftscope
