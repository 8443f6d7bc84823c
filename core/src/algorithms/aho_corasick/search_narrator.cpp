#include "algorithms/aho_corasick/search_narrator.hpp"

#include <algorithm>
#include <utility>

#include "shiftscope/keywords.hpp"

namespace shiftscope::aho_corasick {

SearchNarrator::SearchNarrator(const TrieNarrator& pictures, const AhoCorasick& loop)
    : Narrator(pictures),
      pictures_(pictures),
      trie_(loop.trie),
      fail_(loop.fail),
      typed_(pictures.keywords()),
      longest_(std::ssize(std::ranges::max(trie_.keywords(), {}, &SymbolView::size))) {}

Index SearchNarrator::next(Index q, Symbol a) const {
  while (q > 0 && trie_.child(q, a) == 0) q = fail_[q];
  return trie_.child(q, a);
}

Index SearchNarrator::stateAfter(Index i) const {
  Index q = 0;
  for (Index k = std::max<Index>(0, i + 1 - longest_); k <= i; ++k) q = next(q, T[k]);
  return q;
}

std::vector<Occurrence> SearchNarrator::occurrencesIn(Span columns, Index read,
                                                      Index latest) const {
  // Only their starts are kept, so the automaton runs over these columns again.
  std::vector<Occurrence> found;
  if (columns.begin >= std::min(read, columns.end)) return found;
  Index q = stateAfter(columns.begin - 1);
  for (Index i = columns.begin; i < read && i - trie_[q].depth < columns.end; ++i) {
    q = next(q, T[i]);
    if (i + 1 == read && latest == kNone) break;
    for (Index k = trie_[q].output; k != kNone; k = trie_.outputAfter(k)) {
      const Index shift = i + 1 - std::ssize(typed_[k]);
      const bool last = i + 1 == read && k == latest;
      if (shift < columns.end) found.push_back({.keyword = k, .begin = shift, .end = i + 1});
      if (last) break;
    }
  }
  return found;
}

void SearchNarrator::showSearch(Frame& f, Index i, Index q, Index keyword) const {
  const Event event = f.step.event;
  const bool consumed = event != Event::Lookup && event != Event::Begin;
  const Index read = std::min(i + (consumed ? 1 : 0), n);
  // On the step that reads a symbol, nothing that ends there has been reported yet.
  const Index latest = event == Event::Transition ? kNone : keyword;
  f.keywords = typed_;
  f.occurrences = [this, read, latest](Index begin, Index end) {
    return occurrencesIn({std::max<Index>(begin, 0), end}, read, latest);
  };
  // Drawing asks for neighbouring cells, so each state follows from the last.
  auto cell = [this, read, lit = event == Event::Transition || event == Event::Match,
               known = kNone - 1, state = Index{0}](Index column) mutable {
    if (column >= read) return Cell{"", Tone::Empty};
    state =
        column == std::exchange(known, column) + 1 ? next(state, T[column]) : stateAfter(column);
    if (trie_[state].output != kNone) return Cell{number(state), Tone::Match};
    return Cell{number(state), lit && column + 1 == read ? Tone::Focus : Tone::Plain};
  };
  f.tracks = {{"state", n, cell, false, std::ssize(number(trie_.size() - 1))}};
  pictures_.showPath(f, q, read);
  if (event == Event::Done) f.pairs.clear();
  if (!f.tree) return;
  f.tree->current = q;
  if (event != Event::Done) f.tree->tones[q] = event == Event::Match ? Tone::Match : Tone::Focus;
}

void SearchNarrator::showLeft(Frame& f, Index q, Index i, bool stuck) const {
  const Index depth = trie_[q].depth;
  f.ghosts = {{.shift = i - depth,
               .label = say(stuck ? "✗ state {q}: no edge" : "state {q}", {{"q", q}}),
               .marks = {{0, depth, Tone::Known}, {depth, depth + 1, Tone::Differ}},
               .name = "before",
               .symbols = Symbols(pictures_.stringOf(q))
                              .append(input.problem.text.view().substr(i, stuck ? 1 : 0))}};
  if (f.tree) f.tree->tones.try_emplace(q, stuck ? Tone::Differ : Tone::Source);
}

void SearchNarrator::explain(Frame& f, FellBack) const {
  const Index i = f.step.i;
  const Index from = f.step.entry.place;
  const Index to = f.step.value;
  f.upper.marks.push_back({i, i + 1, Tone::Differ});
  showLeft(f, from, i, true);
  if (f.tree) {
    f.tree->tones[from] = Tone::Differ;
    f.tree->links[from] = Tone::Focus;
  }
  const Symbol symbol = input.problem.text.view()[i];
  const std::initializer_list<Named> values{{"from", from},
                                            {"entry", valueOf(fail_, f.step.entry)},
                                            {"a", quote(symbol)},
                                            {"string", quote(pictures_.stringOf(from))},
                                            {"suffix", quote(pictures_.stringOf(to))}};
  f.headline = say("State {from} has no edge {a}, so fall back to {entry}.", values);
  f.reason = say(
      to > 0 ? "{suffix} is the longest proper suffix of {string} in the trie, and stays matched."
             : "No shorter suffix of {string} is in the trie, so nothing stays matched.",
      values);
}

void SearchNarrator::explain(Frame& f, Moved moved) const {
  const Index i = f.step.i;
  const Index q = f.step.value;
  const Index from = std::max<Index>(trie_.parents()[q], 0);
  f.upper.marks.push_back({i, i + 1, Tone::Focus});
  if (q > 0) f.pairs.push_back({trie_[q].depth - 1, trie_[q].depth, Tone::Equal});
  pictures_.lightLinks(f, moved.before, from);
  if (f.tree && q > 0) f.tree->edges[q] = Tone::Focus;
  if (moved.before > 0) showLeft(f, moved.before, i, from != moved.before);
  if (f.tree) f.tree->tones.try_emplace(from, Tone::Source);
  const std::initializer_list<Named> values{{"read", t(i)},
                                            {"from", from},
                                            {"before", moved.before},
                                            {"q", q},
                                            {"a", quote(input.problem.text.view()[i])},
                                            {"string", quote(pictures_.stringOf(q))}};
  f.headline = say(q > 0 ? "{read} leads from state {from} to state {q}."
                         : "The root has no edge for {read}, so the state stays 0.",
                   values);
  f.reason =
      say(q == 0 ? "No keyword begins with {a}, so the search goes on to the next symbol."
          : from != moved.before
              ? "State {before} had no edge {a}, so failure links first led to state {from}."
              : "State {q} is {string}, the longest path of the trie that the text now ends in.",
          values);
  if (from != moved.before && from > 0)
    f.working = say("{read}: from state {before} back to {from}, then on to {q}", values);
  f.challenge = Challenge{
      say("In state {before}, the search reads {read}. Which state does that lead to?", values),
      say("Follow failure links until a state has an edge {a} or is the root. Then take the edge, "
          "if there is one.",
          values),
      "", [this, i, moved](Index claimed) { return whyNotState(i, moved.before, claimed); }};
}

void SearchNarrator::explain(Frame& f, Reported reported) const {
  const auto [i, q] = reported;
  const Index s = f.step.reported();
  const Index length = i + 1 - s;
  f.focus = i;
  f.upper.marks.push_back({s, i + 1, Tone::Match});
  if (f.lower) f.lower->marks = {{f.step.inset, trie_[q].depth, Tone::Match}};
  Index owner = q;
  while (trie_[owner].depth > length) owner = fail_[owner];
  pictures_.lightLinks(f, q, owner);
  if (f.tree && owner != q) f.tree->tones[owner] = Tone::Source;
  const std::initializer_list<Named> values{
      {"K", quote(typed_[f.step.keyword])},    {"s", s}, {"q", q}, {"owner", owner}, {"i", at(i)},
      {"string", quote(pictures_.stringOf(q))}};
  f.headline = say("Match: {K} at shift {s}.", values);
  f.reason = say(owner == q ? "The path to state {q} spells this keyword, which ends at T[{i}]."
                            : "State {q} is {string}, which ends in {K}, inherited from state "
                              "{owner} along the failure links.",
                 values);
  if (f.step.keyword != trie_[q].output) return;
  f.challenge = Challenge{
      .prompt = say("The search has reached state {q} at T[{i}]. Which keywords end here?", values),
      .hint =
          "The state's own keyword, if it has one, and those of the states that its failure links "
          "lead to. Put commas between them.",
      .keywords = pictures_.outputsOf(q),
      .why_not_these = [this, state = q](const std::vector<Symbols>& claimed) {
        return whyNotOutputs(state, claimed);
      }};
}

std::string SearchNarrator::whyNotState(Index i, Index before, Index claimed) const {
  if (claimed < 0 || claimed >= trie_.size())
    return say("The states are 0 to {last}.", {{"last", trie_.size() - 1}});
  const SymbolView read = T.substr(0, i + 1);
  const SymbolView string = trie_.stringOf(claimed);
  bool on_the_way = false;
  for (Index q = before; q > 0 && trie_.child(q, T[i]) == 0; q = fail_[q])
    on_the_way |= fail_[q] == claimed;
  const Index tail = std::min<Index>(i + 1, std::ssize(string));
  return say(
      on_the_way
          ? "A failure link does lead there, but {symbol} is still to be read from that state."
      : read.ends_with(string)
          ? "A longer path of the trie ends the text read so far."
          : "State {c} means that the text read ends in {claimed}, but it ends in {tail}.",
      {{"c", claimed},
       {"symbol", t(i)},
       {"claimed", quote(pictures_.stringOf(claimed))},
       {"tail", quote(input.problem.text.view().substr(i + 1 - tail, tail))}});
}

std::string SearchNarrator::whyNotOutputs(Index q, const std::vector<Symbols>& claimed) const {
  const std::vector<Symbols> right = pictures_.outputsOf(q);
  for (const Symbols& keyword : claimed) {
    if (std::ranges::count(right, keyword) > 0) continue;
    return say(std::ranges::count(typed_, keyword) == 0
                   ? "{K} is not one of the keywords."
                   : "State {q} is {string}, and that does not end in {K}.",
               {{"K", quote(keyword)}, {"q", q}, {"string", quote(pictures_.stringOf(q))}});
  }
  return say(
      "{string} ends in {missing|another keyword|# more keywords} too. Follow the failure links "
      "from state {q}.",
      {{"string", quote(pictures_.stringOf(q))},
       {"missing", std::ssize(right) - std::ssize(claimed)},
       {"q", q}});
}

}  // namespace shiftscope::aho_corasick
