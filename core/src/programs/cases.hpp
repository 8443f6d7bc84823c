// The inputs that a program's convention is worked out from.
#pragma once

#include "shiftscope/program_check.hpp"

namespace shiftscope::programs {

/// The alphabet, or a to z if it is empty.
Symbols lettersOf(SymbolView alphabet);
/// Even a faulty program gets most of these right, and no two conventions agree on all.
std::vector<Sample> easyCases(SymbolView letters);

}  // namespace shiftscope::programs
