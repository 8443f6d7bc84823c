// The calls that an algorithm makes in preprocessing, where both sides of a comparison are the
// pattern. They take what those in recorder.hpp take.
#pragma once

#include "trace/debugger.hpp"

namespace shiftscope {

/// The words of all the steps of preprocessing, the start first.
template <class A>
struct Preparation {
  using Setup = typename A::Setup;
  std::deque<Pause<A, Setup>> pauses{{}};
  std::vector<Line> lines;
  /// Where each step's lines end. Those after the last lead into the search.
  std::vector<std::size_t> ends{0};

  void tell(const A& algorithm, Frame& frame) const {
    const Index k = frame.step.index;
    if (k == 0) {
      frame.variables = algorithm.variables(Setup{});
      return;
    }
    pauses[k].tell(algorithm, frame, std::span(lines).first(ends[k]).subspan(ends[k - 1]),
                   pauses[k - 1].after);
  }
};

template <class A>
class Preparer : public LineCalls<Preparer<A>> {
 public:
  using Setup = typename A::Setup;
  Preparer(const A& algorithm, const Setup& live, Recording& recording, Preparation<A>& kept)
      : algorithm_(algorithm),
        kept_(kept),
        debugger_(algorithm.code, Phase::Preprocess, live, Keep{recording.preprocessing, kept}) {}

  bool compare(LineLabel line, Index i, Index j, auto note) {
    const bool equal = algorithm_.P[i] == algorithm_.P[j];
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

  /// The index that the next step gets.
  [[nodiscard]] Index index() const { return index_; }
  auto& lines() { return debugger_; }
  void finish() {
    debugger_.close();
    kept_.lines.insert(kept_.lines.end(), debugger_.lines().begin(), debugger_.lines().end());
  }

 private:
  struct Keep {
    std::deque<Step>& steps;
    Preparation<A>& kept;
    void operator()(const Step& step, const std::vector<Line>& ran, const Pause<A, Setup>& pause) {
      steps.push_back(step);
      kept.pauses.push_back(pause);
      kept.lines.insert(kept.lines.end(), ran.begin(), ran.end());
      kept.ends.push_back(kept.lines.size());
    }
  };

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
    debugger_.step(step, note);
  }

  const A& algorithm_;
  Preparation<A>& kept_;
  Debugger<A, Setup, Keep> debugger_;
  Index index_ = 1;
  Counters counters_;
};

}  // namespace shiftscope
