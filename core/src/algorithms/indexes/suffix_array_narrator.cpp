#include <bit>

#include "algorithms/indexes/sorting_narrator.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::indexes::suffix_array {
namespace {

class SuffixArrayNarrator : public SortingNarrator {
 public:
  explicit SuffixArrayNarrator(const SuffixArray& given) : SortingNarrator(given) {
    defineRule(
        "Halve the rows from lo up to, but not including, hi. One search finds the first row that "
        "does not sort before P, and a second the first after that which P does not begin.",
        "Suffixes that begin with P are neighbours, so two binary searches find all of them.");
  }

  [[nodiscard]] std::vector<Variable> variables(const SuffixArray::Setup& now) const {
    return {amount("k", now.k), place("i", now.i), place("r", now.r), place("j", now.j),
            amount("h", now.h)};
  }
  [[nodiscard]] std::vector<Variable> variables(const SuffixArray::State& now) const {
    return {row("lo", now.lo), row("hi", now.hi), row("mid", now.mid), row("first", now.first),
            row("r", now.r)};
  }
  void depict(Frame& f, const SuffixArray::State& now) const {
    const bool found = now.first != kNone && now.lo == now.hi;
    showRange(f, now.lo, now.hi);
    if (now.first != kNone) addNote(rowsOf(f), now.first, "first");
    if (!found && now.first != kNone) rowsOf(f).former = {now.first, now.lo};
    if (found) showFound(f, now.first, now.lo);
    if (found && f.step.event != Event::Narrow) rowsOf(f).notes.clear();
    if (f.step.event != Event::Done) hideLengths(rowsOf(f));
    if (found || now.mid == kNone || (f.step.event == Event::Narrow && f.step.line == restart_))
      return;
    addNote(rowsOf(f), now.mid, "mid");
    rowsOf(f).in_play.insert(rowsOf(f).in_play.begin(), now.mid);
    lookAt(f, loop.sa[now.mid]);
  }

