#include <algorithm>

#include "algorithms/aho_corasick/aho_corasick.hpp"
#include "algorithms/aho_corasick/building_narrator.hpp"
#include "algorithms/aho_corasick/search_narrator.hpp"
#include "algorithms/entries.hpp"
#include "narration/bookends.hpp"
#include "shiftscope/keywords.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::aho_corasick {
namespace {

/// The shifts of the leftmost matches, keyword by keyword.
std::string listByKeyword(const Frame& frame, const Trace& trace) {
  constexpr Index kMost = 20;
  constexpr std::size_t kMostKeywords = 13;
  std::vector<std::pair<Index, std::string>> shifts;
  Index listed = 0;
  const auto full = [&] { return listed == kMost || shifts.size() == kMostKeywords; };
  for (Index s = trace.matches().next(0); s != kNone && !full(); s = trace.matches().next(s + 1)) {
    for (const Occurrence& one : frame.occurrences(s, s + 1)) {
      if (one.begin != s || full()) continue;
      auto known = std::ranges::find(shifts, one.keyword, &decltype(shifts)::value_type::first);
      if (known == shifts.end()) known = shifts.emplace(known, one.keyword, "");
      known->second += (known->second.empty() ? "" : ", ") + number(s);
      ++listed;
    }
  }
  std::string list;
  for (const auto& [keyword, at] : shifts)
    list += (list.empty() ? "“" : "; “") + spell(frame.keywords[keyword], 9) + "” " + at;
  const Index more = frame.step.counters.matches - listed;
  return say(more > 0 ? "Shifts: {list}; and {more} more." : "{count|Shift|Shifts}: {list}.",
             {{"list", list}, {"more", grouped(more)}, {"count", listed}});
}

class AhoCorasickNarrator : public Narrator {
 public:
  explicit AhoCorasickNarrator(const AhoCorasick& loop)
      : Narrator(loop.input),
        loop_(loop),
        pictures_(*this, loop),
        building_(pictures_, loop),
        search_(pictures_, loop) {
    Table& fail = loop.fail;
    defineTable(fail,
                "The state of the longest proper (shorter) suffix of q's string "
                "that is in the trie. The empty one is the root, 0.");
    define(
        "goto(q, a)",
        "Where the edge a leads from state q. A state's string is what its path from the root, 0, "
        "spells.");
    define("out[q]", "The keywords that q's string ends in. Such a state has a double ring.");
    defineRule(
        "Start in state 0. For each text symbol, follow failure links until a state has an edge "
        "for it or is the root. Take the edge if there is one, and report that state's keywords.");
    fail.refute = [this](Frame& f, Entry entry, Index claimed) {
      building_.refute(f, entry.place, claimed);
    };
    fail.pose = [this](Frame& f, Entry entry) {
      f.tree =
          pictures_.treeAt(kMaxSteps, std::max(f.tables_at, loop_.fail.writtenAt({}, kMaxSteps)));
      pictures_.showState(f, entry.place);
    };
  }

  [[nodiscard]] std::vector<Variable> variables(const AhoCorasick::Setup& now) const {
    return {keywordVariable(now.keyword),
            symbolVariable(now.a),
            amount("q", now.q),
            amount("u", now.u),
            amount("v", now.v),
            amount("x", now.x),
            {"queue", now.tail == 0 ? "" : queueOf(now)}};
  }
  [[nodiscard]] std::vector<Variable> variables(const AhoCorasick::State& now) const {
    return {place("i", now.i), amount("q", now.q), keywordVariable(now.keyword)};
  }
  /// Two whole queues with an arrow between them are hard to read.
  static void depict(Frame& f, const AhoCorasick::Setup&) {
    if (Variable& queue = f.variables.back(); !queue.now.empty()) queue.value = queue.now;
  }
  void depict(Frame& f, const AhoCorasick::State& now) const {
    search_.showSearch(f, now.i, now.q, now.keyword);
  }
  void dress(Frame& f) const override {
    f.tree = pictures_.treeAt(f.step.index, f.step.index);
    f.lower.reset();
  }
  void explain(Frame& f, auto note) const { passOn(f, note, building_, search_); }

