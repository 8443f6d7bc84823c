#include <algorithm>

#include "algorithms/automata/automaton.hpp"
#include "algorithms/entries.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::automaton {
namespace {

class AutomatonNarrator : public Narrator {
 public:
  explicit AutomatonNarrator(const Automaton& loop)
      : Narrator(loop.input), loop_(loop), delta_(loop.delta) {
    defineTable(
        delta_,
        lettered("The state after reading {a} in state {q}. Take P's first {q} symbols and add "
                 "{a}: it is the length of the longest prefix of P that this ends in."));
    define(
        "x",
        say("The state that reading P[{second}..{last}] leads to: the {q} matched symbols without "
            "the first. When a match breaks, that first symbol is of no more use, so state {q} "
            "behaves like state x, and column x is copied.",
            {{"second", at(1)},
             {"last", letter("q") + (input.base == 0 ? "−1" : "")},
             {"q", letter("q")}}),
        Phase::Preprocess);
    defineAlphabet();
    defineRule(
        lettered("Start in state 0 and follow one entry for each text symbol. State {q} means that "
                 "the last {q} symbols read are the first {q} of P, and state m is a match."),
        "Each text symbol follows one edge, and the state says how much of P has matched.");
    delta_.refute = [this](Frame& f, Entry entry, Index claimed) { refute(f, entry, claimed); };
  }

  [[nodiscard]] std::vector<Variable> variables(const Automaton::Setup& v) const {
    return {amount(letter("q"), v.q), symbolOf(letter("a"), delta_, v.a), amount("x", v.x)};
  }
  [[nodiscard]] std::vector<Variable> variables(const Automaton::State& v) const {
    return {place("i", v.i), amount(letter("q"), v.q)};
  }
  void dress(Frame& f) const override {
    const Index read = f.step.counters.transitions;
    const Index state = f.step.phase == Phase::Search ? read - f.step.shift : 0;
    f.graph = Graph{
        m + 1, state, [this, step = f.step.index](Index q) { return edgesFrom(q, step); }, {}};
    if (f.step.event != Event::Done) f.pairs = {{0, state, Tone::Known}};
    // Drawing asks for neighbouring cells, so each state follows from the last.
    auto cell = [this, read, latest = Automaton::State{kNone - 1, 0}](Index i) mutable {
      if (i >= read) return Cell{"", Tone::Empty};
      latest = {i, i == latest.i + 1 ? loop_.next(latest.q, T[i]) : stateAfter(i)};
      if (latest.q == m) return Cell{number(m), Tone::Match};
      return Cell{number(latest.q), i + 1 == read ? Tone::Focus : Tone::Plain};
    };
    f.tracks = {{"state", n, cell, false, std::ssize(number(m))}};
  }

