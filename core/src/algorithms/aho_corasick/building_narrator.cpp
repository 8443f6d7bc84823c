#include "algorithms/aho_corasick/building_narrator.hpp"

#include <algorithm>

#include "shiftscope/keywords.hpp"

namespace shiftscope::aho_corasick {

BuildingNarrator::BuildingNarrator(const TrieNarrator& pictures, const AhoCorasick& loop)
    : Narrator(pictures),
      pictures_(pictures),
      trie_(loop.trie),
      fail_(loop.fail),
      typed_(pictures.keywords()) {}

void BuildingNarrator::showKeyword(Frame& f, Index keyword, Index q) const {
  const Index depth = trie_[q].depth;
  pictures_.showState(f, q);
  f.upper = {"K", typed_[keyword], {{depth, std::ssize(typed_[keyword]), Tone::Passed}}};
  pictures_.showPath(f, q, depth);
}

void BuildingNarrator::showSuffix(Frame& f, Index v, Index suffix) const {
  const Index depth = trie_[v].depth;
  pictures_.showState(f, v);
  pictures_.showPath(f, suffix, depth);
  if (suffix == 0) return;
  f.above = {{{f.shift, depth, Tone::Source},
              say("suffix “{symbols}”", {{"symbols", spell(pictures_.stringOf(suffix), 9)}})}};
  if (f.tree) f.tree->tones[suffix] = Tone::Source;
}

void BuildingNarrator::explain(Frame& f, Inserted inserted) const {
  const Index q = f.step.value;
  const bool made = trie_[q].made_at == f.step.index;
  showKeyword(f, inserted.keyword, q);
  f.upper.marks.push_back({f.focus, f.focus + 1, Tone::Focus});
  if (f.lower) f.lower->marks = {{f.focus, f.focus + 1, Tone::Focus}};
  if (f.tree) f.tree->edges[q] = Tone::Focus;
  const std::initializer_list<Named> values{{"K", quote(typed_[inserted.keyword])},
                                            {"from", trie_.parents()[q]},
                                            {"q", q},
                                            {"a", quote(pictures_.stringOf(q).back())},
                                            {"earlier", quote(typed_[trie_[q].keyword])},
                                            {"string", quote(pictures_.stringOf(q))}};
  f.headline = say(made ? "State {from} has no edge {a}, so state {q} is added."
                        : "The edge {a} already leads from state {from} to state {q}.",
                   values);
  f.reason = say(made ? "The path to state {q} spells {string}, the part of {K} inserted so far."
                      : "{K} shares its beginning {string} with {earlier}, so no state is added.",
                 values);
}

void BuildingNarrator::explain(Frame& f, Ended ended) const {
  const Index q = f.step.value;
  showKeyword(f, ended.keyword, q);
  const std::initializer_list<Named> values{{"K", quote(typed_[ended.keyword])}, {"q", q}};
  f.headline = say("{K} ends in state {q}, and goes into out[{q}].", values);
  f.reason =
      say("The double ring means that a search which reaches state {q} has just read {K}.", values);
}

void BuildingNarrator::explain(Frame& f, Shortened shortened) const {
  const auto [v, stuck] = shortened;
  const Index u = trie_.parents()[v];
  const Index last = trie_[v].depth - 1;
  pictures_.showState(f, v);
  pictures_.showPath(f, stuck, last);
  f.aside = say("state {stuck}: no edge {a}",
                {{"stuck", stuck}, {"a", spell(pictures_.stringOf(v).back())}});
  f.upper.marks.push_back({last, last + 1, Tone::Differ});
  f.lit = {{&fail_, {0, stuck}, Tone::Source, {}}, {&fail_, {0, v}, Tone::Focus, {}}};
  pictures_.lightLinks(f, u, fail_[stuck]);
  if (f.tree) f.tree->tones[stuck] = Tone::Differ;
  const std::initializer_list<Named> values{
      {"v", v},
      {"x", stuck},
      {"entry", valueOf(fail_, {0, stuck})},
      {"a", quote(pictures_.stringOf(v).back())},
      {"parent", quote(pictures_.stringOf(u))},
      {"suffix", quote(pictures_.stringOf(stuck))},
      {"longer", quote(Symbols(pictures_.stringOf(stuck)) + pictures_.stringOf(v).back())}};
  f.headline = say("For fail[{v}]: state {x} has no edge {a}, so try {entry}.", values);
  f.reason = say("The parent {parent} ends in {suffix}, but {longer} is not in the trie.", values);
}

void BuildingNarrator::explain(Frame& f, Linked linked) const {
  const Index v = f.step.entry.place;
  const Index to = f.step.value;
  const Index u = std::max<Index>(trie_.parents()[v], 0);
  showSuffix(f, v, to);
  if (v == 0) {
    f.lower.reset();
    f.headline = "fail[0] = 0: the root has no shorter suffix.";
    f.reason =
        "The other links are found breadth first, since each comes from the links of shorter "
        "strings.";
    return;
  }
  pictures_.lightLinks(f, u, linked.x);
  if (f.tree) {
    if (to > 0) f.tree->edges[to] = Tone::Source;
    f.tree->links[v] = Tone::Focus;
  }
  if (u > 0) f.lit.push_back({&fail_, {0, u}, Tone::Source, {}});
  const std::initializer_list<Named> values{{"entry", valueOf(fail_, {0, v})},
                                            {"v", v},
                                            {"u", u},
                                            {"x", linked.x},
                                            {"to", to},
                                            {"a", quote(pictures_.stringOf(v).back())},
                                            {"string", quote(pictures_.stringOf(v))},
                                            {"suffix", quote(pictures_.stringOf(to))}};
  f.headline = say(to > 0 ? "{entry}: {string} ends in {suffix}, which is state {to}."
                          : "{entry}: no shorter suffix of {string} is in the trie.",
                   values);
  if (to > 0) f.working = say("{entry}: {string} ends in {suffix}", values);
  f.reason = say(
      u == 0 ? "A single symbol has only the empty string as a shorter suffix, which is the root."
      : to > 0 && typed_.size() == 1
          ? "State {x} lies on parent {u}'s links and has an edge {a}, which gives KMP's π[{v}]."
      : to > 0 ? "The links from parent {u} lead to state {x}, whose edge {a} leads to state {to}."
               : "The links from parent {u} lead to the root, which has no edge {a}.",
      values);
}

void BuildingNarrator::explain(Frame& f, Inherited) const {
  const Index v = f.step.value;
  showSuffix(f, v, fail_[v]);
  f.lit = {{&fail_, {0, v}, Tone::Source, {}}};
  if (f.tree) {
    f.tree->links[v] = Tone::Focus;
    f.tree->inheriting = true;
  }
  const std::vector<Symbols> gained = pictures_.outputsOf(fail_[v]);
  const std::initializer_list<Named> values{{"v", v},
                                            {"from", fail_[v]},
                                            {"gained", quoteKeywords(gained, 3)},

                                            {"string", quote(pictures_.stringOf(v))},
                                            {"suffix", quote(pictures_.stringOf(fail_[v]))}};
  f.headline = say("out[{v}] gains {gained} from out[{from}].", values);
  f.reason = say("{string} ends in {suffix}, so what state {from} reports also ends in state {v}.",
                 values);
  f.working = say("out[{v}] gains {gained} from out[{from}]", values);
}

void BuildingNarrator::refute(Frame& f, Index v, Index claimed) const {
  if (claimed < 0 || claimed >= trie_.size()) {
    f.reason = say("The states are 0 to {last}.", {{"last", trie_.size() - 1}});
    return;
  }
  const SymbolView string = trie_.stringOf(v);
  const SymbolView suffix = trie_.stringOf(claimed);
  const bool shorter = trie_[claimed].depth < trie_[v].depth;
  const bool ends = string.ends_with(suffix);
  if (shorter) {
    pictures_.showPath(f, claimed, trie_[v].depth);
    for (Index j = 0; j < trie_[claimed].depth; ++j)
      f.pairs.push_back({j, j + 1, string[f.shift + j] == suffix[j] ? Tone::Equal : Tone::Differ});
  }
  if (f.tree && claimed != v) f.tree->tones[claimed] = Tone::Differ;
  f.reason =
      say(v == 0     ? "The root has no shorter string, so by convention its link leads to itself."
          : !shorter ? "State {c} is {claimed}. A link leads to a proper suffix, which is shorter "
                       "than {string}."
          : !ends    ? "State {c} is {claimed}, and {string} does not end in that."
          : claimed == 0
              ? "The root is the last resort, and {string} has a proper suffix that is in the trie."
              : "{string} does end in {claimed}, but a longer proper suffix is in the trie too.",
          {{"c", claimed},
           {"claimed", quote(pictures_.stringOf(claimed))},
           {"string", quote(pictures_.stringOf(v))}});
}

}  // namespace shiftscope::aho_corasick
