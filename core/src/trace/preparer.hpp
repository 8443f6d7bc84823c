// The calls that an algorithm makes in preprocessing, where both sides of a comparison are the
// pattern. They take what those in recorder.hpp take.
#pragma once

#include "trace/engine.hpp"
#include "trace/line_calls.hpp"

namespace shiftscope {

template <class OwnNarrator>
class Preparer : public LineCalls<Preparer<OwnNarrator>> {
 public:
  Preparer(SymbolView pattern, Debugger& debugger, Recording& recording)
      : pattern_(pattern), debugger_(debugger), recording_(recording) {}

  bool compare(LineLabel line, Index i, Index j, auto note) {
    return compared(line, i, j, pattern_[i] == pattern_[j], note);
  }
  /// For two symbols that are not the pattern's.
  bool compared(LineLabel line, Index i, Index j, bool equal, auto note) {
    ++counters_.preprocessing_comparisons;
    emit(line, {.event = Event::Compare, .equal = equal, .i = i, .j = j}, note);
    return equal;
  }

  void write(LineLabel line, Table& table, Index place, Index value, auto note) {
    write(line, table, {0, place}, value, place, note);
  }
  /// `source` is the place of the pattern that the entry is about, or `kNone`.
  void write(LineLabel line, Table& table, Entry entry, Index value, Index source, auto note) {
    table.write(entry, value, index_);
    ++counters_.entries;
    emitWrite(line, {.i = source, .value = value, .table = &table, .entry = entry}, note);
  }
  /// One step for all of a slot's entries.
  void writeRow(LineLabel line, Table& table, Index slot, std::span<const Index> values,
                auto note) {
    for (Index place = 0; place < std::ssize(values); ++place)
      table.write({slot, place}, values[place], index_);
    counters_.entries += static_cast<Count>(values.size());
    emitWrite(line, {.table = &table, .entry = {slot, kNone}}, note);
  }

  /// The pattern's copy moves, and `known` of its symbols still match.
  void slide(LineLabel line, Index known, auto note) {
    emit(line, {.event = Event::Slide, .known = known}, note);
  }

  /// An edge into `state` is `made`, which counts as an entry, or else followed.
  void edge(LineLabel line, Index state, bool made, auto note) {
    counters_.entries += made ? 1 : 0;
    emit(line, {.event = Event::Edge, .value = state}, note);
  }
  void output(LineLabel line, Index state, auto note) {
    ++counters_.entries;
    emit(line, {.event = Event::Output, .value = state}, note);
  }

  /// `entering` is the text symbol taken in, or `kNone`.
  void hash(LineLabel line, Index value, Index entering, auto note) {
    ++counters_.preprocessing_hashes;
    emit(line, {.event = Event::Hash, .i = entering, .value = value}, note);
  }

  /// Work that has no step of its own, and so goes to the next.
  void count(Index comparisons, Index entries) {
    counters_.preprocessing_comparisons += static_cast<Count>(comparisons);
    counters_.entries += static_cast<Count>(entries);
  }
  void sort(LineLabel line, Index entries, auto note) {
    count(0, entries);
    emit(line, {.event = Event::Sort}, note);
  }
  void fill(LineLabel line, Index entries, Index value, auto note) {
    count(0, entries);
    emit(line, {.event = Event::Fill, .value = value}, note);
  }
  /// For preprocessing that takes long. Throws whatever cancels the recording.
  void progress(double share) { recording_.notePrepared(share); }

  /// The index that the next step gets.
  [[nodiscard]] Index index() const { return index_; }
  Debugger& lines() { return debugger_; }

 private:
  void emitWrite(LineLabel line, Step step, auto note) {
    const bool shared = step.table->bySymbol() && step.entry.slot == step.table->slots().other();
    step.event = shared ? Event::Default : Event::Write;
    emit(line, step, note);
  }
  void emit(LineLabel line, Step step, auto note) {
    step.index = index_++;
    step.line = debugger_.numberOf(line);
    step.phase = Phase::Preprocess;
    step.counters = counters_;
    debugger_.step(step, Note::of<OwnNarrator>(note));
  }

  SymbolView pattern_;
  Debugger& debugger_;
  Recording& recording_;
  /// Step 0 is the start.
  Index index_ = 1;
  Counters counters_;
};

}  // namespace shiftscope