  void explain(Frame& f, Filled filled) const {
    const Entry entry = f.step.entry;
    const Index q = entry.place;
    const Index to = f.step.value;
    const Symbol a = delta_.slots().keys()[entry.slot];
    const Symbols read = showReading(f, q, a, to);
    f.pairs = {{0, to, Tone::Known}};
    f.graph = Graph{m + 1, q, f.graph ? f.graph->edges_from : nullptr, Edge{q, to, glyph(a)}};
    const Index x = filled.x;
    const bool copied = q > 0 && to != q + 1;
    const std::initializer_list<Named> values{{"entry", valueOf(delta_, entry)},
                                              {"q", q},
                                              {"x", x},
                                              {"to", to},
                                              {"a", quote(a)},
                                              {"matched", prefix(q)},
                                              {"prefix", prefix(to)},
                                              {"kept", prefix(x)},
                                              {"read", quote(read)},
                                              {"source", valueOf(delta_, {entry.slot, x})}};
    f.headline = say(copied ? "{entry}, copied from {source}." : "{entry}.", values);
    if (to > 0) f.working = say("{entry}: {read} ends in {prefix}", values);
    if (!copied) {
      f.reason = say(
          to == 0  ? "{a} is not P's first symbol, so still nothing has matched."
          : q == 0 ? "{a} is P's first symbol, so one symbol has matched."
                   : "After {matched}, {a} is P's next symbol, so the match grows to {to} symbols.",
          values);
      return;
    }
    for (Index slot = 0; slot < std::min<Index>(delta_.slots().other(), 64); ++slot)
      f.lit.push_back({&delta_, {slot, x}, slot == entry.slot ? Tone::Source : Tone::Known, {}});
    f.ghosts = {
        {.label = say(q < m ? "✗ cannot take {a}" : "✗ P has ended", values),
         .marks = {{0, q, Tone::Known}, {q, q + 1, Tone::Differ}},
         .name = say("state {q}", values)},
        {.shift = q - x,
         .label = say(x > 0 ? "keeps {kept}" : "keeps nothing", values),
         .marks = {{0, x, Tone::Known}, {x, x + 1, to == x + 1 ? Tone::Equal : Tone::Differ}},
         .name = say("state {x}", values)}};
    f.evidence = Span{0, q};
    f.reason = say(x > 0 ? "{a} cannot extend {matched}, so only the end {kept} stays matched, and "
                           "state {x} decides."
                         : "{a} cannot extend {matched}, and no shorter end begins P, so reading "
                           "restarts in state 0.",
                   values);
  }
  void explain(Frame& f, Others) const {
    showPattern(f);
    f.tracks.clear();
    f.headline = "Every other symbol leads to state 0.";
    f.reason = "A symbol that P lacks ends every partial match, so its whole row is 0.";
  }
  void explain(Frame& f, Moved moved) const {
    const Index i = f.step.i;
    const Index q = f.step.value;
    const Index from = moved.from;
    const std::initializer_list<Named> values{
        {"read", t(i)},
        {"from", from},
        {"q", q},
        {"entry", delta_.nameFor(number(from) + ", " + quote(T[i]))},
        {"matched", prefix(from)},
        {"prefix", prefix(q)},
        {"symbol", quote(T[i])}};
    f.upper.marks.push_back({i, i + 1, Tone::Focus});
    showTaken(f, i, from, q);
    f.headline = say("Reading {read} gives state {entry} = {q}.", values);
    f.reason = say(
        q > from    ? "{symbol} is P's next symbol, so the match grows to {prefix}."
        : from == 0 ? "{symbol} is not P's first symbol, so still nothing has matched."
        : q > 0 ? "{symbol} cannot extend {matched}, and the longest prefix that fits is {prefix}."
                : "{symbol} cannot extend {matched}, and no shorter prefix fits.",
        values);
    if (q <= from) {
      f.ghosts = {{.shift = i - from,
                   .label = say("state {from}", values),
                   .marks = {{0, from, Tone::Known}, {from, from + 1, Tone::Differ}},
                   .name = "before"}};
      ruleOutShorter(f, input, {i - from, {i - from, i + 1}}, from + 1 - q);
    }
    f.challenge = Challenge{
        say("In state {from}, the automaton reads {read}. What is the next state?", values),
        say("Look up {entry} in the table.", values), "", [this, i](Index claimed) {
          return whyNotState(T.substr(0, i + 1).substr(std::max<Index>(0, i - m)), claimed);
        }};
  }
  void explain(Frame& f, Found found) const {
    tellMatch(f);
    f.focus = f.shift + m - 1;
    showTaken(f, f.focus, found.from, m);
    f.reason = say("State m = {m} means that the text read so far ends in all of P.", {{"m", m}});
  }

 private:
  [[nodiscard]] std::string workDone(const Counters& totals) const override {
    return say("{count:transition} and no comparisons", {{"count", totals.transitions}});
  }
  [[nodiscard]] std::string lettered(std::string_view sentence) const {
    return say(sentence, {{"q", letter("q")}, {"a", letter("a")}});
  }
  [[nodiscard]] Index stateAfter(Index i) const {
    Index q = 0;
    for (Index k = std::max<Index>(0, i + 1 - m); k <= i; ++k) q = loop_.next(q, T[k]);
    return q;
  }

