// A list of strings as JSON or Python writes it.
#pragma once

#include <optional>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

/// It may have a name or a key before it, comments, and a comma at its end. Nothing if `source` is
/// anything else.
std::optional<std::vector<Symbols>> readStringList(SymbolView source);

}  // namespace shiftscope
