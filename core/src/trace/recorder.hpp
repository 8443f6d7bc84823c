// The calls that an algorithm makes as it runs. Each takes the pseudocode's line and a note: a
// small struct that picks the algorithm's `explain` overload for this step. The search is compiled
// once for each sink, so what a sink ignores costs nothing.
#pragma once

#include <cstring>
#include <span>
#include <type_traits>

#include "trace/engine.hpp"

namespace shiftscope {

using Line = int;

/// Records preprocessing, in which both sides of a comparison are the pattern.
template <class A>
class Preparer {
 public:
  Preparer(const A& algorithm, Recording& recording)
      : algorithm_(algorithm), steps_(recording.preprocessing) {}

  bool compare(Line line, Index i, Index j, auto note) {
    const bool equal = algorithm_.P[i] == algorithm_.P[j];
    ++counters_.preprocessing_comparisons;
    keep({.event = Event::Compare, .equal = equal, .line = line, .i = i, .j = j}, note);
    return equal;
  }

  void write(Line line, Table& table, Index place, Index value, auto note) {
    write(line, table, {0, place}, value, place, note);
  }
  /// `source` is the place of the pattern that the entry is about, or `kNone`.
  void write(Line line, Table& table, Entry entry, Index value, Index source, auto note) {
    table.write(entry, value, std::ssize(steps_));
    ++counters_.entries;
    keepWrite({.line = line, .i = source, .value = value, .table = &table, .entry = entry}, note);
  }
  void writeRow(Line line, Table& table, Index slot, std::span<const Index> values, auto note) {
    for (Index place = 0; place < std::ssize(values); ++place) {
      table.write({slot, place}, values[place], std::ssize(steps_));
    }
    counters_.entries += static_cast<Count>(values.size());
    keepWrite({.line = line, .table = &table, .entry = {slot, kNone}}, note);
  }

  /// The pattern's copy moves, and `known` of its symbols still match.
  void slide(Line line, Index known, auto note) {
    keep({.event = Event::Slide, .line = line, .known = known}, note);
  }

  /// `entering` is the text symbol taken in, or `kNone`.
  void hash(Line line, Index value, Index entering, auto note) {
    ++counters_.preprocessing_hashes;
    keep({.event = Event::Hash, .line = line, .i = entering, .value = value}, note);
  }

 private:
  void keepWrite(Step step, auto note) {
    const bool shared = step.table->bySymbol() && step.entry.slot == step.table->slots().other();
    step.event = shared ? Event::Default : Event::Write;
    keep(step, note);
  }
  void keep(Step step, auto note) {
    step.index = std::ssize(steps_);
    step.phase = Phase::Preprocess;
    step.counters = counters_;
    steps_.push_back({step, [&a = algorithm_, note](Frame& frame) { a.explain(frame, note); }});
  }

  const A& algorithm_;
  std::deque<KeptStep>& steps_;
  Counters counters_;
};

/// A table entry that decides the next move.
struct Reading {
  const Table& table;
  Entry entry;
  /// The text symbol that was read to pick the entry, unless it has just been compared.
  Index looks_at = kNone;
  int rule = 0;
  Index known = 0;
};

/// Counts the search's steps and hands each to a sink.
template <class Sink>
class Recorder {
 public:
  Recorder(SymbolView text, SymbolView pattern, Cursor start, Sink& sink)
      : text_(text.data()), pattern_(pattern.data()), at_(start), sink_(sink) {}

  /// Call at the top of the outer loop with all that the loop needs to go on from there.
  bool turn(const auto& state) { return sink_.turn(at_, state); }

  bool compare(Line line, Index i, Index j, auto note) {
    const bool equal = text_[i] == pattern_[j];
    ++at_.counters.comparisons;
    countAlignment();
    emit({.event = Event::Compare, .equal = equal, .line = line, .i = i, .j = j}, note);
    return equal;
  }
  void lookup(Line line, Reading reading, auto note) {
    ++at_.counters.lookups;
    emit({.event = Event::Lookup,
          .line = line,
          .rule = reading.rule,
          .i = reading.looks_at,
          .value = reading.table.at(reading.entry),
          .known = reading.known,
          .table = &reading.table,
          .entry = reading.entry},
         note);
  }
  /// `known` symbols of the pattern match at the new shift without being compared.
  void shift(Line line, Index to, Index known, auto note) {
    const Index distance = to - at_.shift;
    at_.shift = to;
    at_.untested = 1;
    emit({.event = Event::Shift, .line = line, .value = distance, .known = known}, note);
  }
  void hash(Line line, Index value, Index leaving, Index entering, auto note) {
    ++at_.counters.hash_updates;
    emit({.event = Event::Hash, .line = line, .i = entering, .j = leaving, .value = value}, note);
  }
  bool testHash(Line line, Index window, Index pattern, auto note) {
    ++at_.counters.hash_tests;
    countAlignment();
    emit({.event = Event::HashTest, .equal = window == pattern, .line = line, .value = window},
         note);
    return window == pattern;
  }
  /// `shift` is where the pattern is drawn afterwards.
  void transition(Line line, Index i, Index state, Index shift, auto note) {
    ++at_.counters.transitions;
    at_.shift = shift;
    emit({.event = Event::Transition, .line = line, .i = i, .value = state}, note);
  }
  void length(Line line, Index matched, auto note) {
    emit({.event = Event::Length, .line = line, .value = matched}, note);
  }
  void match(Line line, auto note) {
    ++at_.counters.matches;
    sink_.hit(at_.shift, true);
    emit({.event = Event::Match, .line = line}, note);
  }
  void spurious(Line line, auto note) {
    ++at_.counters.spurious;
    sink_.hit(at_.shift, false);
    emit({.event = Event::Spurious, .line = line}, note);
  }

