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
  f.headline = say(made ? "Insert {K}: state {from} has no edge {a}, so state {q} is added."
                        : "Insert {K}: follow the edge {a} from state {from} to state {q}.",
                   values);
  f.reason = say(made ? "A state stands for the string on its path from the root, so state {q} is "
                        "{string}. States are numbered in the order that they are made."
                      : "The earlier keyword {earlier} also begins with {string}, so the two share "
                        "this part of the path and no state is added.",
                 values);
}

void BuildingNarrator::explain(Frame& f, Ended ended) const {
  const Index q = f.step.value;
  showKeyword(f, ended.keyword, q);
  const std::initializer_list<Named> values{
      {"K", quote(typed_[ended.keyword])}, {"q", q}, {"states", trie_.size()}};
  f.headline = say("{K} ends in state {q}, so it goes into out[{q}].", values);
  f.reason = together({say("Whenever the search reaches state {q}, it has just read {K} and "
                           "reports it. A double ring marks a state that reports.",
                           values),
                       ended.keyword + 1 == std::ssize(typed_)
                           ? say("The trie is now complete, with {states} states.", values)
                           : ""});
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
  f.meanings[Tone::Differ] = "no edge for it";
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
      {"longer", quote(Symbols(pictures_.stringOf(stuck)) + pictures_.stringOf(v).back())},
      {"shorter", quote(pictures_.stringOf(fail_[stuck]))}};
  f.headline = say("For fail[{v}]: state {x} has no edge {a}, so try {entry}.", values);
  f.reason = together({say("State {v} adds {a} to its parent, {parent}. The parent's links lead to "
                           "its suffix {suffix}, but {longer} is not in the trie.",
                           values),
                       say(fail_[stuck] > 0 ? "The next shorter suffix to try is {shorter}."
                                            : "Only the empty suffix is left to try.",
                           values)});
}

void BuildingNarrator::explain(Frame& f, Linked linked) const {
  const Index v = f.step.entry.place;
  const Index to = f.step.value;
  const Index u = std::max<Index>(trie_.parents()[v], 0);
  showSuffix(f, v, to);
  if (v == 0) {
    f.lower.reset();
    f.headline = "fail[0] = 0: the root has no shorter string to fall back to.";
    f.reason = together(
        {"The other links are found breadth first, short strings before long ones, because each "
         "comes from links of shorter strings.",
         typed_.size() == 1 ? "With one keyword the trie is a line, and the links are KMP's π."
                            : ""});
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
                                            {"suffix", quote(pictures_.stringOf(to))},
                                            {"place", at(v - 1)}};
  f.headline = say(
      to > 0 ? "{entry}: {string} ends in {suffix}, which is state {to}."
             : "{entry}: of the proper suffixes of {string}, only the empty one is in the trie.",
      values);
  if (to > 0) f.working = say("{entry}: {string} ends in {suffix}", values);
  const char* route = linked.x == fail_[u]
                          ? "The link of its parent, state {u}, leads to state {x}."
                          : "The links from its parent, state {u}, have led to state {x}.";
  f.reason = together(
      {u == 0 ? say("State {v} is a single symbol, so its only proper suffix is the empty one, "
                    "which is the root.",
                    values)
              : say(route, values),
       u == 0
           ? ""
           : say(to > 0
                     ? "That has an edge {a}, to state {to}. Longer suffixes are tried first, so "
                       "{suffix} is the longest proper one in the trie."
                     : "That is the root, and even it has no edge {a}: no keyword begins with {a}.",
                 values),
       typed_.size() == 1 ? say("With one keyword, this is KMP's π[{place}].", values) : ""});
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
                                            {"first", quote(gained.front())},
                                            {"string", quote(pictures_.stringOf(v))},
                                            {"suffix", quote(pictures_.stringOf(fail_[v]))}};
  f.headline = say("out[{v}] gains {gained} from out[{from}], along the failure link.", values);
  f.reason =
      say("{string} ends in {suffix}, so every keyword that ends in state {from} also ends in "
          "state {v}. Without this, the search would miss {first} at the end of {string}.",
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
