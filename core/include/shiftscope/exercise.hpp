#pragma once

#include <cstdint>
#include <string>

#include "shiftscope/trace.hpp"

namespace shiftscope {

inline constexpr int kExerciseLevels = 3;

/// A problem that is worth solving by hand, the same on every platform. `level` is 1 to 3.
Problem makeExercise(const std::string& algorithm, std::uint64_t seed, int level);
/// The same in the algorithm, course, base, Galil's rule and `Options::choices` of `form`.
/// Rabin–Karp gets letters where those have the values, and the course's q if it has one.
Problem makeExerciseLike(const Problem& form, std::uint64_t seed, int level);

/// What a solver must know to arrive at the same numbers: variant, index base, hash parameters.
std::string conventions(const Trace& trace);

}  // namespace shiftscope
