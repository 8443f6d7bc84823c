#include "algorithms/aho_corasick/trie_matcher.hpp"

#include "shiftscope/keywords.hpp"

namespace shiftscope {

TrieMatcher::TrieMatcher(const Input& given)
    : Matcher(given),
      trie(given),
      fail(addTable({.id = "fail",
                     .title = given.more_patterns.empty()
                                  ? "Failure links (with one keyword, KMP's π)"
                                  : "Failure links",
                     .notation = "fail[·]",
                     .key = "q",
                     .definition = "The state of the longest proper (shorter) suffix of q's string "
                                   "that is in the trie. The empty one is the root, 0.",
                     .places = trie.capacity(),
                     .keys_nodes = true})),
      typed_(keywordsOf(given.problem)),
      longest_(std::ssize(std::ranges::max(trie.keywords(), {}, &SymbolView::size))) {
  define("goto(q, a)",
         "Where the edge a leads from state q. A state's string is what its path from the root, 0, "
         "spells.");
  define("out[q]", "The keywords that q's string ends in. Such a state has a double ring.");
  defineRule(
      "Start in state 0. For each text symbol, follow failure links until a state has an edge for "
      "it or is the root. Take the edge if there is one, and report that state's keywords.");
  fail.refute = [this](Frame& f, Entry entry, Index claimed) { refute(f, entry.place, claimed); };
  fail.pose = [this](Frame& f, Entry entry) {
    f.tree = treeAt(kMaxSteps, std::max(f.tables_at, fail.writtenAt({}, kMaxSteps)));
    showState(f, entry.place);
  };
}

void TrieMatcher::dress(Frame& f) const {
  f.tree = treeAt(f.step.index, f.step.index);
  f.lower.reset();
}

Variable TrieMatcher::keywordVariable(Index keyword) const {
  if (keyword == kUnset) return {"K", ""};
  Variable variable("K", toUtf8(typed_[keyword]));
  variable.value = "“" + spell(typed_[keyword], 9) + "”";
  return variable;
}

Variable TrieMatcher::symbolVariable(Index symbol) {
  if (symbol == kUnset) return {"a", ""};
  Variable variable("a", spell(static_cast<Symbol>(symbol)));
  variable.value = quote(static_cast<Symbol>(symbol));
  return variable;
}

SymbolView TrieMatcher::stringOf(Index q) const {
  return SymbolView(typed_[trie[q].keyword]).substr(0, trie[q].depth);
}

std::vector<Symbols> TrieMatcher::outputsOf(Index q) const {
  std::vector<Symbols> keywords;
  for (const Index k : trie.outputsOf(q)) keywords.push_back(typed_[k]);
  return keywords;
}

Tree TrieMatcher::treeAt(Index grown, Index step) const {
  const auto node = [this, grown, step](Index q) {
    const Trie::State& state = trie[q];
    TreeNode shown{.label = q > 0 ? glyph(stringOf(q).back()) : "",
                   .link = fail[q],
                   .own_outputs = state.ends_keyword ? 1 : 0,
                   .grown = state.made_at <= grown,
                   .linked = fail.valueAt({0, q}, step).has_value()};
    for (const Index k : trie.outputsOf(q)) shown.outputs.push_back(spell(typed_[k], 11));
    if (state.ended_at <= step) shown.outputs_known = shown.own_outputs;
    if (state.inherited_at > 0 && state.inherited_at <= step)
      shown.outputs_known = std::ssize(shown.outputs);
    return shown;
  };
  return {.title = "Trie", .parents = trie.parents(), .node = node};
}

void TrieMatcher::showPath(Frame& f, Index q, Index end) const {
  const Index depth = trie[q].depth;
  f.lower = Strip{"path", Symbols(stringOf(q)), {}};
  f.shift = end - depth;
  f.pairs = {{0, depth, Tone::Known}};
  f.aside = say(q > 0 ? "state {q}" : "state 0: the empty path", {{"q", q}});
  f.meanings[Tone::Known] = "the same symbols";
}

void TrieMatcher::lightLinks(Frame& f, Index from, Index to) const {
  if (!f.tree) return;
  for (Index q = from; q != to; q = fail[q]) f.tree->links[q] = Tone::Source;
}

void TrieMatcher::showState(Frame& f, Index q) const {
  showPattern(f);
  f.upper = {say(q < 100 ? "state {q}" : "{q}", {{"q", q}}), Symbols(stringOf(q)), {}};
  f.focus = trie[q].depth - 1;
  if (!f.tree) return;
  f.tree->current = q;
  f.tree->tones[q] = Tone::Focus;
}

}  // namespace shiftscope
