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
/// Those that take any problem and find its exact matches. `algorithms` also has the others.
std::vector<std::string> allAlgorithmIds();

/// Nobody waits for a longer text to be indexed, counted once for each keyword, who has not asked.
inline constexpr Index kMostIndexedUnasked = 10'000;
/// Those to compare on a problem where none are named. The problem's own index is among them.
std::vector<std::string> comparableIds(const Problem& problem);

/// All that one algorithm does about a problem: one run, or a run for each keyword in turn where
/// the problem has several and the algorithm takes one.
class Runs {
 public:
  explicit Runs(std::vector<Trace> traces);

  [[nodiscard]] const std::vector<Trace>& each() const { return traces_; }
  [[nodiscard]] const Trace& first() const { return traces_.front(); }
  /// Ends in "× 4" for four runs.
  [[nodiscard]] std::string title() const;
  /// Of all the runs together. An index serves them all, so its building counts once.
  [[nodiscard]] const Counters& totals() const { return totals_; }
  [[nodiscard]] Index m() const;
  [[nodiscard]] Index steps() const;
  [[nodiscard]] Bound bound() const;

  struct Moment {
    Index run = 0;
    /// Its counters include the earlier runs.
    Step step;
  };
  /// As `stepAtWork` and `stepAtTests`, where each run begins when the one before it ends.
  [[nodiscard]] Moment atWork(Index clock) const;
  [[nodiscard]] Moment atTests(Index tests) const;
  [[nodiscard]] Moment end() const;
  /// As `looks`, up to a moment.
  [[nodiscard]] std::vector<Index> looksUntil(const Moment& moment, Index buckets,
                                              const Progress& progress = {}) const;

 private:
  using Measure = Index (Counters::*)() const;
  [[nodiscard]] Moment at(Measure measure, Index amount, Index (*find)(const Trace&, Index)) const;

  std::vector<Trace> traces_;
  /// The totals before each run, and after the last.
  std::vector<Counters> before_{{}};
  Counters totals_;
};

/// An index against an algorithm that starts afresh for each search, in units of work.
struct Payoff {
  Payoff(const Runs& index, const Runs& rival);

  Index building = 0;
  /// For one search like this one. The rival's has its preprocessing in it.
  Index own = 0;
  Index rivals = 0;
  /// The fewest such searches after which the index has done no more work; not set if it never has.
  std::optional<Index> searches;
};

/// The most text symbols that the runs of one algorithm may read together.
inline constexpr Index kMaxRepeatedSymbols = 100'000'000;

/// Throws an InputError if one of several algorithms does another job than the rest.
void requireComparable(const std::vector<std::string>& ids);

/// As `traceEach`, where every algorithm has to find all that the problem's own does.
std::vector<Runs> runEach(const Problem& problem, const std::vector<std::string>& ids,
                          const Progress& progress = {});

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