  void showTaken(Frame& f, Index i, Index from, Index to) const {
    f.lit = {{&delta_, delta_.entryOf(T[i], from), Tone::Focus, T[i]}};
    if (f.graph) f.graph->taken = Edge{from, to, glyph(T[i])};
  }

  /// As in the textbook's diagram, edges back to state 0 are left out.
  [[nodiscard]] std::vector<Edge> edgesFrom(Index q, Index step) const {
    std::vector<Edge> edges;
    const SymbolView symbols = delta_.slots().keys();
    for (Index a = 0; a < std::ssize(symbols); ++a) {
      const Index to = delta_.valueAt({a, q}, step).value_or(0);
      if (to > 0) edges.push_back({q, to, glyph(symbols[a])});
    }
    return edges;
  }

  /// Shows P[0..q) and `a` over the pattern's prefix of length `state`.
  Symbols showReading(Frame& f, Index q, Symbol a, Index state) const {
    Symbols read = Symbols(part(0, q)) + a;
    showCopy(f, q + 1 - state, {});
    f.upper = {"read", read, {{q, q + 1, Tone::Focus}}};
    f.lower = Strip{"P", input.problem.pattern, {{state, m, Tone::Passed}}};
    f.tracks.clear();
    f.focus = q;
    return read;
  }

  [[nodiscard]] std::string whyNotState(SymbolView read, Index claimed) const {
    if (claimed < 0 || claimed > m) return say("The states are 0 to {m}.", {{"m", m}});
    if (read.ends_with(P.substr(0, claimed)))
      return "A longer prefix of the pattern ends what was read.";
    return say("State {q} means that what was read ends in {prefix}, but it is {read}.",
               {{"q", claimed}, {"prefix", prefix(claimed)}, {"read", quote(read)}});
  }
  void refute(Frame& f, Entry entry, Index claimed) const {
    if (entry.slot == delta_.slots().other()) {
      f.reason = "No prefix of the pattern ends in a symbol that the pattern does not have.";
      return;
    }
    const Symbol a = delta_.slots().keys()[entry.slot];
    if (claimed >= 0 && claimed <= std::min(m, entry.place + 1))
      showReading(f, entry.place, a, claimed);
    f.reason = whyNotState(Symbols(P.substr(0, entry.place)) + a, claimed);
  }

  const Automaton& loop_;
  Table& delta_;
};

/// Some edge leads back to a state other than 0 or 1.
bool fallsBackPartWay(std::span<const Step> steps) {
  Index state = 0;
  for (const Step& step : steps) {
    if (step.event != Event::Transition) continue;
    if (step.value >= 2 && step.value <= state) return true;
    state = step.value;
  }
  return false;
}

}  // namespace

Algorithm entry() {
  // A course may rename the variable a, so these words do not use it as an article.
  return {
      .id = "automaton",
      .title = "Finite automaton",
      .course = "CLRS",
      .base = 1,
      .idea = "Turn the pattern into states and edges, then follow one edge for each text symbol.",
      .how =
          "State q means that the text read so far ends in the pattern's prefix of length q, "
          "and in no longer one. δ(q, a) is the state after reading a. State m is reached at each "
          "match. The diagram leaves out the edges that lead back to state 0.",
      .cost = "(m + 1)·|Σ| table entries, then exactly n transitions and no comparisons.",
      .room = {.brackets_above = 1, .ghosts = 3, .copy = true, .alignments = 0},
      .traits = {.transitions = true},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = onceTheTextBound,
      .worth_solving = fallsBackPartWay,
      .make = makeEngine<Automaton, AutomatonNarrator>,
      .family = kAutomatonFamily,
      .listing = &listing(),
      .counters = readingCounters(),
      .tasks = readingTasks};
}

}  // namespace shiftscope::automaton
