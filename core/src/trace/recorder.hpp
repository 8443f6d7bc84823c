// The calls that an algorithm makes as it searches. Each event takes the pseudocode's line and a
// note: a small struct that picks the narrator's `explain` overload for this step. Call it after
// the line's assignments, but `shift` before the lines that move the pattern.
#pragma once

#include "trace/engine.hpp"
#include "trace/line_calls.hpp"

namespace shiftscope {

/// A table entry that decides the next move.
struct Reading {
  const Table& table;
  Entry entry;
  /// The text symbol that was read to pick the entry, unless it has just been compared.
  Index looks_at = kNone;
  int rule = 0;
  Index known = 0;
};

/// Counts the search's steps and hands each to a sink. Once it is inlined, what the sink ignores is
/// gone, and a recording is the plain loop with a few counters.
template <class Sink>
class Recorder : public LineCalls<Recorder<Sink>> {
 public:
  Recorder(SymbolView text, SymbolView pattern, Cursor start, Sink& sink)
      : text_(text.data()), pattern_(pattern.data()), at_(start), sink_(sink) {}

  /// As `test`, for the head of the outer loop. Checkpoints are taken here, so the search must be
  /// able to go on from here with its State alone. It is also false once a replay has seen enough.
  bool turn(LineLabel line, bool more) { return this->test(line, more) && sink_.turn(at_); }

  bool compare(LineLabel line, Index i, Index j, auto note) {
    const bool equal = text_[i] == pattern_[j];
    ++at_.counters.comparisons;
    countAlignment();
    emit(line, {.event = Event::Compare, .equal = equal, .i = i, .j = j}, note);
    return equal;
  }
  /// For a pair that is at no alignment, as in an index. `i` may be `kNone`.
  bool compared(LineLabel line, Index i, Index j, bool equal, auto note) {
    ++at_.counters.comparisons;
    emit(line, {.event = Event::Compare, .equal = equal, .i = i, .j = j}, note);
    return equal;
  }
  /// Compares T[i] with P[j] for a cell of a table, which gets `value`.
  void cell(LineLabel line, Index i, Index j, Index value, auto note) {
    ++at_.counters.comparisons;
    emit(
        line,
        {.event = Event::Compare, .equal = text_[i] == pattern_[j], .i = i, .j = j, .value = value},
        note);
  }
  /// Sets `Step::shift` from the next step on, where no move is a step of its own.
  void comeTo(Index place) { at_.shift = place; }
  /// Reads `count` values that no Table holds.
  void read(LineLabel line, Count count, auto note) {
    at_.counters.lookups += count;
    emit(line, {.event = Event::Lookup}, note);
  }
  /// `rows` can still match. `reads` says that a symbol of the pattern has decided that without a
  /// comparison, which is a transition.
  void narrow(LineLabel line, Index rows, bool reads, auto note) {
    ++at_.counters.narrowings;
    at_.counters.transitions += reads ? 1 : 0;
    emit(line, {.event = Event::Narrow, .value = rows}, note);
  }
  void lookup(LineLabel line, Reading reading, auto note) {
    ++at_.counters.lookups;
    emit(line,
         {.event = Event::Lookup,
          .rule = reading.rule,
          .i = reading.looks_at,
          .value = reading.table.at(reading.entry),
          .known = reading.known,
          .table = &reading.table,
          .entry = reading.entry},
         note);
  }
  /// `known` symbols of the pattern match at the new shift without being compared.
  void shift(LineLabel line, Index to, Index known, auto note) {
    const Index distance = to - at_.shift;
    at_.shift = to;
    at_.untested = 1;
    emit(line, {.event = Event::Shift, .value = distance, .known = known}, note);
  }
  void hash(LineLabel line, Index value, Index leaving, Index entering, auto note) {
    ++at_.counters.hash_updates;
    emit(line, {.event = Event::Hash, .i = entering, .j = leaving, .value = value}, note);
  }
  bool testHash(LineLabel line, Index window, Index pattern, auto note) {
    ++at_.counters.hash_tests;
    countAlignment();
    emit(line, {.event = Event::HashTest, .equal = window == pattern, .value = window}, note);
    return window == pattern;
  }
  /// `shift` is where the pattern is drawn afterwards.
  void transition(LineLabel line, Index i, Index state, Index shift, auto note) {
    ++at_.counters.transitions;
    at_.shift = shift;
    emit(line, {.event = Event::Transition, .i = i, .value = state}, note);
  }
  /// A transition that takes its state from a table and leaves T[i] to be read again.
  void fallBack(LineLabel line, Index i, const Table& table, Index from, Index shift, auto note) {
    ++at_.counters.transitions;
    at_.shift = shift;
    emit(
        line,
        {.event = Event::Lookup, .i = i, .value = table[from], .table = &table, .entry = {0, from}},
        note);
  }
  void length(LineLabel line, Index matched, auto note) {
    emit(line, {.event = Event::Length, .value = matched}, note);
  }
  void match(LineLabel line, auto note) {
    ++at_.counters.matches;
    sink_.hit(at_.shift, true);
    emit(line, {.event = Event::Match}, note);
  }
  /// A keyword may start right of where the pattern is drawn.
  void matchKeyword(LineLabel line, Index keyword, Index shift, auto note) {
    ++at_.counters.matches;
    sink_.hit(shift, true);
    emit(line,
         {.event = Event::Match,
          .keyword = static_cast<Count>(keyword),
          .inset = static_cast<Count>(shift - at_.shift)},
         note);
  }
  void spurious(LineLabel line, auto note) {
    ++at_.counters.spurious;
    sink_.hit(at_.shift, false);
    emit(line, {.event = Event::Spurious}, note);
  }

  Sink& lines() { return sink_; }
  [[nodiscard]] Cursor cursor() const { return at_; }

 private:
  /// A shift counts once something is tested there. There is no branch to mispredict.
  void countAlignment() {
    at_.counters.alignments += at_.untested;
    at_.untested = 0;
  }
  void emit(LineLabel line, const Step& step, const auto& note) {
    sink_.step(at_, line, step, note);
    ++at_.step;
  }

  const Symbol* text_;
  const Symbol* pattern_;
  Cursor at_;
  Sink& sink_;
};

/// Searches on from `start`, where the loop's variables are `state`. Returns where it has ended.
template <class Loop, class Sink>
Cursor runSearch(const Loop& loop, typename Loop::State& state, Cursor start, Sink& sink) {
  Recorder<Sink> recorder(loop.T, loop.P, start, sink);
  loop.search(recorder, state);
  return recorder.cursor();
}

}  // namespace shiftscope
