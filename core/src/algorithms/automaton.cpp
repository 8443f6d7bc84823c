// The string-matching automaton reads each text symbol once and follows one edge.
// Invariant: the state is the length of the longest prefix of P that ends the text read so far.
// Cost: (m + 1)·|Σ| table entries, then n transitions.
#include "algorithms/matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
x ← 0
for q ← 0 to m
  for each symbol a
    if q < m and a = P[{q|q+1}]
      δ(q, a) ← q + 1
    else if q = 0: δ(q, a) ← 0
    else δ(q, a) ← δ(x, a)
  if 0 < q < m: x ← δ(x, P[{q|q+1}])
δ(q, any other symbol) ← 0
)";
constexpr std::string_view kSearch = R"(
q ← 0
for i ← {0|1} to {n − 1|n}
  q ← δ(q, T[i])
  if q = m
    report shift i − m{ + 1|}
)";
enum : Line { kForward = 5, kStay = 6, kCopy = 7, kOthers = 9, kTransition = 12, kReport = 14 };

class Automaton : public Matcher {
 public:
  explicit Automaton(const Input& given)
      : Matcher(given),
        delta_(
            addTable({.id = "delta",
                      .title = "Transition function",
                      .notation = "δ(·)",
                      .key = "q",
                      .definition = "The length of the longest prefix of P that ends the first q "
                                    "symbols of P followed by this symbol.",
                      .shape = TableShape::StateBySymbol,
                      .places = m + 1})) {
    delta_.refute = [this](Frame& f, Entry entry, Index claimed) { refute(f, entry, claimed); };
  }
  struct State {
    Index i = 0;
    Index q = 0;
  };
  struct Filled {
    Index x;
  };
  struct Others {};
  struct Moved {
    Index from;
  };
  struct Found {};

