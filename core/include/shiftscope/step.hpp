// One step of a run, as plain numbers. Indices count from 0.
#pragma once

#include <cstdint>
#include <string_view>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

class Table;

enum class Phase : std::uint8_t { Preprocess, Search };

enum class Event : std::uint8_t {
  Start,       ///< the problem, before anything is done
  Begin,       ///< the search starts
  Compare,     ///< T[i] with P[j]; in preprocessing, P[i] with P[j]
  Write,       ///< `value` goes into `entry` of `table`
  Default,     ///< the same, for all the symbols that have no entry of their own
  Lookup,      ///< `entry` of `table` is read
  Slide,       ///< the pattern's copy moves, in preprocessing
  Shift,       ///< the pattern moves
  Hash,        ///< a hash becomes `value`; T[i] enters it and T[j] leaves
  HashTest,    ///< the window's hash, `value`, is tested against the pattern's
  Transition,  ///< T[i] is read and the state becomes `value`
  Length,      ///< `value` symbols are found to match at this shift
  Match,
  Spurious,
  Done,
  Edge,    ///< an edge of a tree is made or followed, to state `value`
  Output,  ///< state `value` gets keywords to report
  Sort,    ///< the rows of an index change their order
  Fill,    ///< values are worked out that are not one entry of a table
  Narrow,  ///< fewer rows of an index can still match
};

std::string_view name(Phase phase);
std::string_view name(Event event);

/// 32 bits hold `kMaxSteps` and halve a checkpoint.
using Count = std::int32_t;

struct Counters {
  Count comparisons = 0;
  Count alignments = 0;
  Count lookups = 0;
  Count hash_updates = 0;
  Count hash_tests = 0;
  Count transitions = 0;
  Count matches = 0;
  Count spurious = 0;
  Count preprocessing_comparisons = 0;
  Count preprocessing_hashes = 0;
  Count entries = 0;
  /// What moves are to an algorithm that slides. They are no work of their own.
  Count narrowings = 0;

  /// One unit of work is a comparison, a table entry written or read, a hash updated or tested,
  /// or a transition.
  [[nodiscard]] Index work() const { return preprocessingWork() + searchWork(); }
  [[nodiscard]] Index preprocessingWork() const {
    return Index{preprocessing_comparisons} + preprocessing_hashes + entries;
  }
  [[nodiscard]] Index searchWork() const {
    return Index{comparisons} + lookups + hash_updates + hash_tests + transitions;
  }
  /// The search's comparisons, and the hash tests and transitions that stand in for them.
  [[nodiscard]] Index tests() const { return Index{comparisons} + hash_tests + transitions; }
  [[nodiscard]] Index hits() const { return Index{matches} + spurious; }
  bool operator==(const Counters&) const = default;
};

inline constexpr Index kNone = -1;

/// A cell of a table. A table by place has slot 0 alone; a table by symbol has place 0 alone.
struct Entry {
  Index slot = 0;
  /// `kNone` stands for the slot's whole row.
  Index place = 0;
  bool operator==(const Entry&) const = default;
};

struct Step {
  Index index = 0;
  Phase phase = Phase::Search;
  Event event = Event::Start;
  bool equal = false;
  /// The line of the pseudocode that decides the step, from 1.
  int line = 1;
  /// Which of the algorithm's numbered cases applies; 0 where it has none.
  int rule = 0;
  /// Where the pattern stands after this step. It never falls, and is 0 throughout preprocessing
  /// and where the algorithm does not slide.
  Index shift = 0;
  Index i = kNone;
  Index j = kNone;
  Index value = 0;
  /// How long a prefix of the pattern this step shows to match without comparing.
  Index known = 0;
  const Table* table = nullptr;
  Entry entry;
  /// Including this step.
  Counters counters;
  /// The `lineBit` of each line that has run since the last step.
  std::uint64_t lines = 0;
  /// Of a match: which of `keywordsOf` it is, and how far right of `shift` it starts.
  Count keyword = 0;
  Count inset = 0;

  /// The shift that a match reports.
  [[nodiscard]] Index reported() const { return shift + inset; }
  bool operator==(const Step&) const = default;
};

constexpr std::uint64_t lineBit(int line) {
  return std::uint64_t{1} << static_cast<unsigned>(line);
}

}  // namespace shiftscope
