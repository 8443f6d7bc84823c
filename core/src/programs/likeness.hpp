// Which classic mistake a faulty program answers like.
#pragma once

#include "programs/convention.hpp"

namespace shiftscope::programs {

/// The problem whose edited code answers as in all the `known` answers, of which the first is
/// faulty, and as the program does on inputs that tell the remaining mistakes apart. `more` gets
/// those answered.
std::optional<Problem> findLikeness(
    const std::vector<Reading>& readings, const std::vector<Answered>& known, const CheckPlan& plan,
    const std::function<std::vector<Answered>(const std::vector<Sample>&)>& more);

}  // namespace shiftscope::programs
