// Aho–Corasick is KMP on a trie of keywords: where no edge goes on, a failure link leads to the
// longest suffix that is still a path from the root.
// Invariant: q's string is the longest path of the trie that ends the text read so far.
// Cost: fewer than 2n transitions and a step for each match, however many keywords there are.
//
//   he, she, his, hers     q  0 1 2 3 4 5 6 7 8 9
//                             · h e s h e i s r s
//                       fail  0 0 0 0 1 2 0 3 0 3      "she" ends in "he": report both
#include "algorithms/aho_corasick/trie_matcher.hpp"

namespace shiftscope::aho_corasick {
namespace {

constexpr std::string_view kPreprocess = R"(
keyword   > for K in keywords
from-root |   q ← 0
symbol    >   for a in K
new       |     if goto(q, a) is empty
grow      |       goto(q, a) ← new state
descend   |     q ← goto(q, a)
end       |   add K to out[q]
root      | fail[0] ← 0, put 0 in queue
queued    > while queue is not empty
take      |   u ← take first of queue
edge      >   for a on edges from u
child     |     v ← goto(u, a), x ← fail[u]
stuck     |     while x > 0 and goto(x, a) is empty
shorten   |       x ← fail[x]
none      |     if u = 0 or goto(x, a) is empty
link-root |       fail[v] ← 0
link      |     else fail[v] ← goto(x, a)
inherit   |     add out[fail[v]] to out[v]
put       |     put v in queue
)";
constexpr std::string_view kSearch = R"(
       | q ← 0
symbol > for i ← {0|1} to {n − 1|n}
stuck  |   while q > 0 and goto(q, T[i]) is empty
fall   |     q ← fail[q]
edge   |   if goto(q, T[i]) is not empty
follow |     q ← goto(q, T[i])
output >   for K in out[q]
report |     report shift i − len(K){ + 1|}
)";

const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

class AhoCorasick : public TrieMatcher {
 public:
  using TrieMatcher::TrieMatcher;
  struct Setup {
    Index keyword = kUnset;
    Index a = kUnset;
    Index q = kUnset;
    Index u = kUnset;
    Index v = kUnset;
    Index x = kUnset;
    /// The queue is this part of `order_`.
    Index head = 0;
    Index tail = 0;
  };
  struct State {
    Index i = 0;
    Index q = 0;
    Index keyword = kUnset;
  };

  void prepare(auto& rec, Setup& setup) {
    insertKeywords(rec, setup);
    auto& [keyword, a, q, u, v, x, head, tail] = setup;
    keyword = a = q = kUnset;
    order_ = {0};
    tail = 1;
    rec.write("root", fail, {0, 0}, 0, kNone, Linked{0});
    while (rec.test("queued", head < tail)) {
      u = order_[head++];
      rec.ran("take");
      for (const Index child : trie.childrenOf(u)) {
        a = trie.symbolOf(child);
        rec.test("edge", true);
        v = child;
        x = fail[u];
        rec.ran("child");
        link(rec, setup);
        order_.push_back(v);
        ++tail;
        rec.ran("put");
      }
      rec.test("edge", false);
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, q, keyword] = state; rec.turn("symbol", i < n); ++i) {
      const Index before = q;
      const std::uint16_t* const edge = trie.edgesOn(T[i]);
      while (rec.test("stuck", q > 0 && edge[q] == 0)) {
        const Index from = std::exchange(q, fail[q]);
        rec.fallBack("fall", i, fail, from, i - trie[q].depth, FellBack{});
      }
      if (edge[q] > 0) rec.ran("edge");
      q = edge[q];
      rec.transition(q > 0 ? LineLabel("follow") : "edge", i, q, i + 1 - trie[q].depth,
                     Moved{before});
      for (Index k = trie[q].output; k != kNone; k = trie.outputAfter(k)) {
        keyword = k;
        rec.test("output", true);
        rec.matchKeyword("report", k, i + 1 - std::ssize(trie.keywords()[k]), Reported{i, q});
        if (first_only) return;
      }
      rec.test("output", false);
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const Setup& now) const {
    return {keywordVariable(now.keyword),
            symbolVariable(now.a),
            amount("q", now.q),
            amount("u", now.u),
            amount("v", now.v),
            amount("x", now.x),
            {"queue", now.tail == 0 ? "" : queueOf(now)}};
  }
  [[nodiscard]] std::vector<Variable> variables(const State& now) const {
    return {place("i", now.i), amount("q", now.q), keywordVariable(now.keyword)};
  }
  /// Two whole queues with an arrow between them are hard to read.
  static void depict(Frame& f, const Setup&) {
    if (Variable& queue = f.variables.back(); !queue.now.empty()) queue.value = queue.now;
  }
  void depict(Frame& f, const State& now) const { showSearch(f, now.i, now.q, now.keyword); }

