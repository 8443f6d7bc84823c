#include "algorithms/trees/path_narrator.hpp"

#include <algorithm>
#include <utility>

namespace shiftscope::trees {

PathNarrator::PathNarrator(const Narrator& owner, const PathTree& tree,
                           std::function<SymbolView(Index)> shown, Stage stage)
    : Narrator(owner), tree_(tree), shown_(std::move(shown)), stage_(std::move(stage)) {
  define("node",
         "A point of the tree. It stands for what its path from the root spells, and depth(q) is "
         "that string's length.");
  define("edge", worded("The symbols between two nodes. No two edges from one node start "
                        "alike«compressed:, and a chain with no branch is one edge»."));
}

Rows PathNarrator::treeAt(Index step, std::function<void(Index, RowNode&)> style) const {
  const auto row_at = [this, step, style = std::move(style)](Index r) {
    const PathTree::Lane& lane = tree_.laneIn(r);
    const Index id = tree_[lane.leaf].lane;
    Row row{.from = tree_[lane.branches_from].depth,
            .parent = id > 0 ? tree_.rowOf(lane.branches_from) : kNone};
    for (Index q = lane.leaf; q != kNone && tree_[q].lane == id; q = tree_[q].parent) {
      if (tree_[q].made_at > step) continue;
      if (row.nodes.empty()) row.symbols = pathOf(q);
      style(q, row.nodes.emplace_back(RowNode{tree_[q].depth}));
    }
    return row;
  };
  return {.count = tree_.rows(),
          .kept = tree_.rows(),
          .longest = std::ssize(std::ranges::max(tree_.strings, {}, &SymbolView::size)),
          .row = row_at,
          .branch = true,
          .in_play = {tree_.rowOf(0)}};
}

void PathNarrator::markPath(Rows& rows, Index q, Span symbols) const {
  while (symbols.begin < symbols.end) {
    const Index above = tree_.laneIn(tree_.rowOf(q)).branches_from;
    const Index from = std::max<Index>(tree_[above].depth, symbols.begin);
    if (from < symbols.end) rows.marks[tree_.rowOf(q)].push_back({from, symbols.end, symbols.tone});
    symbols.end = std::min(symbols.end, from);
    q = above;
  }
}

void PathNarrator::markNode(Rows& rows, Index q, Tone tone) const {
  rows.nodes[{tree_.rowOf(q), tree_[q].depth}] = tone;
  rows.in_play.insert(rows.in_play.begin(), tree_.rowOf(q));
}

void PathNarrator::markDeadEnd(Rows& rows, Index q, Index depth, Index step) const {
  constexpr Index kMostShown = 8;
  if (depth < tree_[q].depth) return markPath(rows, q, {depth, depth + 1, Tone::Differ});
  markNode(rows, q, Tone::Differ);
  for (const PathTree::Edge& edge :
       std::span(tree_[q].edges).first(std::min<Index>(std::ssize(tree_[q].edges), kMostShown))) {
    if (tree_[edge.to].made_at <= step) markPath(rows, edge.to, {depth, depth + 1, Tone::Differ});
  }
}

Variable PathNarrator::stringVariable(Index string) const {
  if (string == kUnset) return {"K", ""};
  Variable variable("K", spell(shown_(string)));
  variable.value = "“" + spell(shown_(string), 9) + "”";
  return variable;
}

Rows& PathNarrator::showDescent(Frame& f, Descent note, Tone tone) const {
  stage_(f, note.string);
  Rows& rows = f.rows.value();
  const Index depth = tree_[note.node].depth;
  rows.head.marks = {{0, note.from, Tone::Known}, {note.from, depth, tone}};
  for (const Span& part : rows.head.marks) markPath(rows, note.node, part);
  rows.in_play = {tree_.rowOf(tree_[note.node].parent)};
  markNode(rows, note.node, Tone::Focus);
  rows.depth = tone == Tone::Equal ? depth : note.from;
  if (note.from == 0 && note.string > 0) ask(f, note.string);
  return rows;
}

void PathNarrator::explain(Frame& f, Followed note) const {
  showDescent(f, note, Tone::Equal);
  const std::initializer_list<Named> values{{"K", quote(shown_(note.string))},
                                            {"label", quote(pathOf(note.node).substr(note.from))},
                                            {"path", quote(pathOf(note.node))}};
  f.headline = say("{K} follows the edge {label}.", values);
  f.reason = say("An earlier string began with {path} too, so both share that path.", values);
}

void PathNarrator::explain(Frame& f, Split note) const {
  Rows& rows = showDescent(f, note, Tone::Equal);
  const SymbolView string = shown_(note.string);
  const Index depth = tree_[note.node].depth;
  const bool ends = depth == std::ssize(string);
  if (!ends) {
    rows.head.marks.push_back({depth, depth + 1, Tone::Differ});
    rows.marks[tree_.rowOf(note.node)].push_back(rows.head.marks.back());
  }
  f.headline = say("A new node splits an edge after {path}.", {{"path", quote(pathOf(note.node))}});
  f.reason =
      say(ends ? "{K} ends inside the edge, and needs a node to end in."
               : "{K} goes on with {own} where the edge has {other}, so the two paths part here.",
          {{"K", quote(string)},
           {"own", quote(string.substr(depth, 1))},
           {"other", quote(shown_(tree_[note.node].string)[depth])}});
}

void PathNarrator::explain(Frame& f, Grown note) const {
  showDescent(f, note, Tone::Focus);
  const SymbolView string = shown_(note.string);
  const std::initializer_list<Named> values{{"K", quote(string)},
                                            {"label", quote(pathOf(note.node).substr(note.from))},
                                            {"first", quote(string[note.from])},
                                            {"path", quote(string.substr(0, note.from))}};
  f.headline = say("{K} gets the new edge {label}.", values);
  f.reason = say(note.from == 0
                     ? "No edge from the root started with {first}, so nothing is shared."
                     : "No edge after {path} started with {first}, so the path goes its own way.",
                 values);
}

void PathNarrator::showInserted(Frame& f, Descent note) const {
  note.from = tree_.known[note.string];
  showDescent(f, note, Tone::Focus);
  if (note.string > 0) ask(f, note.string);
  f.headline = say("{K} is inserted.", {{"K", quote(shown_(note.string))}});
  f.reason =
      say("The tree already spelled {count:symbol}, and the rest is new.", {{"count", note.from}});
}

void PathNarrator::ask(Frame& f, Index string) const {
  const SymbolView symbols = shown_(string);
  const Index known = tree_.known[string];
  f.working = say("{K} shares {count:symbol}", {{"K", quote(symbols)}, {"count", known}});
  f.challenge = {
      .prompt =
          say("{K} is inserted next. How many of its first symbols does the tree already spell?",
              {{"K", quote(symbols)}}),
      .hint = "Walk down from the root for as long as the symbols agree.",
      .why_not = [symbols, known](Index given) { return whyNotSpelled(symbols, known, given); },
      .number = known,
      .pose = [this, string](Frame& asked) { stage_(asked, string); }};
}

std::string whyNotSpelled(SymbolView symbols, Index spelled, Index given) {
  if (given < 0 || given > std::ssize(symbols))
    return say("{all} has {count:symbol}.",
               {{"all", quote(symbols)}, {"count", std::ssize(symbols)}});
  return say(
      given < spelled ? "A path goes on further: the tree spells {more}."
                      : "No path from the root spells {given}.",
      {{"more", quote(symbols.substr(0, given + 1))}, {"given", quote(symbols.substr(0, given))}});
}

Choice compressedChoice(bool usual) {
  return {.name = "compressed",
          .title = "Join chains into one edge",
          .help = "Join a tree's chains into single edges: off for a trie, on for a suffix tree",
          .kind = Choice::Kind::Flag,
          .values = {{kOff, "", "Each edge has one symbol."},
                     {kOn, "", "A chain with no branch is one edge."}},
          .usual = usual ? kOn : ""};
}

}  // namespace shiftscope::trees
