#include <algorithm>

#include "algorithms/entries.hpp"
#include "algorithms/trees/path_narrator.hpp"
#include "algorithms/trees/trie.hpp"
#include "narration/bookends.hpp"
#include "shiftscope/keywords.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::trees::trie {
namespace {

class KeywordTrieNarrator : public Narrator {
 public:
  explicit KeywordTrieNarrator(const KeywordTrie& loop)
      : Narrator(loop.input),
        loop_(loop),
        tree_(loop.tree),
        typed_(keywordsOf(input.problem)),
        longest_(std::ssize(std::ranges::max(typed_, {}, &Symbols::size))),
        paths_(
            *this, tree_, [this](Index k) -> SymbolView { return typed_[k]; },
            [this](Frame& f, Index k) { showKeyword(f, k, k); }) {
    defineRule(
        "From each shift, walk down from the root along the text's symbols for as long as the trie "
        "has them. Report each keyword that ends on the way; its node has a double ring.",
        "One walk down from the root tries all the keywords at a shift.");
  }

  [[nodiscard]] std::vector<Variable> variables(const KeywordTrie::Setup& now) const {
    return {paths_.stringVariable(now.string), amount("q", now.q), amount("d", now.d)};
  }
  [[nodiscard]] std::vector<Variable> variables(const KeywordTrie::State& now) const {
    return {amount("s", now.s), place("i", now.i), amount("q", now.q)};
  }
  void dress(Frame& f) const override {
    f.rows = treeAt(f.step.index, f.step.phase == Phase::Search ? std::ssize(typed_) : 0);
    f.lower.reset();
  }
  void depict(Frame& f, const KeywordTrie::State& now) const {
    const Event event = f.step.event;
    const Index reach = event == Event::Begin   ? 0
                        : event == Event::Shift ? n
                                                : now.i + (event == Event::Transition ? 0 : 1);
    f.keywords = typed_;
    f.occurrences = [this, &starts = *f.matches, s = now.s, reach = now.s == n ? 0 : reach](
                        Index begin, Index end) {
      return occurrencesIn(starts, {begin, end}, s, reach);
    };
    showWalk(f, 0, 0);
    if (event == Event::Match) showWalk(f, now.q, now.i + 1 - now.s);
    if (event == Event::Done) f.rows.value().nodes.clear();
  }
  void recall(Frame&, const Trace&) const override {}

  void explain(Frame& f, auto note) const { paths_.explain(f, note); }
  void explain(Frame& f, Ended note) const {
    showKeyword(f, note.string, note.string + 1);
    Rows& rows = f.rows.value();
    rows.head.marks = {{0, tree_[note.node].depth, Tone::Known}};
    paths_.markPath(rows, note.node, rows.head.marks.front());
    paths_.markNode(rows, note.node, Tone::Match);
    rows.depth = tree_[note.node].depth;
    f.headline =
        say("{K} ends in node {q}.", {{"K", quote(typed_[note.string])}, {"q", note.node}});
    f.reason = "The double ring tells a whole keyword from the mere beginning of one.";
  }
  void explain(Frame& f, Read note) const {
    const Index s = f.step.shift;
    const Index depth = f.step.i - s;
    const bool inside = depth < tree_[note.from].depth;
    showWalk(f, f.step.value, depth + (note.stuck ? 0 : 1));
    Rows& rows = f.rows.value();
    rows.head = {
        "T",
        Symbols(input.problem.text.view().substr(s, depth + 1)),
        {{0, depth, Tone::Known}, {depth, depth + 1, note.stuck ? Tone::Differ : Tone::Equal}}};
    if (note.stuck) {
      f.upper.marks.push_back({f.step.i, f.step.i + 1, Tone::Differ});
      paths_.markDeadEnd(rows, note.from, depth, f.step.index);
    } else {
      f.pairs.push_back(rows.head.marks.back());
      paths_.markPath(rows, f.step.value, f.pairs.back());
    }
    const std::initializer_list<Named> values{{"T", t(f.step.i)},
                                              {"q", f.step.value},
                                              {"s", s},
                                              {"read", quote(rows.head.symbols.view())}};
    f.headline = say(note.stuck ? (inside ? "{T} is not next on the edge to node {q}."
                                          : "Node {q} has no edge for {T}.")
                                : (inside ? "{T} is next on the edge to node {q}."
                                          : "{T} takes the edge to node {q}."),
                     values);
    f.reason = say(note.stuck ? "No keyword begins with {read}, so the walk from shift {s} ends."
                              : "The path spells {read}, as the text does from shift {s}.",
                   values);
    if (depth == 0) askHowFar(f);
  }
  void explain(Frame& f, Reported) const {
    const Symbols& keyword = typed_[f.step.keyword];
    f.headline = say("Match of {K} at shift {s}.", {{"K", quote(keyword)}, {"s", f.step.shift}});
    f.reason = "The walk has spelled the whole keyword, and so has reached a double ring.";
    f.lower.value().marks = {{0, std::ssize(keyword), Tone::Match}};
    f.upper.marks.push_back({f.shift, f.shift + std::ssize(keyword), Tone::Match});
  }
  void explain(Frame& f, Moved note) const {
    const Index s = f.step.shift;
    f.headline = say("The next walk starts at the root, at shift {s}.", {{"s", s}});
    f.reason =
        say(note.walked > 1 ? "The trie forgets the last walk, so {again} will be read again; "
                              "Aho–Corasick's links avoid that."
                            : "A keyword may begin at any shift, so each gets a walk.",
            {{"again",
              quote(input.problem.text.view().substr(s, std::max<Index>(note.walked - 1, 0)))}});
    if (note.walked > 1) f.upper.marks.push_back({s, s + note.walked - 1, Tone::Source});
  }

