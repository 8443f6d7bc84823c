// Aho–Corasick is KMP on a trie of keywords: where no edge goes on, a failure link leads to the
// longest suffix that is still a path from the root.
// Invariant: q's string is the longest path of the trie that ends the text read so far.
// Cost: fewer than 2n transitions and a step for each match, however many keywords there are.
//
//   he, she, his, hers     q  0 1 2 3 4 5 6 7 8 9
//                             · h e s h e i s r s
//                       fail  0 0 0 0 1 2 0 3 0 3      "she" ends in "he": report both
#pragma once

#include <utility>
#include <vector>

#include "algorithms/aho_corasick/trie.hpp"
#include "algorithms/matcher.hpp"

namespace shiftscope::aho_corasick {

inline constexpr std::string_view kPreprocess = R"(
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
inline constexpr std::string_view kSearch = R"(
       | q ← 0
symbol > for i ← {0|1} to {n − 1|n}
stuck  |   while q > 0 and goto(q, T[i]) is empty
fall   |     q ← fail[q]
edge   |   if goto(q, T[i]) is not empty
follow |     q ← goto(q, T[i])
output >   for K in out[q]
report |     report shift i − len(K){ + 1|}
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

struct Inserted {
  Index keyword;
};
struct Ended {
  Index keyword;
};
/// On the way to v's link, `stuck` has no edge for v's symbol.
struct Shortened {
  Index v;
  Index stuck;
};
/// `x` is where the links from the parent have led.
struct Linked {
  Index x;
};
struct Inherited {};
struct FellBack {};
/// `before` is the state before any failure link.
struct Moved {
  Index before;
};
struct Reported {
  Index i;
  Index q;
};

class AhoCorasick : public Matcher {
 public:
  explicit AhoCorasick(const Input& given)
      : Matcher(given),
        trie(given),
        fail(addTable({.id = "fail",
                       .title = given.more_patterns.empty()
                                    ? "Failure links (with one keyword, KMP's π)"
                                    : "Failure links",
                       .notation = "fail[·]",
                       .key = "q",
                       .places = trie.capacity(),
                       .keys_nodes = true})) {}
  struct Setup {
    Index keyword = kUnset;
    Index a = kUnset;
    Index q = kUnset;
    Index u = kUnset;
    Index v = kUnset;
    Index x = kUnset;
    /// The queue is this part of `order`.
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
    order = {0};
    tail = 1;
    rec.write("root", fail, {0, 0}, 0, kNone, Linked{0});
    while (rec.test("queued", head < tail)) {
      u = order[head++];
      rec.ran("take");
      for (const Index child : trie.childrenOf(u)) {
        a = trie.symbolOf(child);
        rec.test("edge", true);
        v = child;
        x = fail[u];
        rec.ran("child");
        link(rec, setup);
        order.push_back(v);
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
      const Trie::Edges edge = trie.edgesOn(T[i]);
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

  Trie trie;
  Table& fail;
  /// The states breadth first.
  std::vector<Index> order;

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
};

}  // namespace shiftscope::aho_corasick