  using SortingNarrator::explain;
  void explain(Frame& f, Probed) const {
    const Span band = rowsOf(f).band;
    const bool alone = band.end == band.begin + 1;
    f.headline = say(
        alone ? "Only row {mid} is left to test." : "The middle is row ⌊({lo} + {hi})/2⌋ = {mid}.",
        {{"lo", at(band.begin)}, {"hi", at(band.end)}, {"mid", at(f.step.entry.place)}});
    f.reason = say(
        alone ? "P is compared with suffix {i}, from the left."
              : "The rows are sorted, so comparing P with suffix {i} alone settles half of them.",
        {{"i", at(f.step.value)}});
  }
  void explain(Frame& f, Compared) const {
    const Step& step = f.step;
    const Index start = step.i - step.j;
    showAgreement(f, start, step.j + (step.equal ? 1 : 0), !step.equal);
    f.headline =
        say(step.equal ? "P[{j}] = {own} equals {upper}." : "P[{j}] = {own} differs from {upper}.",
            {{"j", at(step.j)}, {"own", quote(P[step.j])}, {"upper", symbolAt(step.i)}});
    f.reason = say(!step.equal ? (std::is_lt(loop.sideOf(start, step.j))
                                      ? "{upper} sorts before {own}, so this suffix comes before P."
                                      : "{upper} sorts after {own}, so this suffix comes after P.")
                   : step.j + 1 == m
                       ? "All of P agrees, so this suffix begins with P and is not less than P."
                   : step.i + 1 == loop.rows
                       ? "The suffix ends here, and the shorter string sorts first."
                       : "This suffix may still begin with P, so the next pair is compared.",
                   {{"upper", loop.text.isMark(step.i) ? "The end mark" : quoteSuffix(step.i, 1)},
                    {"own", quote(P[step.j])}});
  }
  void explain(Frame& f, Halved note) const {
    const Index mid = (note.lo + note.hi) / 2;
    const auto side = loop.sideOf(loop.sa[mid], note.agreed);
    const bool second = f.step.line > restart_;
    const bool down = second ? std::is_lteq(side) : std::is_lt(side);
    const Range next{at(down ? mid + 1 : note.lo), at(down ? note.hi : mid)};
    const Span band = rowsOf(f).band;
    const std::initializer_list<Named> values{{"lo", next.first},
                                              {"hi", next.second},
                                              {"mid", at(mid)},
                                              {"rows", nameOfRows(band.begin, band.end, true)},
                                              {"count", band.end - band.begin},
                                              {"first", at(band.begin)}};
    const std::string why = say(
        std::is_lt(side)   ? "Row {mid} sorts before P, and so does every row above."
        : std::is_gt(side) ? "Row {mid} sorts after P, so neither this row nor a later one matches."
        : second
            ? "Row {mid} begins with P, so the dashed rows match, and their end is further down."
        : next.first == next.second
            ? "Row {mid} begins with P and no row above does, so this is the first match."
            : "Row {mid} begins with P, but a row above may be an earlier match.",
        values);
    if (second && next.first == next.second) {
      f.headline = say(
          band.begin < band.end ? "{rows} {count|begins|begin} with P." : "No row begins with P.",
          values);
      f.reason = say(band.begin < band.end
                         ? "The matches start at first = {first}, and lo and hi have met just past "
                           "them, at {lo}."
                         : "The rows above row {lo} sort before P, and the rest sort after P.",
                     values);
    } else {
      showAgreement(f, loop.sa[mid], note.agreed, note.agreed < m);
      f.headline = say(next.first == next.second ? "lo and hi meet at row {lo}."
                       : down                    ? "lo moves down to row {lo}."
                                                 : "hi moves up to row {hi}.",
                       values);
      f.reason = why;
    }
    f.working = say("mid = {mid}: lo = {lo}, hi = {hi}",
                    {{"mid", at(mid)}, {"lo", next.first}, {"hi", next.second}});
    f.challenge = {.prompt = say(second ? "The search for the end has lo = {lo}, hi = {hi} and mid "
                                          "= {mid}. What are lo and hi next?"
                                        : "The search for the first row has lo = {lo}, hi = {hi} "
                                          "and mid = {mid}. What are lo and hi next?",
                                 {{"lo", at(note.lo)}, {"hi", at(note.hi)}, {"mid", at(mid)}}),
                   .hint =
                       "Compare P with the suffix in row mid. Then either lo becomes mid + 1, or "
                       "hi becomes mid.",
                   .range = next,
                   .why_not_range =
                       [why, down](Range) {
                         return together({why, down ? "So lo goes past mid, and hi stays."
                                                    : "So hi becomes mid, and lo stays."});
                       },
                   .pose =
                       [this, note, mid](Frame& asked) {
                         showIndex(asked);
                         showRange(asked, note.lo, note.hi);
                         hideLengths(rowsOf(asked));
                         addNote(rowsOf(asked), mid, "mid");
                         rowsOf(asked).in_play.insert(rowsOf(asked).in_play.begin(), mid);
                         asked.lit = {{&loop.sa, {0, mid}, Tone::Source}};
                         lookAt(asked, loop.sa[mid]);
                       }};
  }
  void explain(Frame& f, Restarted) const {
    const Index first = rowsOf(f).band.begin;
    f.headline =
        say(first == loop.rows ? "Every row sorts before P." : "Any matches start at row {first}.",
            {{"first", at(first)}});
    f.reason = first == loop.rows ? "No row is left for the second search."
                                  : "All rows above sort before P, and a second search, down to "
                                    "the bottom, finds where the matches end.";
  }

  [[nodiscard]] std::vector<Fact> facts(const Trace& trace) const override {
    return {foundRows(trace), {"longest_repeat", toUtf8(longestRepeat())}};
  }