 private:
  /// The first `ended` keywords have their rings.
  [[nodiscard]] Rows treeAt(Index step, Index ended) const {
    Rows rows = paths_.treeAt(step, [this, ended](Index q, RowNode& node) {
      node.label = number(q);
      node.ends = tree_[q].ends != kNone && tree_[q].ends < ended;
    });
    rows.node_digits = std::ssize(number(tree_.size() - 1));
    rows.longest += 1;
    return rows;
  }
  void showKeyword(Frame& f, Index k, Index ended) const {
    showPattern(f);
    f.upper = {"K", typed_[k], {}};
    f.rows.emplace(treeAt(f.step.index, ended)).head = f.upper;
  }
  /// The walk from the frame's shift, `depth` symbols down the path to q.
  void showWalk(Frame& f, Index q, Index depth) const {
    f.lower = Strip{"path", Symbols(paths_.pathOf(q).substr(0, depth)), {}};
    f.pairs = {{0, depth, Tone::Known}};
    f.aside = depth == 0 ? "the root" : "";
    Rows& rows = f.rows.emplace(treeAt(f.step.index, std::ssize(typed_)));
    const Tone tone = f.step.event == Event::Match ? Tone::Match : Tone::Known;
    paths_.markPath(rows, q, {0, depth, tone});
    paths_.markNode(rows, q,
                    depth < tree_[q].depth ? Tone::Source
                    : tone == Tone::Match  ? tone
                                           : Tone::Focus);
    rows.depth = depth;
  }

  /// Calls `ending` with each keyword on the way, and returns how many symbols the trie spells.
  Index walk(Index s, const auto& ending) const {
    Index depth = 0;
    for (Index q = 0; s + depth < n && (q = loop_.follow(q, depth, T[s + depth])) > 0;) {
      if (++depth == tree_[q].depth && tree_[q].ends != kNone) ending(tree_[q].ends, s + depth);
    }
    return depth;
  }
  /// Only their starts are kept, so those are walked again. The walk from `now` has come to
  /// `reach`.
  [[nodiscard]] std::vector<Occurrence> occurrencesIn(const HitSet& starts, Span columns, Index now,
                                                      Index reach) const {
    std::vector<Occurrence> found;
    Index s = columns.begin - longest_;
    for (Index left = columns.begin < columns.end
                          ? starts.countIn(s + 1, std::min(columns.end, now + 1))
                          : 0;
         left > 0; --left) {
      s = starts.next(s + 1);
      walk(s, [&](Index keyword, Index end) {
        if (end > columns.begin && (s < now || end <= reach)) found.push_back({keyword, s, end});
      });
    }
    std::ranges::stable_sort(found, {}, &Occurrence::end);
    return found;
  }