 private:
  void insertKeywords(auto& rec, Setup& setup) {
    for (Index k = 0; k < std::ssize(trie.keywords()); ++k) {
      setup.keyword = k;
      rec.test("keyword", true);
      Index& q = setup.q = 0;
      rec.ran("from-root");
      for (const Symbol a : trie.keywords()[k]) {
        setup.a = a;
        rec.test("symbol", true);
        if (rec.test("new", trie.child(q, a) == 0)) {
          rec.edge("grow", trie.grow(q, k, rec.index()), true, Inserted{k});
          q = trie.child(q, a);
          rec.ran("descend");
        } else {
          q = trie.child(q, a);
          rec.edge("descend", q, false, Inserted{k});
        }
      }
      rec.test("symbol", false);
      trie.endKeyword(q, k, rec.index());
      rec.output("end", q, Ended{k});
    }
    rec.test("keyword", false);
  }

  /// The link of v, and what comes along it.
  void link(auto& rec, Setup& setup) {
    const Index v = setup.v;
    const Symbol a = trie.symbolOf(v);
    Index& x = setup.x;
    while (rec.test("stuck", x > 0 && trie.child(x, a) == 0)) {
      const Index stuck = std::exchange(x, fail[x]);
      rec.slide("shorten", trie[x].depth, Shortened{v, stuck});
    }
    if (rec.test("none", setup.u == 0 || trie.child(x, a) == 0)) {
      rec.write("link-root", fail, {0, v}, 0, kNone, Linked{x});
    } else {
      rec.write("link", fail, {0, v}, trie.child(x, a), kNone, Linked{x});
    }
    if (trie[fail[v]].output == kNone) return rec.ran("inherit");
    trie.inherit(v, fail[v], rec.index());
    rec.output("inherit", v, Inherited{});
  }

  [[nodiscard]] std::string queueOf(const Setup& now) const {
    constexpr Index kMost = 5;
    std::string states;
    for (Index k = now.head; k < std::min(now.tail, now.head + kMost); ++k)
      states += (states.empty() ? "" : " ") + number(order_[k]);
    return "[" + states + (now.tail - now.head > kMost ? " …]" : "]");
  }

  /// The states breadth first.
  std::vector<Index> order_;
};

/// The search follows a link that does not lead to the root, and reports an inherited keyword
/// among few enough to list.
bool usesItsLinks(std::span<const Step> steps) {
  constexpr Count kMostMatches = 7;
  return std::ranges::any_of(
             steps, [](const Step& s) { return s.event == Event::Lookup && s.value > 0; }) &&
         std::ranges::any_of(steps, [](const Step& s) { return s.inset > 0; }) &&
         steps.back().counters.matches <= kMostMatches;
}

}  // namespace

Algorithm entry() {
  return {.id = "aho-corasick",
          .title = "Aho–Corasick",
          .course = "Aho and Corasick (1975)",
          .base = 1,
          .idea =
              "Put all the keywords into one trie and add failure links; then one pass over the "
              "text finds them all.",
          .how =
              "A trie is a tree in which keywords that begin alike share a path. Each state stands "
              "for the string on its path from the root. The search "
              "follows an edge for each text symbol. Where there is none, a failure link leads to "
              "the longest proper suffix of the state's string that is also in the trie, and the "
              "symbol is tried again. A state reports every keyword that its string ends in. With "
              "one keyword the links are KMP's π.",
          .cost =
              "At most m + 1 states for keywords of m symbols together, then fewer than 2n "
              "transitions however many keywords there are.",
          .room = {.brackets_above = 1},
          .traits = {.transitions = true, .keywords = true},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = usesItsLinks,
          .make = makeEngine<AhoCorasick>,
          .family = kAutomatonFamily,
          .rival = "kmp",
          .listing = &listing()};
}

}  // namespace shiftscope::aho_corasick
