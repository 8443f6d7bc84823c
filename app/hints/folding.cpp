#include "hints/folding.hpp"

#include <unordered_map>
#include <utility>

#include "text/unicode.hpp"

namespace shiftscope {

Symbols Folding::of(Symbol symbol) const {
  if (symbol == U'\n' && (undone & kLineEnds) != 0) return line_ends_are_spaces ? U" " : U"";
  const Plain plain = plainFormOf(symbol);
  Symbols out =
      (undone & kDisguises & bitOf(plain.disguise)) != 0 ? plain.symbols : Symbols{symbol};
  const SymbolView bases = into_rna ? U"TtUu" : U"UuTt";
  for (Symbol& c : out) {
    if ((undone & kCase) != 0) c = foldCase(c);
    if (const std::size_t k = bases.find(c); (undone & kUracil) != 0 && k < 2) c = bases[k + 2];
  }
  return out;
}

Symbols Folding::of(SymbolView symbols) const {
  std::unordered_map<Symbol, Symbols> known;
  Symbols out;
  out.reserve(symbols.size());
  Symbol last = 0;
  for (const Symbol c : symbols) {
    const Symbol before = std::exchange(last, c);
    if (c == U'\n' && (undone & kLineEnds) != 0 && (before == U' ' || before == U'\n')) continue;
    const auto [folded, fresh] = known.try_emplace(c);
    if (fresh) folded->second = of(c);
    out += folded->second;
  }
  return out;
}

}  // namespace shiftscope