  /// Keywords have no alignment that a comparison could belong to.
  void recall(Frame&, const Trace&) const override {}

 private:
  [[nodiscard]] bool several() const { return pictures_.keywords().size() > 1; }
  void tellStart(Frame& f, const Trace& trace) const override {
    Narrator::tellStart(f, trace);
    if (!several()) return;
    f.headline = say(n == 0             ? "Prepare the keywords {all}; the text is empty."
                     : loop_.first_only ? "Find which of {all} ends first in a text of {n:symbol}."
                                        : "Find every {all} in a text of {n:symbol}.",
                     {{"all", quoteKeywords(pictures_.keywords(), 8)}, {"n", n}});
  }
  void tellBegin(Frame& f, const Trace& trace) const override {
    f.headline = "Preprocessing is done. The search starts in state 0, the root.";
    f.reason = trace.rule();
  }
  void tellEnd(Frame& f, const Trace& trace) const override {
    const Counters& totals = f.step.counters;
    Narrator::tellEnd(f, trace);
    if (!several()) return;
    f.headline = say(n == 0                ? "Done: the keywords are prepared."
                     : totals.matches == 0 ? "Done: no keyword occurs in the text."
                                           : "Done: {count|# match|# matches}.",
                     {{"count", totals.matches}});
    if (totals.matches > 0)
      f.reason = together({listByKeyword(f, trace), loop_.first_only ? whyItEnded(f, trace) : "",
                           workDone(totals)});
  }
  [[nodiscard]] std::string workDone(const Counters& totals) const override {
    return say("It took {count:transition}, failure links included.",
               {{"count", totals.transitions}});
  }
  void addSizes(Frame& f) const override { f.variables.emplace_back("n", n); }

  [[nodiscard]] Variable keywordVariable(Index keyword) const {
    if (keyword == kUnset) return {"K", ""};
    Variable variable("K", toUtf8(pictures_.keywords()[keyword]));
    variable.value = "“" + spell(pictures_.keywords()[keyword], 9) + "”";
    return variable;
  }
  static Variable symbolVariable(Index symbol) {
    if (symbol == kUnset) return {"a", ""};
    Variable variable("a", spell(static_cast<Symbol>(symbol)));
    variable.value = quote(static_cast<Symbol>(symbol));
    return variable;
  }
  [[nodiscard]] std::string queueOf(const AhoCorasick::Setup& now) const {
    constexpr Index kMost = 5;
    std::string states;
    for (Index k = now.head; k < std::min(now.tail, now.head + kMost); ++k)
      states += (states.empty() ? "" : " ") + number(loop_.order[k]);
    return "[" + states + (now.tail - now.head > kMost ? " …]" : "]");
  }

  const AhoCorasick& loop_;
  TrieNarrator pictures_;
  BuildingNarrator building_;
  SearchNarrator search_;
};

Tasks tasks(const Trace& trace) {
  const std::string words = "Name the keyword of each match. Matches at shifts: ";
  const std::vector<Symbols> keywords = keywordsOf(trace.problem());
  std::string list;
  for (const Occurrence& one : trace.occurrences(0, trace.n()))
    list += (list.empty() ? "" : ", ") +
            say("{s}\u00A0({K})", {{"s", one.begin}, {"K", spell(keywords[one.keyword])}});
  Tasks all = fillingTasks(trace);
  all.insert(
      all.begin(),
      figureTask(
          WorksheetTask::Figure::Tree,
          "Draw the trie with its failure links, and write beside each state what it reports."));
  all.push_back({.words = words + std::string(44, '_'), .answered = words + list});
  return all;
}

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
          .room = {.brackets_above = 1, .alignments = 0, .definitions = false, .height = 20},
          .traits = {.transitions = true, .keywords = true},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = usesItsLinks,
          .make = makeEngine<AhoCorasick, AhoCorasickNarrator>,
          .family = kAutomatonFamily,
          .rival = "kmp",
          .listing = &listing(),
          .counters = {{"entries written", &Counters::entries, Phase::Preprocess},
                       {"transitions", &Counters::transitions},
                       {"matches", &Counters::matches}},
          .tasks = tasks};
}

}  // namespace shiftscope::aho_corasick
