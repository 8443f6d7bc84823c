// What is on show as the fragment of an address, under the command line's names.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// In bytes. Mail and chat programs cut longer ones, and the problem that one holds runs at once.
inline constexpr std::size_t kLongestLink = 16'000;

/// Without its "#"; nothing if it would be too long. Call while `bench.shown()` is not null.
std::optional<std::string> linkOf(const Workbench& bench);
void copyLink(Workbench& bench);

}  // namespace shiftscope