  void askHowFar(Frame& f) const {
    const Index s = f.step.shift;
    const Index walked = walk(s, [](Index, Index) {});
    const SymbolView rest = input.problem.text.view().substr(s);
    f.challenge = {
        .prompt = say("How many text symbols does the trie spell from shift {s}?", {{"s", s}}),
        .hint = "Walk down from the root for as long as the text's symbols agree.",
        .why_not = [rest, walked](Index given) { return whyNotSpelled(rest, walked, given); },
        .number = walked,
        .pose =
            [this, s](Frame& asked) {
              asked.upper = {
                  "T", input.problem.text, {{0, s, Tone::Passed}, {s, s + 1, Tone::Focus}}};
              asked.shift = asked.focus = s;
              asked.occurrences = [](Index, Index) { return std::vector<Occurrence>{}; };
              showWalk(asked, 0, 0);
            }};
  }

  void tellStart(Frame& f, const Trace& trace) const override {
    Narrator::tellStart(f, trace);
    if (typed_.size() > 1) f.headline = whatKeywordsAreSought(trace);
  }
  void tellEnd(Frame& f, const Trace& trace) const override {
    Narrator::tellEnd(f, trace);
    if (typed_.size() > 1) f.headline = whatKeywordsWereFound(trace);
  }
  [[nodiscard]] std::string workDone(const Counters& totals) const override {
    return say("{count:transition}", {{"count", totals.transitions}});
  }
  void addSizes(Frame& f) const override {
    if (f.step.phase == Phase::Search) f.variables.emplace_back("n", n);
  }

  const KeywordTrie& loop_;
  const PathTree& tree_;
  std::vector<Symbols> typed_;
  Index longest_;
  PathNarrator paths_;
};

Bound bound(const Problem& problem) {
  return {"n·(longest + 1)",
          problem.text.size() *
              (std::ssize(std::ranges::max(keywordsOf(problem), {}, &Symbols::size)) + 1)};
}

Tasks tasks(const Trace& trace) {
  return {figureTask(WorksheetTask::Figure::Rows,
                     "Draw the trie, with a double ring where a keyword ends."),
          keywordMatchesTask(trace)};
}

/// Keywords share a beginning, and the matches are few enough to list.
bool sharesAPath(std::span<const Step> steps) {
  const Counters& totals = steps.back().counters;
  return totals.preprocessing_comparisons > 1 && totals.matches >= 2 && totals.matches <= 6;
}

}  // namespace

Algorithm entry() {
  return {.id = "trie",
          .title = "Trie",
          .course = "Fredkin (1960)",
          .idea = "Let keywords that begin alike share a path, so that one walk tries them all.",
          .how =
              "Each keyword is a path from the root, and a node stands for what its path spells. "
              "From every shift the search walks down along the text's symbols until the trie has "
              "no way on. A compressed trie joins each chain without a branch into one edge, so "
              "it has at most two nodes for a keyword. Every walk starts afresh, which is the "
              "waste that Aho–Corasick removes.",
          .cost =
              "A step for each symbol of the keywords, then from each shift at most one transition "
              "more than the longest keyword has symbols.",
          .room = {.alignments = 0, .definitions = false, .height = 20},
          .traits = {.transitions = true, .unit_shifts = true, .keywords = true},
          .best = U"bbb",
          .worst = U"aaa",
          .bound = bound,
          .worth_solving = sharesAPath,
          .make = makeEngine<KeywordTrie, KeywordTrieNarrator>,
          .family = kAutomatonFamily,
          .choices = {compressedChoice(false)},
          .rival = "aho-corasick",
          .listing = &listing(),
          .counters = {{"comparisons", &Counters::preprocessing_comparisons, Phase::Preprocess},
                       {"entries written", &Counters::entries, Phase::Preprocess},
                       {"transitions", &Counters::transitions},
                       {"matches", &Counters::matches}},
          .tasks = tasks,
          .editable = false};
}

}  // namespace shiftscope::trees::trie
