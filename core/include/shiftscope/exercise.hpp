#pragma once

#include <cstdint>
#include <string>

#include "shiftscope/trace.hpp"

namespace shiftscope {

inline constexpr int kExerciseLevels = 3;

/// A problem that is worth solving by hand, the same on every platform. `level` is 1 to 3.
Problem makeExercise(const std::string& algorithm, std::uint64_t seed, int level);

/// What a solver must know to arrive at the same numbers: variant, index base, hash parameters.
std::string conventions(const Trace& trace);

}  // namespace shiftscope
