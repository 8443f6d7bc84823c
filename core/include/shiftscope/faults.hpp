// Looks for the smallest input on which edited pseudocode fails. Matches are judged by their
// definition, so a different table alone is no fault.
#pragma once

#include "shiftscope/machine.hpp"

namespace shiftscope {

/// Of a text that edited code is run on.
inline constexpr Index kMaxSampleSymbols = 2'000;

/// None of them says that the code is correct.
enum class Verdict : std::uint8_t { NoFaultFound, Wrong, OutOfRange, Endless, Slow, Crash };
/// "no-fault-found".
std::string_view name(Verdict verdict);

struct Finding {
  Verdict verdict = Verdict::NoFaultFound;
  /// The rest of this group is set for a fault.
  Sample sample;
  std::vector<Index> expected;
  std::vector<Index> got;
  /// As in `Execution`.
  int line = 0;
  std::string cause;

  /// The inputs that were tried. They include all of two letters up to this n + m.
  Index tried = 0;
  Index complete_up_to = 0;

  /// Of code that is slow: the lines that run as the text grows.
  struct Cost {
    Index n = 0;
    Index edited = 0;
    Index original = 0;
  };
  std::vector<Cost> costs;

  [[nodiscard]] bool isFault() const { return verdict != Verdict::NoFaultFound; }
  /// The first shift that is expected more often than it is reported, and the other way round.
  [[nodiscard]] std::optional<Index> missed() const;
  [[nodiscard]] std::optional<Index> invented() const;
  /// "misses a match", "never stops".
  [[nodiscard]] std::string fault() const;
};

/// The edited code, or else the algorithm's own.
std::string codeOf(const Problem& problem);
/// The shift of every occurrence of every pattern, in order.
std::vector<Index> matchesIn(const Sample& sample);
Problem withSample(Problem problem, const Sample& sample);

/// Tries many inputs in the problem's form. Throws CodeError.
Finding findFault(const Problem& problem, const Progress& progress = {});
/// Tries the problem's own input alone. Throws CodeError, or an InputError if that is too long.
Finding judgeOwnInput(const Problem& problem);

}  // namespace shiftscope
