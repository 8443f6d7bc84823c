// The bad-character rule of the full Boyer–Moore: by a symbol's last place in the pattern, or by
// its nearest place left of the mismatch, which a chain of earlier places leads to.
#pragma once

#include "algorithms/boyer_moore/rules/last_places.hpp"

namespace shiftscope::jumps {

inline constexpr std::string_view kEarlierPlacesCode = R"(
link    > for j ← {0|1} to {m − 1|m}
earlier |   prev[j] ← last P[j] before j, else {−1|0}
)";

struct Chained {};
/// A look-up after a mismatch at place `j`.
struct BadCharacter {
  Index j;
};

class BadCharacterRule {
 public:
  BadCharacterRule(Matcher& owner, const LastPlaces& places)
      : last(places),
        by_nearest(owner.has("bad-symbol", "nearest")),
        earlier(owner.addTable({.id = "previous",
                                .title = "Earlier places",
                                .notation = "prev[·]",
                                .key = "j",
                                .places = owner.m,
                                .holds_places = true},
                               by_nearest)),
        T(owner.T),
        P(owner.P) {}

  void prepare(auto& rec, LastPlaces::Setup& v) const {
    if (last.in_use) last.prepare(rec, v);
    if (!by_nearest) return;
    for (v.j = 0; rec.test("link", v.j < std::ssize(P)); ++v.j)
      rec.write("earlier", earlier, v.j, last.placeBefore(P[v.j], v.j), Chained{});
  }
  /// The lines `bad`, `backwards` and `nearer`: the rule's move `b`, after T[i] has differed from
  /// P[j].
  void propose(auto& rec, Index i, Index j, Index& b) const {
    b = j - last.table.of(T[i]);
    rec.lookup("bad", {last.table, last.table.entryOf(T[i])}, BadCharacter{j});
    while (by_nearest && rec.test("backwards", b < 0)) {
      const Index place = j - b;
      b = j - earlier[place];
      rec.lookup("nearer", {earlier, {0, place}}, BadCharacter{j});
    }
  }
  /// The place of the pattern that the rule lines up with T[i], or `kNone`.
  [[nodiscard]] Index linedUp(Index i, Index j) const {
    return by_nearest ? last.placeBefore(T[i], j) : last.lastPlace(T[i]);
  }

  const LastPlaces& last;
  const bool by_nearest;
  Table& earlier;

 private:
  const SymbolView T;
  const SymbolView P;
};

}  // namespace shiftscope::jumps
