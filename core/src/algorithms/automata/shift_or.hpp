// Shift-Or follows all partial matches at once in one bit vector.
// Invariant: bit j of D is 0 exactly when P[0..j] ends the text read so far.
// Cost: one shift and one OR of ⌈m/64⌉ words for each text symbol.
//
//   P = aba      mask[a] = 010, mask[b] = 101      D after "ab" = 101, after "aba" = 010
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "algorithms/matcher.hpp"

namespace shiftscope::shift_or {

inline constexpr std::string_view kPreprocess = R"(
symbol > for c in Σ
mask   |   mask[c] ← 0 where P has c, else 1  @ bits=or
mask   |   mask[c] ← 1 where P has c, else 0  @ bits=and
others | mask[other] ← 1…1                    @ bits=or
others | mask[other] ← 0…0                    @ bits=and
)";
inline constexpr std::string_view kSearch = R"(
       | D ← 1…1                                           @ bits=or
       | D ← 0…0                                           @ bits=and
symbol > for i ← {0|1} to {n − 1|n}
update |   D ← (D moved right, 0 entering) OR mask[T[i]]   @ bits=or
update |   D ← (D moved right, 1 entering) AND mask[T[i]]  @ bits=and
whole  |   if D[{m−1|m}] = 0                               @ bits=or
whole  |   if D[{m−1|m}] = 1                               @ bits=and
report |     report shift i − m{ + 1|}
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

inline constexpr Index kWordBits = 64;
using Bits = std::array<std::uint64_t, kMaxPatternSymbols / kWordBits>;

inline Index bit(const Bits& bits, Index j) {
  return static_cast<Index>(bits[j >> 6] >> (j & 63) & 1U);
}
inline Index bit(std::uint64_t word, Index j) { return static_cast<Index>(word >> j & 1U); }

struct Masked {};
struct Updated {};
struct Found {};

class ShiftOr : public Matcher {
 public:
  explicit ShiftOr(const Input& given)
      : Matcher(given),
        mask(addTable({.id = "mask",
                       .title = "Masks",
                       .notation = "mask[·]",
                       .key = "j",
                       .shape = TableShape::BitsBySymbol,
                       .places = m})),
        fit(has("bits", "and") ? 1 : 0),
        words_((m + kWordBits - 1) / kWordBits) {}
  struct Setup {
    /// A slot of the table.
    Index c = kUnset;
  };
  struct State {
    Index i = 0;
    /// D is not kept: it follows from the last m of this many symbols.
    Index read = 0;
  };

  void prepare(auto& rec, Setup& setup) {
    const Slots& slots = mask.slots();
    packed_.assign((slots.other() + 1) * words_, ~std::uint64_t{0});
    for (Index j = 0; j < m; ++j) {
      packed_[slots.of(P[j]) * words_ + j / kWordBits] &= ~(std::uint64_t{1} << (j % kWordBits));
    }
    for (Symbol c = 0; c < direct_.size(); ++c) direct_[c] = packed_[slots.of(c) * words_];
    std::vector<Index> row(m);
    for (Index slot = 0; rec.test("symbol", slot < slots.other()); ++slot) {
      setup.c = slot;
      for (Index j = 0; j < m; ++j) row[j] = slots.of(P[j]) == slot ? fit : 1 - fit;
      rec.writeRow("mask", mask, slot, row, Masked{});
    }
    // With an alphabet there are no other symbols.
    if (slots.headings().back().symbol) return rec.ran("others");
    rec.writeRow("others", mask, slots.other(), std::vector<Index>(m, 1 - fit), Masked{});
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    const Bits D = vectorBefore(state.read);
    // A single word stays in a register.
    words_ == 1 ? scan(rec, state, D[0]) : scan(rec, state, D);
  }
  void scan(auto& rec, State& state, auto D) const {
    // Copies stay in registers; members are read again after every store.
    const SymbolView text = T;
    const Index last = m - 1;
    for (auto& [i, read] = state; rec.turn("symbol", i < std::ssize(text)); ++i) {
      advance(D, text[i]);
      read = i + 1;
      rec.transition("update", i, 0, std::max<Index>(i - last, 0), Updated{});
      if (rec.test("whole", bit(D, last) == 0)) {
        rec.match("report", Found{});
        if (first_only) return;
      }
    }
  }

  void advance(std::uint64_t& word, Symbol symbol) const {
    word =
        word << 1U | (symbol < direct_.size() ? direct_[symbol] : packed_[mask.slots().of(symbol)]);
  }
  void advance(Bits& bits, Symbol symbol) const {
    const std::uint64_t* row = &packed_[mask.slots().of(symbol) * words_];
    for (Index w = words_ - 1; w > 0; --w) bits[w] = bits[w] << 1U | bits[w - 1] >> 63U | row[w];
    bits[0] = bits[0] << 1U | row[0];
  }
  [[nodiscard]] Bits vectorBefore(Index i) const {
    Bits bits;
    bits.fill(~std::uint64_t{0});
    for (Index k = std::max<Index>(i - m, 0); k < i; ++k) advance(bits, T[k]);
    return bits;
  }

  Table& mask;
  /// The bit that a reader sees for a match. Shift-And is the same search with every bit flipped.
  const Index fit;

 private:
  Index words_;
  /// The masks again, 64 places to a word.
  std::vector<std::uint64_t> packed_;
  /// The first word of the common symbols' masks, without the look-up of a slot.
  std::array<std::uint64_t, 256> direct_{};
};

}  // namespace shiftscope::shift_or
