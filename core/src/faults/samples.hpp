// The inputs that faults are looked for on, in the letters a, b and c, and how one is shrunk.
#pragma once

#include <functional>

#include "shiftscope/machine.hpp"

namespace shiftscope::samples {

/// All of this n + m, with neither empty.
std::vector<Sample> allOfSize(Index size, SymbolView letters);
/// Each pattern of two letters and this length, beside pieces of itself.
std::vector<Sample> besideItself(Index length);
/// Periodic, Fibonacci and random words, with patterns of up to `longest` symbols.
std::vector<Sample> longer(Index longest);
/// A run of n a's with patterns of this length, of which one makes any careless search slow.
std::vector<Sample> repetitive(Index n, Index m);
/// Each distinct one once, the smallest first.
std::vector<Sample> inOrder(std::vector<Sample> all);
/// With the first of `letters` for a, and so on.
Sample spelledIn(Sample sample, SymbolView letters);

/// Takes symbols and keywords out for as long as it still `fails`.
Sample shrunk(Sample sample, const std::function<bool(const Sample&)>& fails);

}  // namespace shiftscope::samples
