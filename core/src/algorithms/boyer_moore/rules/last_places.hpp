// What the Boyer–Moore family shares: a table of where each symbol last occurs in the pattern, and
// comparing from the right.
#pragma once

#include <array>
#include <optional>

#include "algorithms/matcher.hpp"

namespace shiftscope::jumps {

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

inline constexpr std::string_view kPlacesBeforeLastCode = R"(
place  > for j ← {0|1} to {m − 2|m − 1}
occurs |   Last(P[j]) ← j
others > for c not in P[{0..m−2|1..m−1}]
absent |   Last(c) ← {−1|0}
)";

struct Occurs {};
struct Absent {};
struct ComparedLeftwards {};
struct Found {};

/// The lines `start`, `compare` and `advance`, with the pattern's last place under T[i].
void compareLeftwards(auto& rec, Index m, Index i, Index& k) {
  k = 0;
  rec.ran("start");
  while (rec.guard("compare", k < m) &&
         rec.compare("compare", i - k, m - 1 - k, ComparedLeftwards{})) {
    ++k;
    rec.ran("advance");
  }
}

class LastPlaces {
 public:
  /// The table covers P[0..covered). With `to` it holds distances from each symbol's last place
  /// to that place; without, the last places themselves.
  LastPlaces(Matcher& owner, Index covered, std::optional<Index> to, bool listed = true)
      : table(owner.addTable(describe(to.has_value()), listed)),
        reach(covered),
        anchor(to),
        in_use(listed),
        P(owner.P) {
    direct_.fill(static_cast<Count>(reach + 1));
    for (Index j = 0; j < reach; ++j) {
      if (P[j] < direct_.size()) direct_[P[j]] = static_cast<Count>(reach - j);
    }
  }
  /// For an algorithm that moves by this table alone, in the form that its choice gives it.
  LastPlaces(Matcher& owner, Index covered)
      : LastPlaces(owner, covered,
                   owner.has("entries", "moves") ? std::optional(covered) : std::nullopt) {}
  struct Setup {
    Index j = kUnset;
    /// A slot of the table.
    Index c = kUnset;
  };

  /// The lines `place`, `occurs`, `others` and `absent`.
  void prepare(auto& rec, Setup& setup) const {
    auto& [j, c] = setup;
    for (j = 0; rec.test("place", j < reach); ++j)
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

  /// The last place of a symbol in P[0..end), or `kNone`.
  [[nodiscard]] Index placeBefore(Symbol symbol, Index end) const {
    const auto place = P.substr(0, end).rfind(symbol);
    return place == SymbolView::npos ? kNone : static_cast<Index>(place);
  }
  /// The same among the places that the table covers.
  [[nodiscard]] Index lastPlace(Symbol symbol) const { return placeBefore(symbol, reach); }
  /// The entry for a place, and the place for an entry.
  [[nodiscard]] Index valueFor(Index place) const { return anchor ? *anchor - place : place; }

  /// The distance from a symbol's last place to the place after those that the table covers.
  [[nodiscard]] Index moveFor(Symbol symbol) const {
    if (symbol < direct_.size()) return direct_[symbol];
    return anchor ? table.of(symbol) : reach - table.of(symbol);
  }

  Table& table;
  const Index reach;
  const std::optional<Index> anchor;
  /// False where the choices leave the table out.
  const bool in_use;

 private:
  static TableInfo describe(bool distances) {
    return {.id = distances ? "shift" : "last",
            .title = distances ? "Shift table" : "Last occurrence",
            .notation = distances ? "shift[·]" : "Last(·)",
            .key = "c",
            .shape = TableShape::BySymbol,
            .holds_places = !distances};
  }

  const SymbolView P;
  /// The common symbols' moves again, without the look-up of a slot.
  std::array<Count, 256> direct_{};
};

}  // namespace shiftscope::jumps
