// Algorithms side by side on one input.
#pragma once

#include <string>
#include <vector>

#include "shiftscope/trace.hpp"

namespace shiftscope {

inline constexpr std::string_view kUnitOfWork =
    "One unit of work is a comparison, a table entry written or read, a hash updated or tested, or "
    "a transition.";

/// The problem's input under each of the algorithms, counted from the problem's own index base.
std::vector<Trace> traceEach(const Problem& problem, const std::vector<std::string>& ids,
                             const Progress& progress = {});
std::vector<std::string> allAlgorithmIds();

/// The last step of a run that has been given `clock` units of work.
Index stepAtWork(const Trace& trace, Index clock);

/// The same for `Counters::tests`. Preprocessing is over before the first.
Index stepAtTests(const Trace& trace, Index tests);

/// How often text symbols were looked at up to step `until`, summed over `buckets` equal parts of
/// the text. A look is a comparison, a transition, or a read for a hash or a table.
std::vector<Index> looks(const Trace& trace, Index until, Index buckets,
                         const Progress& progress = {});

/// The count that the algorithm's bound limits.
Index boundedCount(const Trace& trace);

}  // namespace shiftscope
