#include "algorithms/indexes/index_narrator.hpp"
#include "algorithms/trees/path_narrator.hpp"
#include "algorithms/trees/suffix_tree.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::trees::suffix_tree {
namespace {

class SuffixTreeNarrator : public indexes::IndexNarrator {
 public:
  explicit SuffixTreeNarrator(const SuffixTree& loop)
      : IndexNarrator(loop),
        loop_(loop),
        tree_(loop.tree),
        paths_(
            *this, tree_, [this](Index i) { return loop_.text.from(i); },
            [this](Frame& f, Index i) { showSuffix(f, i); }) {
    define("leaf", "The end of a suffix's path, with the place where that suffix starts.");
    defineRule("Spell P down from the root. If that can be done, each leaf below is a match.",
               "Every match begins a suffix, and so spells P down from the root.");
  }

  [[nodiscard]] std::vector<Variable> variables(const SuffixTree::Setup& now) const {
    return {paths_.stringVariable(now.string), nodeVariable(now.q), amount("d", now.d),
            place("r", now.r)};
  }
  [[nodiscard]] std::vector<Variable> variables(const SuffixTree::State& now) const {
    return {row("j", now.j), nodeVariable(now.q), row("r", now.r)};
  }
  void depict(Frame& f, const SuffixTree::State& now) const {
    if (now.begin != kNone) showFound(f, now.begin, now.end);
    if (now.begin == kNone) f.aside = f.step.event == Event::Done ? "no row" : "the root";
    if (now.j > 0 || f.step.event != Event::Done) showWalk(f, now.q, now.j);
  }

  using IndexNarrator::explain;
  void explain(Frame& f, Followed note) const { paths_.explain(f, note); }
  void explain(Frame& f, Split note) const { paths_.explain(f, note); }
  void explain(Frame& f, Grown note) const { paths_.explain(f, note); }
  void explain(Frame& f, Inserted note) const { paths_.showInserted(f, note); }
  void explain(Frame& f, indexes::Reported note) const {
    IndexNarrator::explain(f, note);
    rowsOf(f).marks[note.row].pop_back();
    rowsOf(f).nodes[{note.row, loop_.rows - f.step.reported()}] = Tone::Match;
    if (loop_.first_only) return;
    f.reason =
        say("The path to leaf {i} runs through all of P, so suffix {i} begins with P, after "
            "{s:text symbol}.",
            {{"i", at(f.step.reported())}, {"s", f.step.reported()}});
  }
  void explain(Frame& f, ReadOff) const {
    const Index r = f.step.entry.place;
    const Index leaf = tree_.laneIn(r).leaf;
    paths_.markPath(rowsOf(f), leaf, {0, tree_[leaf].depth, Tone::Source});
    paths_.markNode(rowsOf(f), leaf, Tone::Focus);
    f.upper.marks.push_back({f.step.value, loop_.rows, Tone::Source});
    lookAt(f, f.step.value);
    f.headline = valueOf(loop_.sa, {0, r}) + ".";
    f.reason =
        say("Each node's edges are in order, so the leaves are too, and {suffix} comes "
            "{first|first|next}.",
            {{"suffix", quoteSuffix(f.step.value)}, {"first", r + 1}});
  }
  static void explain(Frame& f, AllReadOff) {
    f.headline = "The leaves, from the top down, are the suffix array.";
    f.reason = "Each node's edges are in order, so the suffixes at the leaves are too.";
  }
  void explain(Frame& f, Walked note) const {
    const Step& step = f.step;
    const bool inside = step.event == Event::Compare;
    const Index q = inside ? note.from : step.value;
    const Index j = step.counters.tests() - 1;
    const Span next{j, j + 1, note.stuck ? Tone::Differ : Tone::Equal};
    Rows& rows = showIndex(f);
    const auto [begin, end] = tree_.leavesOf(q);
    showBand(f, begin, note.stuck ? begin : end, 0);
    if (note.stuck) rows.band = {};
    showWalk(f, q, j);
    rows.head.marks.push_back(next);
    // An edge's symbols are read where the text has them.
    if (inside) lookAt(f, step.i - j, j);
    note.stuck ? paths_.markDeadEnd(rows, q, j, step.index) : paths_.markPath(rows, q, next);
    const std::initializer_list<Named> values{
        {"P", say("P[{j}] = {symbol}", {{"j", at(j)}, {"symbol", quote(P[j])}})},
        {"edge", inside ? quoteSuffix(step.i, 1) : ""},
        {"read", quote(P.substr(0, j + 1))},
        {"count", end - begin}};
    f.headline = say(
        inside
            ? (note.stuck ? "{P} differs from the edge's {edge}." : "{P} equals the edge's {edge}.")
            : (note.stuck ? "No edge from here starts with {P}." : "{P} picks the edge to follow."),
        values);
    f.reason = say(note.stuck ? "No path spells {read}, so no suffix begins with P."
                              : "{count|# leaf lies|# leaves lie} further on, one for each place "
                                "where the text has {read}.",
                   values);
    if (j == 0) askHowMany(f);
  }
  void explain(Frame& f, Collected) const {
    f.headline = say("P is spelled, and {count|# leaf lies|# leaves lie} further on.",
                     {{"count", f.step.value}});
    f.reason = "Each is the end of a suffix that begins with P, and no other suffix does.";
    Rows& rows = rowsOf(f);
    constexpr Index kMostLit = 200;
    for (Index r = rows.band.begin; r < std::min(rows.band.end, rows.band.begin + kMostLit); ++r)
      rows.nodes[{r, loop_.rows - loop_.sa[r]}] = Tone::Focus;
  }

