// The bad-character rule of the full Boyer–Moore: by a symbol's last place in the pattern, or by
// its nearest place left of the mismatch, which a chain of earlier places leads to.
#pragma once

#include "algorithms/boyer_moore/good_suffix.hpp"

namespace shiftscope {

inline constexpr std::string_view kEarlierPlacesCode = R"(
link    > for j ← {0|1} to {m − 1|m}
earlier |   prev[j] ← last P[j] before j, else {−1|0}
)";

class BadSymbolMatcher : public GoodSuffixMatcher {
 public:
  explicit BadSymbolMatcher(const Input& given);
  using GoodSuffixMatcher::explain;
  struct Chained {};
  /// A look-up after a mismatch at place `j`.
  struct BadCharacter {
    Index j;
  };

  void prepare(auto& rec, Setup& v) {
    if (by_symbol) JumpMatcher::prepare(rec, v);
    if (by_nearest_) {
      for (v.j = 0; rec.test("link", v.j < m); ++v.j)
        rec.write("earlier", earlier_, v.j, placeBefore(P[v.j], v.j), Chained{});
    }
    prepareMoves(rec, v);
  }
  void explain(Frame& f, Chained) const;
  void explain(Frame& f, BadCharacter step) const;

 protected:
  /// The lines `bad`, `backwards` and `nearer`: the rule's move `b`, after T[i] has differed from
  /// P[j].
  void propose(auto& rec, Index i, Index j, Index& b) const {
    b = j - table.of(T[i]);
    rec.lookup("bad", {table, table.entryOf(T[i])}, BadCharacter{j});
    while (by_nearest_ && rec.test("backwards", b < 0)) {
      const Index place = j - b;
      b = j - earlier_[place];
      rec.lookup("nearer", {earlier_, {0, place}}, BadCharacter{j});
    }
  }
  /// The place of the pattern that the rule lines up with T[i], or `kNone`.
  [[nodiscard]] Index linedUp(Index i, Index j) const {
    return by_nearest_ ? placeBefore(T[i], j) : lastPlace(T[i]);
  }
  /// The entry that gives that place.
  [[nodiscard]] std::string source(Index i, Index j) const;
  /// The pattern at shift `from`, moved so that `place` stands where its place `j` stood.
  [[nodiscard]] static Ghost badGhost(const Frame& f, Index from, Index j, Index place);

  const bool by_symbol;

 private:
  bool by_nearest_;
  Table& earlier_;
};

}  // namespace shiftscope
