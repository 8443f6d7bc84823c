// A recorded run. Preprocessing is kept whole; of the search only checkpoints are kept, and the
// steps that are looked at come from running the same code again.
#pragma once

#include <functional>
#include <memory>
#include <variant>
#include <vector>

#include "shiftscope/algorithm.hpp"
#include "shiftscope/frame.hpp"
#include "shiftscope/table.hpp"

namespace shiftscope {

/// Replaying this many steps takes well under 0.1 ms; the longest trace keeps about 50 MiB.
inline constexpr Index kCheckpointSpacing = 4'096;

struct RecordOptions {
  Progress progress;
  Index checkpoint_spacing = kCheckpointSpacing;
  Index step_limit = kMaxSteps;
};

/// A result that is neither a match nor a table, such as the rows that an index has found.
/// Numbers count from 0.
struct Fact {
  std::string name;
  std::variant<Index, std::string, std::vector<Index>, std::vector<std::string>> value;
};

/// Immutable, cheap to copy and safe to read from several threads.
class Trace {
 public:
  /// Throws InputError, or whatever the progress callback throws.
  explicit Trace(Problem problem, const RecordOptions& options = {});
  explicit Trace(Input input, const RecordOptions& options = {});

  [[nodiscard]] const Input& input() const;
  [[nodiscard]] const Problem& problem() const { return input().problem; }
  [[nodiscard]] const Algorithm& algorithm() const;
  /// The algorithm's title in this form and course.
  [[nodiscard]] std::string title() const { return wordingOf(problem()).title; }
  [[nodiscard]] Index n() const { return input().text.size(); }
  /// The pattern's length; of several keywords, all their lengths together.
  [[nodiscard]] Index m() const;
  [[nodiscard]] Index longestPattern() const;

  /// The number of steps: at least a start and an end.
  [[nodiscard]] Index size() const { return last().index + 1; }
  [[nodiscard]] const Step& last() const;
  [[nodiscard]] const Counters& totals() const { return last().counters; }
  /// The first step of the search.
  [[nodiscard]] Index searchStart() const;
  /// A shift at which several keywords match is in it once.
  [[nodiscard]] const HitSet& matches() const;
  /// Those that meet T[begin..end), by their ends, and there the longest first.
  [[nodiscard]] std::vector<Occurrence> occurrences(Index begin, Index end) const;
  [[nodiscard]] const HitSet& spurious() const;
  [[nodiscard]] const std::vector<const Table*>& tables() const;
  [[nodiscard]] const std::vector<Term>& terms() const;
  [[nodiscard]] const std::vector<CodeLine>& code() const;
  /// The numbers besides tables that the search works with, such as a hash's d, q, h and p. One
  /// that the choices leave out has no value.
  [[nodiscard]] std::vector<Variable> constants() const;
  [[nodiscard]] std::vector<Fact> facts() const;
  /// Exactly how the search goes, in a few sentences.
  [[nodiscard]] const std::string& rule() const;

  /// Indices past either end are clamped.
  [[nodiscard]] Step step(Index index) const;
  [[nodiscard]] Frame frame(Index index) const;
  /// Calls `visitor` with each step from `from` on, until it returns false.
  void visit(Index from, const std::function<bool(const Step&)>& visitor) const;
  /// The same with each step's words. Only `frame` adds what earlier steps have shown: the
  /// comparisons of the alignment, and what caused a move.
  void narrate(Index from, const std::function<bool(Frame&)>& visitor) const;
  /// The first step that `reached` holds for, given that it then holds for all later ones;
  /// `size()` if there is none. It may look at a step's index, phase, shift and counters.
  [[nodiscard]] Index firstWhere(const std::function<bool(const Step&)>& reached) const;
  /// The index, shift and counters of steps spread over the search, without replaying any.
  [[nodiscard]] std::vector<Step> landmarks() const;

  /// Searches again with nothing recorded and returns the number of matches: the baseline that
  /// recording is measured against.
  [[nodiscard]] Index countMatchesUnrecorded() const;
  /// Whether both are copies of one recording.
  bool operator==(const Trace&) const = default;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

}  // namespace shiftscope
