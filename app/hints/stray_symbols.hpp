// Symbols that came along with a field and were not meant: quotes, labels and spaces.
#pragma once

#include "hints/detectors.hpp"

namespace shiftscope {

/// Quotes or a label around a field.
std::optional<Hint> wrapping(const Problem& problem);
/// "1 4 1 4 2".
std::optional<Hint> spacing(const Problem& problem);
/// A stray symbol that makes Rabin–Karp take digits by their codes.
std::optional<Hint> strayAmongDigits(const Problem& problem);
/// What stands between a pair of quotes at both ends, or all of it if there is none.
SymbolView withoutQuotes(SymbolView symbols);

}  // namespace shiftscope
