#include <algorithm>

#include "algorithms/aho_corasick/aho_corasick.hpp"
#include "algorithms/aho_corasick/building_narrator.hpp"
#include "algorithms/aho_corasick/search_narrator.hpp"
#include "algorithms/entries.hpp"
#include "narration/bookends.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::aho_corasick {
namespace {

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
        "for it or is the root. Take the edge if there is one, and report that state's keywords.",
        "Each text symbol follows an edge of the trie, after failure links if no edge fits.");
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
    if (several()) f.headline = whatKeywordsAreSought(trace);
  }
  void tellBegin(Frame& f, const Trace& trace) const override {
    Narrator::tellBegin(f, trace);
    f.headline = "The search starts in state 0, the root.";
  }
  void tellEnd(Frame& f, const Trace& trace) const override {
    Narrator::tellEnd(f, trace);
    if (several()) f.headline = whatKeywordsWereFound(trace);
  }
  [[nodiscard]] std::string workDone(const Counters& totals) const override {
    return say("{count:transition}, failure links included", {{"count", totals.transitions}});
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
  Tasks all = fillingTasks(trace);
  all.insert(
      all.begin(),
      figureTask(
          WorksheetTask::Figure::Tree,
          "Draw the trie with its failure links, and write beside each state what it reports."));
  all.push_back(keywordMatchesTask(trace));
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
              "Put all keywords into one trie with failure links, so that one pass over the text "
              "finds them all.",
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
          .room = {.brackets_above = 1,
                   .ghosts = 1,
                   .alignments = 0,
                   .definitions = false,
                   .height = 20},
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
