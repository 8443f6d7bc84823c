// The memory of a run, and the values of expressions in it.
#pragma once

#include <deque>
#include <map>

#include "machine/entries.hpp"
#include "machine/syntax.hpp"
#include "shiftscope/hashing.hpp"

namespace shiftscope::machine {

/// Holds d·(t − T[s]·h) for every d and q, so that an unedited hash never overflows.
__extension__ using Wide = __int128;

class Evaluator {
 public:
  Evaluator(std::string_view code, const Problem& form);

  const Syntax syntax;

 protected:
  void load(const Sample& given);
  /// After a halt, values mean nothing.
  Wide value(int node);
  Index whole(int node) { return static_cast<Index>(value(node)); }
  Entries::Key keyOf(const Node& entry);
  [[nodiscard]] Effect effectOf(const Node& entry, const Entries::Key& key, Index content) const;
  /// Ends the run, unless it has ended. Returns 0.
  int halt(Halt why, std::string cause);
  /// Null after a halt, if there is no such keyword.
  const Symbols* keyword(Index which);

  const int base;
  const Symbols alphabet;
  const Sample* sample = nullptr;
  Execution result;
  bool running = false;
  /// The line that is running. It is filled in only while `logs`.
  ExecutedLine now;
  bool logs = false;
  std::array<Index, kMaxCodeNames> variables{};
  /// A bit for each variable that has a value.
  std::uint64_t set = 0;
  Entries entries;
  std::deque<Index> queue;

 private:
  Wide arithmetic(const Node& node);
  Wide inWords(const Node& node);
  Index entry(const Node& node);
  Index symbolAt(const Node& node);
  Index leastMove(Index j, bool strong);

  std::optional<Hasher> hash_;
  const bool weak_;
  Index states_ = 0;
};

}  // namespace shiftscope::machine
