// The string-matching automaton reads each text symbol once and follows one edge.
// Invariant: the state is the length of the longest prefix of P that ends the text read so far.
// Cost: (m + 1)·|Σ| table entries, then n transitions.
#pragma once

#include <utility>
#include <vector>

#include "algorithms/matcher.hpp"
#include "words/wording.hpp"

namespace shiftscope::automaton {

inline constexpr std::string_view kPreprocess = R"(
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
inline constexpr std::string_view kSearch = R"(
           | q ← 0
symbol     > for i ← {0|1} to {n − 1|n}
transition |   q ← δ(q, T[i])
whole      |   if q = m
report     |     report shift i − m{ + 1|}
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

struct Filled {
  Index x;
};
struct Others {};
struct Moved {
  Index from;
};
struct Found : Moved {};

class Automaton : public Matcher {
 public:
  explicit Automaton(const Input& given)
      : Matcher(given),
        delta(addTable({.id = "delta",
                        .title = "Transition function",
                        .notation = "δ(·)",
                        .key = withNames("q", given.problem),
                        .shape = TableShape::StateBySymbol,
                        .places = m + 1,
                        .ends_past_pattern = true})) {}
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

  void prepare(auto& rec, Setup& setup) {
    const SymbolView symbols = delta.slots().keys();
    auto& [q, a, x] = setup;
    x = 0;
    rec.ran("reset");
    for (q = 0; rec.test("state", q <= m); ++q) {
      for (Index slot = 0; rec.test("symbol", slot < std::ssize(symbols)); ++slot) {
        a = slot;
        if (rec.test("next", q < m && symbols[a] == P[q])) {
          rec.write("forward", delta, {a, q}, q + 1, kNone, Filled{x});
        } else if (rec.test("start", q == 0)) {
          rec.write("stay", delta, {a, q}, 0, kNone, Filled{x});
        } else {
          rec.write("copy", delta, {a, q}, delta.at({a, x}), kNone, Filled{x});
        }
      }
      if (rec.test("inner", q > 0 && q < m)) {
        x = next(x, P[q]);
        rec.ran("follow");
      }
    }
    // With an alphabet there are no other symbols.
    if (delta.slots().headings().back().symbol) return rec.ran("others");
    rec.writeRow("others", delta, delta.slots().other(), std::vector<Index>(m + 1, 0), Others{});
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

  [[nodiscard]] Index next(Index q, Symbol a) const { return delta.at(delta.entryOf(a, q)); }

  Table& delta;
};

}  // namespace shiftscope::automaton