 private:
  /// They play no part in the search.
  static void hideLengths(Rows& rows) { rows.after[0] = {"", rows.after[0].symbols}; }
  void showRange(Frame& f, Index lo, Index hi) const {
    showBand(f, lo, hi, 0);
    addNote(rowsOf(f), lo, "lo");
    addNote(rowsOf(f), hi, "hi");
    rowsOf(f).in_play = {lo, hi};
  }
  /// The suffix against the pattern, in its row, in the text and in a race.
  void showAgreement(Frame& f, Index start, Index agreed, bool differs) const {
    f.pairs = {{0, agreed, Tone::Equal}};
    if (differs && start + agreed < loop.rows)
      f.pairs.push_back({agreed, agreed + 1, Tone::Differ});
    Rows& rows = rowsOf(f);
    rows.head.marks = rows.marks[loop.row_of[start]] = f.pairs;
    rows.depth = std::max<Index>(f.pairs.back().end - 1, 0);
    lookAt(f, start, rows.depth);
  }
  void tellEnd(Frame& f, const Trace& trace) const override {
    IndexNarrator::tellEnd(f, trace);
    if (longestRepeat().empty()) return;
    f.reason =
        say("This search took {count:comparison}, and a longest repeat in the text is {repeat}.",
            {{"count", f.step.counters.comparisons}, {"repeat", quote(longestRepeat())}});
  }

  /// The line between the two searches.
  int restart_ = loop.code.find(Phase::Search, "again").number;
};

Bound bound(const Problem& problem) {
  const auto rows = static_cast<std::uint64_t>(problem.text.size() + 1);
  return {"2m⌈log₂(n + 2)⌉",
          2 * std::ssize(problem.pattern) * static_cast<Index>(std::bit_width(rows))};
}

Tasks tasks(const Trace& trace) {
  return indexTasks(trace, "Write the suffixes in order, with sa and lcp.");
}

std::vector<Choice> ownChoices() {
  return {{.name = "end-mark",
           .title = "End the text with $",
           .help = "Give the suffix array's text an end mark, which sorts before every symbol",
           .kind = Choice::Kind::Flag,
           .values = {{kOff, "", ""}, {kOn, "", "The text ends in the mark $."}}},
          {.name = "lcp",
           .title = "LCP against",
           .help = "Whether LCP is against the row before, the same with no first entry, or "
                   "against the next row",
           .values = {{"before", "Row before"},
                      {"from-second", "No first entry"},
                      {"next", "Next row"}}},
          rangeChoice()};
}

}  // namespace

Algorithm entry() {
  return {
      .id = "suffix-array",
      .title = "Suffix array",
      .course = "CLRS",
      .base = 1,
      .idea =
          "Sort the text's suffixes once, and then find any pattern among them by binary search.",
      .how =
          "Every match is the beginning of a suffix, and in sorted order the suffixes that "
          "begin alike are neighbours. Prefix doubling sorts them by 1, 2, 4, … symbols: the "
          "ranks of two halves make a pair that stands for both. Kasai's method then measures "
          "what each row shares with its neighbour. Going through the suffixes in the text's "
          "order, that length falls by at most one, so the rest need not be compared again.",
      .cost =
          "O(n log n) to build, once; then at most about 2m·log₂ n comparisons for each pattern.",
      .room = kIndexRoom,
      .traits = {.indexes = true},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = bound,
      .worth_solving = findsAFew,
      .make = makeEngine<SuffixArray, SuffixArrayNarrator>,
      .family = kIndexFamily,
      .choices = ownChoices(),
      .rival = "kmp",
      .listing = &listing(),
      .counters = {{"comparisons", &Counters::preprocessing_comparisons, Phase::Preprocess},
                   {"entries written", &Counters::entries, Phase::Preprocess},
                   {"comparisons", &Counters::comparisons},
                   {"matches", &Counters::matches}},
      .tasks = tasks,
      .longest_text = [](const Problem&) { return kMaxIndexedSymbols; },
      .editable = false};
}

}  // namespace shiftscope::indexes::suffix_array
