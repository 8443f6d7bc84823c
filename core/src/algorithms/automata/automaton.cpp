// The string-matching automaton reads each text symbol once and follows one edge.
// Invariant: the state is the length of the longest prefix of P that ends the text read so far.
// Cost: (m + 1)·|Σ| table entries, then n transitions.
#include "algorithms/matcher.hpp"

namespace shiftscope::automaton {
namespace {

constexpr std::string_view kPreprocess = R"(
reset   | x ← 0
state   > for q ← 0 to m
symbol  >   for a in Σ
next    |     if q < m and a = P[{q|q+1}]
forward |       δ(q, a) ← q + 1
start   |     else if q = 0
stay    |       δ(q, a) ← 0
copy    |     else δ(q, a) ← δ(x, a)
inner   |   if q > 0 and q < m
follow  |     x ← δ(x, P[{q|q+1}])
others  | δ(every q, other) ← 0
)";
constexpr std::string_view kSearch = R"(
           | q ← 0
symbol     > for i ← {0|1} to {n − 1|n}
transition |   q ← δ(q, T[i])
whole      |   if q = m
report     |     report shift i − m{ + 1|}
)";

const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

class Automaton : public Matcher {
 public:
  explicit Automaton(const Input& given)
      : Matcher(given),
        delta_(addTable(
            {.id = "delta",
             .title = "Transition function",
             .notation = "δ(·)",
             .key = letter("q"),
             .definition = lettered(
                 "The state after reading {a} in state {q}. Take P's first {q} symbols and add "
                 "{a}: it is the length of the longest prefix of P that this ends in."),
             .shape = TableShape::StateBySymbol,
             .places = m + 1,
             .ends_past_pattern = true})) {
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
                 "the last {q} symbols read are the first {q} of P, and state m is a match."));
    delta_.refute = [this](Frame& f, Entry entry, Index claimed) { refute(f, entry, claimed); };
  }
  struct Setup {
    Index q = kUnset;
    /// A slot of the table.
    Index a = kUnset;
    Index x = kUnset;
  };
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
  struct Found : Moved {};

  void prepare(auto& rec, Setup& setup) {
    const SymbolView symbols = delta_.slots().keys();
    auto& [q, a, x] = setup;
    x = 0;
    rec.ran("reset");
    for (q = 0; rec.test("state", q <= m); ++q) {
      for (Index slot = 0; rec.test("symbol", slot < std::ssize(symbols)); ++slot) {
        a = slot;
        if (rec.test("next", q < m && symbols[a] == P[q])) {
          rec.write("forward", delta_, {a, q}, q + 1, kNone, Filled{x});
        } else if (rec.test("start", q == 0)) {
          rec.write("stay", delta_, {a, q}, 0, kNone, Filled{x});
        } else {
          rec.write("copy", delta_, {a, q}, delta_.at({a, x}), kNone, Filled{x});
        }
      }
      if (rec.test("inner", q > 0 && q < m)) {
        x = next(x, P[q]);
        rec.ran("follow");
      }
    }
    // With an alphabet there are no other symbols.
    if (delta_.slots().headings().back().symbol) return rec.ran("others");
    rec.writeRow("others", delta_, delta_.slots().other(), std::vector<Index>(m + 1, 0), Others{});
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, q] = state; rec.turn("symbol", i < n); ++i) {
      const Index before = std::exchange(q, next(q, T[i]));
      rec.transition("transition", i, q, i + 1 - q, Moved{before});
      if (rec.test("whole", q == m)) {
        rec.match("report", Found{{before}});
        if (first_only) return;
      }
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const Setup& v) const {
    return {amount(letter("q"), v.q), symbolOf(letter("a"), delta_, v.a), amount("x", v.x)};
  }
  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return {place("i", v.i), amount(letter("q"), v.q)};
  }
  void dress(Frame& f) const override {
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
    const Index x = filled.x;
    const bool copied = q > 0 && to != q + 1;
    const std::initializer_list<Named> values{{"entry", valueOf(delta_, entry)},
                                              {"q", q},
                                              {"x", x},
                                              {"to", to},
                                              {"a", quote(a)},
                                              {"matched", prefix(q)},
                                              {"prefix", prefix(to)},
                                              {"read", quote(read)},
                                              {"rest", q > 0 ? quote(part(1, q)) : ""},
                                              {"source", valueOf(delta_, {entry.slot, x})}};
    f.headline = say(copied ? "{entry}, copied from {source}." : "{entry}.", values);
    if (to > 0) f.working = say("{entry}: {read} ends in {prefix}", values);
    if (!copied) {
      f.reason = say(to == 0  ? "In state 0 nothing has matched. {a} is not the pattern's first "
                                "symbol, so still nothing has, and the state stays 0."
                     : q == 0 ? "In state 0 nothing has matched. {a} is the pattern's first "
                                "symbol, so one symbol has, which is state 1."
                              : "State {q} means that {matched} has matched. {a} is the pattern's "
                                "next symbol, so the match grows to {prefix}, which is state {to}.",
                     values);
      return;
    }
    f.lit.push_back({&delta_, {entry.slot, x}, Tone::Source, {}});
    f.upper.marks.push_back({0, 1, Tone::Passed});
    if (q > 1) f.above = {{{1, q, Tone::Source}, say("leads to x = {x}", values)}};
    f.reason = together(
        {say(q == 1
                 ? "{a} does not continue {matched}, so no match starts at that symbol. Without it "
                   "nothing has matched, which is state x = 0, so the entry is copied from column "
                   "0."
                 : "The pattern does not go on with {a} after {matched}, so the first matched "
                   "symbol is dropped. The rest, {rest}, leads to state x = {x}, so the entry is "
                   "copied from column {x}.",
             values),
         say(to > 0 ? "{read} ends in the prefix {prefix}." : "{read} ends in no prefix.",
             values)});
  }
  void explain(Frame& f, Others) const {
    showPattern(f);
    f.tracks.clear();
    f.headline = "Every other symbol leads to state 0.";
    f.reason =
        "The loops have filled the rows of the pattern's own symbols. Any other symbol, even one "
        "that the text has, ends every partial match, so its whole row is 0.";
  }

  void explain(Frame& f, Moved moved) const {
    const Index i = f.step.i;
    const Index q = f.step.value;
    const Index from = moved.from;
    const std::initializer_list<Named> values{
        {"read", t(i)},
        {"from", from},
        {"q", q},
        {"entry", delta_.nameFor(number(from) + ", " + spell(T[i]))},
        {"matched", prefix(from)},
        {"prefix", prefix(q)},
        {"symbol", quote(T[i])}};
    f.upper.marks.push_back({i, i + 1, Tone::Focus});
    showTaken(f, i, from, q);
    f.headline = say("Read {read} in state {from}: {entry} = {q}.", values);
    const char* sentence =
        from == 0 ? "{symbol} is not the pattern's first symbol, so still nothing has matched."
                  : "{symbol} does not continue the matched {matched}, and the text read so far "
                    "ends in no prefix of the pattern.";
    if (q > from) {
      sentence =
          "{symbol} is the pattern's next symbol, so the text read so far ends in the prefix "
          "{prefix}. The state is its length, {q}.";
    } else if (q > 0) {
      sentence =
          "{symbol} does not continue the matched {matched}. The longest prefix that the text now "
          "ends in is {prefix}, so the pattern moves up to it.";
    }
    f.reason = say(sentence, values);
    if (q <= from)
      f.ghosts = {{.shift = i - from,
                   .label = say("state {from}", values),
                   .marks = {{0, from, Tone::Known}, {from, from + 1, Tone::Differ}},
                   .name = "before"}};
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
    f.reason =
        say("The state is m = {m}, so the text read so far ends in the whole pattern. It ends at "
            "T[{i}], and has {s:text symbol} to its left.",
            {{"m", m}, {"i", at(f.focus)}, {"s", f.shift}});
  }

 private:
  [[nodiscard]] std::string lettered(std::string_view sentence) const {
    return say(sentence, {{"q", letter("q")}, {"a", letter("a")}});
  }
  [[nodiscard]] Index next(Index q, Symbol a) const { return delta_.at(delta_.entryOf(a, q)); }
  [[nodiscard]] Index stateAfter(Index i) const {
    Index q = 0;
    for (Index k = std::max<Index>(0, i + 1 - m); k <= i; ++k) q = next(q, T[k]);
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
          "match. "
          "The diagram leaves out the edges that lead back to state 0.",
      .cost = "(m + 1)·|Σ| table entries, then exactly n transitions and no comparisons.",
      .room = {.brackets_above = 1, .ghosts = 1, .copy = true},
      .traits = {.transitions = true},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = onceTheTextBound,
      .worth_solving = fallsBackPartWay,
      .make = makeEngine<Automaton>,
      .family = kAutomatonFamily,
      .listing = &listing()};
}

}  // namespace shiftscope::automaton