  void prepare(auto& rec) {
    const SymbolView symbols = delta_.slots().keys();
    Index x = 0;  // the state that P[1..q) leads to: where to be if the first symbol is given up
    for (Index q = 0; q <= m; ++q) {
      for (Index a = 0; a < std::ssize(symbols); ++a) {
        if (q < m && symbols[a] == P[q]) {
          rec.write(kForward, delta_, {a, q}, q + 1, kNone, Filled{x});
        } else {
          rec.write(q == 0 ? kStay : kCopy, delta_, {a, q}, q == 0 ? 0 : delta_.at({a, x}), kNone,
                    Filled{x});
        }
      }
      if (q > 0 && q < m) x = delta_.at(delta_.entryOf(P[q], x));
    }
    if (!delta_.slots().headings().back().symbol) {
      rec.writeRow(kOthers, delta_, delta_.slots().other(), std::vector<Index>(m + 1, 0), Others{});
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    for (auto [i, q] = from; i < n && rec.turn(State{i, q}); ++i) {
      const Index before = q;
      q = next(q, T[i]);
      rec.transition(kTransition, i, q, i + 1 - q, Moved{before});
      if (q == m) {
        rec.match(kReport, Found{});
        if (first_only) return;
      }
    }
  }

  void dress(Frame& f) const {
    const Index read = f.step.counters.transitions;
    const Index state = f.step.phase == Phase::Search ? read - f.step.shift : 0;
    f.graph = Graph{
        m + 1, state, [this, step = f.step.index](Index q) { return edgesFrom(q, step); }, {}};
    if (f.step.event != Event::Done) f.pairs = {{0, state, Tone::Known}};
    // Drawing asks for neighbouring cells, so each state follows from the last.
    auto cell = [this, read, latest = State{kNone - 1, 0}](Index i) mutable {
      if (i >= read) return Cell{"", Tone::Empty};
      latest = {i, i == latest.i + 1 ? next(latest.q, T[i]) : stateAfter(i)};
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
    f.headline = fmt::format("{} = {}.", delta_.nameOf(entry), to);
    f.variables = {{"q", q}, {"a", spell(a)}, {"x", filled.x}};
    if (f.step.line == kForward) {
      f.reason = fmt::format("{} is the pattern's next symbol, so the match grows to {}.", quote(a),
                             prefix(to));
      return;
    }
    f.reason = to > 0 ? fmt::format("The longest prefix of the pattern that ends {} is {}.",
                                    quote(read), prefix(to))
                      : fmt::format("No prefix of the pattern ends {}.", quote(read));
    if (f.step.line != kCopy) return;
    f.lit.push_back({&delta_, {entry.slot, filled.x}, Tone::Source, {}});
    f.reason +=
        fmt::format(" It is copied from {}: without its first symbol, {} leads to state x = {}.",
                    delta_.nameOf({entry.slot, filled.x}), prefix(q), filled.x);
  }
  void explain(Frame& f, Others) const {
    showPattern(f);
    f.tracks.clear();
    f.headline = "Every other symbol leads to state 0.";
    f.reason = "No prefix of the pattern ends in a symbol that the pattern does not have.";
    f.variables = {{"states", m + 1}};
  }

  void explain(Frame& f, Moved moved) const {
    const Index i = f.step.i;
    const Index q = f.step.value;
    const std::string entry = delta_.nameFor(fmt::format("{}, {}", moved.from, spell(T[i])));
    f.upper.marks.push_back({i, i + 1, Tone::Focus});
    f.lit = {{&delta_, delta_.entryOf(T[i], moved.from), Tone::Focus, T[i]}};
    if (f.graph) f.graph->taken = Edge{moved.from, q, glyph(T[i])};
    f.headline = fmt::format("Read {} in state {}: {} = {}.", t(i), moved.from, entry, q);
    f.reason = q > 0 ? fmt::format(
                           "The text read so far ends in {}, and in no longer prefix of the "
                           "pattern. One look-up, no comparison.",
                           prefix(q))
                     : "The text read so far ends in no prefix of the pattern.";
    f.variables = {{"i", at(i)}, {"q", moved.from, q}};
    f.challenge = Challenge{
        fmt::format("In state {}, the automaton reads {}. What is the next state?", moved.from,
                    t(i)),
        fmt::format("Look up {} in the table.", entry), "", [this, i](Index claimed) {
          return whyNotState(T.substr(0, i + 1).substr(std::max<Index>(0, i - m)), claimed);
        }};
  }
  void explain(Frame& f, Found) const {
    tellMatch(f);
    f.reason = fmt::format("State {} accepts: the text read so far ends in the whole pattern.", m);
    f.variables = {{"i", at(f.shift + m - 1)}, {"q", m}, {"shift s", f.shift}};
  }

 private:
  [[nodiscard]] Index next(Index q, Symbol a) const { return delta_.at(delta_.entryOf(a, q)); }
  [[nodiscard]] Index stateAfter(Index i) const {
    Index q = 0;
    for (Index k = std::max<Index>(0, i + 1 - m); k <= i; ++k) q = next(q, T[k]);
    return q;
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
    if (claimed < 0 || claimed > m) return fmt::format("The states are 0 to {}.", m);
    if (read.ends_with(P.substr(0, claimed)))
      return "A longer prefix of the pattern ends what was read.";
    return fmt::format("State {} means that what was read ends in {}, but it is {}.", claimed,
                       prefix(claimed), quote(read));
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

Algorithm automaton() {
  return {
      .id = "automaton",
      .title = "Finite automaton",
      .course = "CLRS",
      .base = 1,
      .idea =
          "Build a table of states from the pattern, then follow one edge for each text symbol.",
      .how =
          "State q means that the text read so far ends in the pattern's prefix of length q, "
          "and in no longer one. δ(q, a) is the state after reading a. State m is a match. "
          "The diagram leaves out the edges that lead back to state 0.",
      .cost = "(m + 1)·|Σ| table entries, then exactly n transitions and no comparisons.",
      .preprocess_code = kPreprocess,
      .search_code = kSearch,
      .room = {.copy = true},
      .traits = {.transitions = true},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = onceTheTextBound,
      .worth_solving = fallsBackPartWay,
      .make = makeEngine<Automaton>};
}

}  // namespace shiftscope