  [[nodiscard]] Cursor cursor() const { return at_; }

 private:
  void countAlignment() {
    at_.counters.alignments += at_.untested;
    at_.untested = 0;
  }
  void emit(const Step& step, const auto& note) {
    sink_.step(at_, step, note);
    ++at_.step;
  }

  const Symbol* text_;
  const Symbol* pattern_;
  Cursor at_;
  Sink& sink_;
};

/// The first run: keeps hits and checkpoints, and no steps.
struct CheckpointSink {
  Recording& recording;
  Index due = 0;

  template <class State>
  bool turn(const Cursor& at, const State& state) {
    static_assert(std::is_trivially_copyable_v<State> && sizeof state <= sizeof(Checkpoint::state));
    if (at.step >= due) [[unlikely]] {
      Checkpoint checkpoint{at};
      std::memcpy(checkpoint.state.data(), &state, sizeof state);
      recording.keep(checkpoint);
      due = at.step + recording.options.checkpoint_spacing;
    }
    return true;
  }
  void hit(Index shift, bool real) { (real ? recording.matches : recording.spurious).add(shift); }
  static void step(const Cursor&, const Step&, const auto&) {}
};

/// A later run from a checkpoint: shows the steps to a visitor.
template <class A>
struct VisitorSink {
  const A& algorithm;
  Index from;
  const StepVisitor& visitor;
  bool wanted = true;

  bool turn(const Cursor&, const auto&) const { return wanted; }
  static void hit(Index, bool) {}
  void step(const Cursor& at, const Step& partial, const auto& note) {
    if (!wanted || at.step < from) return;
    Step step = partial;
    step.index = at.step;
    step.shift = at.shift;
    step.counters = at.counters;
    wanted = visitor(step, [this, &note](Frame& frame) { algorithm.explain(frame, note); });
  }
};

/// Leaves the plain loop.
struct NoSink {
  static bool turn(const Cursor&, const auto&) { return true; }
  static void hit(Index, bool) {}
  static void step(const Cursor&, const Step&, const auto&) {}
};

template <class A>
class EngineOf final : public Engine {
 public:
  explicit EngineOf(const Input& input) : algorithm_(input) {}

  void prepare(Recording& recording) override {
    Preparer<A> preparer(algorithm_, recording);
    algorithm_.prepare(preparer);
  }
  // Flattened so that the counters live in registers.
  [[gnu::flatten]] Cursor record(Recording& recording, Cursor start) const override {
    CheckpointSink sink{recording};
    return run(sink, start, algorithm_.start());
  }
  [[gnu::flatten, nodiscard]] Index countMatches() const override {
    NoSink sink;
    return run(sink, {}, algorithm_.start()).counters.matches;
  }
  [[nodiscard]] bool replay(const Checkpoint& checkpoint, Index from,
                            const StepVisitor& visitor) const override {
    typename A::State state;
    std::memcpy(static_cast<void*>(&state), checkpoint.state.data(), sizeof state);
    VisitorSink<A> sink{algorithm_, from, visitor};
    run(sink, checkpoint.cursor, state);
    return sink.wanted;
  }
  void dress(Frame& frame) const override { algorithm_.dress(frame); }
  [[nodiscard]] const std::vector<const Table*>& tables() const override {
    return algorithm_.tables();
  }

 private:
  template <class Sink>
  Cursor run(Sink& sink, Cursor start, typename A::State state) const {
    Recorder<Sink> recorder(algorithm_.T, algorithm_.P, start, sink);
    algorithm_.search(recorder, state);
    return recorder.cursor();
  }

  A algorithm_;
};

template <class A>
std::unique_ptr<Engine> makeEngine(const Input& input) {
  return std::make_unique<EngineOf<A>>(input);
}

}  // namespace shiftscope
