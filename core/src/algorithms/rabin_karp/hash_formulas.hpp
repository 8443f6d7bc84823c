// Rabin–Karp's arithmetic written out, with every reduction shown.
#pragma once

#include "shiftscope/frame.hpp"
#include "shiftscope/hashing.hpp"

namespace shiftscope {

/// A symbol as the code names it, such as "T[3]", and its value.
struct Operand {
  std::string name;
  Index value = 0;
};

/// The lines for h ← (d · h) mod q.
std::vector<std::string> powerLines(const Hasher& hash, Index before);
/// For one step of Horner's rule on the variable `name`.
std::vector<std::string> hornerLines(const Hasher& hash, const std::string& name, Index before,
                                     const Operand& entering);
std::vector<std::string> rollingLines(const Hasher& hash, Index before, const Operand& leaving,
                                      const Operand& entering);

/// Whether C's and Java's % would give a negative number in that roll.
bool rollsBelowZero(const Hasher& hash, Index before, Index leaving, Index entering);

}  // namespace shiftscope
