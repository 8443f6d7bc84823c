// Boyer–Moore with both rules in Levitin's layout: Horspool's table t1, and the good-suffix moves
// d2 by the number of matched symbols. It makes the same moves as the layout with Last.
#pragma once

#include <memory>

#include "trace/engine.hpp"

namespace shiftscope::levitin {

/// Whether the problem asks for this layout, and has no choice that it cannot show.
bool suits(const Problem& problem);
void adapt(Wording& wording);
std::unique_ptr<Engine> make(const Input& input);

}  // namespace shiftscope::levitin