  [[nodiscard]] std::vector<Fact> facts(const Trace&) const override {
    if (!loop_.in_full) return {};
    std::vector<std::string> labels;
    for (Index q = 1; q < tree_.size(); ++q)
      labels.push_back(toUtf8(paths_.pathOf(q).substr(tree_[tree_[q].parent].depth)));
    return {{"edges", std::move(labels)}};
  }

 private:
  /// At `kNone` the tree is whole, and its leaves are to be named.
  [[nodiscard]] Rows picture(Index step) const override {
    Rows rows =
        paths_.treeAt(step == kNone ? kMaxSteps : step, [this, step](Index q, RowNode& node) {
          if (tree_[q].ends != kNone && step != kNone) node.label = number(at(tree_[q].ends));
        });
    rows.longest = std::max(rows.longest, m);
    rows.key = "r";
    rows.before = sortedRows().before;
    rows.note_symbols = 7 + digits();
    return rows;
  }
  [[nodiscard]] Variable nodeVariable(Index q) const {
    Variable node("q", q == kUnset ? "" : q == 0 ? "root" : "“" + spell(paths_.pathOf(q), 9) + "”");
    node.wide = true;
    return node;
  }
  void showSuffix(Frame& f, Index i) const {
    showIndex(f).head = {"K", Symbols(loop_.text.from(i)), {}};
    f.upper.marks = {{0, i, Tone::Passed}};
    lookAt(f, i);
  }
  /// The pattern's first `depth` symbols are spelled, on the path to q.
  void showWalk(Frame& f, Index q, Index depth) const {
    Rows& rows = rowsOf(f);
    rows.agreed = 0;
    rows.head.marks = {{0, depth, Tone::Known}};
    paths_.markPath(rows, q, rows.head.marks.front());
    paths_.markNode(rows, q, Tone::Source);
    rows.depth = depth;
  }
  void askHowMany(Frame& f) const {
    Index count = 0;
    Index q = 0;
    Index j = 0;
    for (; j < m && (j < tree_[q].depth ? tree_.symbolAt(q, j) == loop_.text.pattern[j]
                                        : (q = tree_.child(q, loop_.text.pattern[j])) > 0);)
      ++j;
    if (j == m) count = tree_.leavesOf(q).second - tree_.leavesOf(q).first;
    f.challenge = {
        .prompt = "Spell P down from the root. How many leaves lie further on?",
        .hint =
            "Follow the edge that starts with P's next symbol. If P cannot be spelled, the answer "
            "is 0.",
        .why_not =
            [this, count, j](Index given) {
              return say(
                  count == 0 ? "No path from the root spells {read}."
                  : given > count
                      ? "Only the leaves whose path runs through all of P count."
                      : "Every leaf counts whose path runs through P, however far on it lies.",
                  {{"read", quote(P.substr(0, j + 1))}});
            },
        .number = count,
        .pose = [this](Frame& asked) { showIndex(asked); }};
  }

  const SuffixTree& loop_;
  const PathTree& tree_;
  PathNarrator paths_;
};

Tasks tasks(const Trace& trace) {
  return indexes::indexTasks(
      trace, "Draw the tree with each node's edges in order, and read sa off its leaves.");
}

void adapt(const Problem& problem, Wording& wording) {
  if (chosen(problem, "compressed") == kOn) return;
  wording.title = "Suffix trie";
  wording.cost = "Up to n²/2 nodes, built once; then at most m transitions for each pattern.";
}

}  // namespace

Algorithm entry() {
  return {
      .id = "suffix-tree",
      .title = "Suffix tree",
      .course = "Weiner (1973)",
      .idea =
          "Put all the text's suffixes into one tree, so that any pattern is a walk from the root.",
      .how =
          "The suffixes are inserted one by one, the longest first. Each follows the tree for as "
          "long as it agrees, splits an edge if it parts inside one, and ends in a leaf of its "
          "own, thanks to the end mark. Every piece of the text begins a suffix, so it can be "
          "spelled from the root, and the leaves further on say where it occurs. The leaves in "
          "order are the suffix array. Ukkonen's method builds the same tree in linear time.",
      .cost =
          "At most 2n nodes, built once in O(n²) at worst; then at most m steps for each pattern.",
      .room = indexes::kIndexRoom,
      .traits = {.indexes = true},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = onceThePatternBound,
      .worth_solving = indexes::findsAFew,
      .make = makeEngine<SuffixTree, SuffixTreeNarrator>,
      .family = kIndexFamily,
      .choices = {compressedChoice(true)},
      .adapt = adapt,
      .rival = "kmp",
      .listing = &listing(),
      .counters = {{"comparisons", &Counters::preprocessing_comparisons, Phase::Preprocess},
                   {"entries written", &Counters::entries, Phase::Preprocess},
                   {"comparisons", &Counters::comparisons},
                   {"transitions", &Counters::transitions},
                   {"matches", &Counters::matches}},
      .tasks = tasks,
      .longest_text =
          [](const Problem& problem) {
            return chosen(problem, "compressed") == kOn ? kLongestText : kLongestUncompressed;
          },
      .editable = false};
}

}  // namespace shiftscope::trees::suffix_tree
