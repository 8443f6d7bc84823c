// Reads the fields out of an exercise as it is printed.
#pragma once

#include "hints/detectors.hpp"

namespace shiftscope {

/// "T = 3141592653589793, P = 26, q = 11" in one field.
std::optional<Hint> wholeExercise(const Problem& problem);
FieldLabel labelAt(SymbolView symbols, std::size_t at);

}  // namespace shiftscope
