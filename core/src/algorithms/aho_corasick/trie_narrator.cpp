#include "algorithms/aho_corasick/trie_narrator.hpp"

#include "shiftscope/keywords.hpp"

namespace shiftscope::aho_corasick {

TrieNarrator::TrieNarrator(const Narrator& owner, const AhoCorasick& loop)
    : Narrator(owner), trie_(loop.trie), fail_(loop.fail), typed_(keywordsOf(input.problem)) {}

SymbolView TrieNarrator::stringOf(Index q) const {
  return SymbolView(typed_[trie_[q].keyword]).substr(0, trie_[q].depth);
}

std::vector<Symbols> TrieNarrator::outputsOf(Index q) const {
  std::vector<Symbols> keywords;
  for (const Index k : trie_.outputsOf(q)) keywords.push_back(typed_[k]);
  return keywords;
}

Tree TrieNarrator::treeAt(Index grown, Index step) const {
  const auto node = [this, grown, step](Index q) {
    const Trie::State& state = trie_[q];
    TreeNode shown{.label = q > 0 ? glyph(stringOf(q).back()) : "",
                   .link = fail_[q],
                   .own_outputs = state.ends_keyword ? 1 : 0,
                   .grown = state.made_at <= grown,
                   .linked = fail_.valueAt({0, q}, step).has_value()};
    for (const Index k : trie_.outputsOf(q)) shown.outputs.push_back(spell(typed_[k], 11));
    if (state.ended_at <= step) shown.outputs_known = shown.own_outputs;
    if (state.inherited_at > 0 && state.inherited_at <= step)
      shown.outputs_known = std::ssize(shown.outputs);
    return shown;
  };
  return {.title = "Trie", .parents = trie_.parents(), .node = node};
}

void TrieNarrator::showPath(Frame& f, Index q, Index end) const {
  const Index depth = trie_[q].depth;
  f.lower = Strip{"path", Symbols(stringOf(q)), {}};
  f.shift = end - depth;
  f.pairs = {{0, depth, Tone::Known}};
  f.aside = say(q > 0 ? "state {q}" : "state 0: the empty path", {{"q", q}});
}

void TrieNarrator::lightLinks(Frame& f, Index from, Index to) const {
  if (!f.tree) return;
  for (Index q = from; q != to; q = fail_[q]) f.tree->links[q] = Tone::Source;
}

void TrieNarrator::showState(Frame& f, Index q) const {
  showPattern(f);
  f.upper = {say(q < 100 ? "state {q}" : "{q}", {{"q", q}}), Symbols(stringOf(q)), {}};
  f.focus = trie_[q].depth - 1;
  if (!f.tree) return;
  f.tree->current = q;
  f.tree->tones[q] = Tone::Focus;
}

}  // namespace shiftscope::aho_corasick
