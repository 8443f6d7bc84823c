#include "algorithms/edits/table_narrator.hpp"
#include "algorithms/edits/written_answers.hpp"
#include "algorithms/entries.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::sellers {
namespace {

/// Its whole table is filled again for each step on show.
constexpr Index kLongestWhole = 4'096;

class SellersNarrator : public TableNarrator {
 public:
  explicit SellersNarrator(const Sellers& given) : TableNarrator(given) {
    define("edit",
           "Changing a symbol of P, deleting one, or inserting one of the text. Each counts 1.");
    define("D[j][i]",
           worded("The fewest edits that turn P's first j symbols into «align=whole:the text's "
                  "first i|a piece of the text that ends with its i-th symbol»."));
    defineRule(
        worded(
            "Fill D a column at a time. A cell is the least of the diagonal one (plus 1 where the "
            "symbols differ), the one above plus 1, and the one to the left plus 1. "
            "«align=whole:|Each column whose last cell is at most k ends a match. »"
            "Tracing back prefers the diagonal, then up, then left."),
        "Each cell takes the cheapest of three ways: from the left, from above, or diagonally.");
  }

  [[nodiscard]] static std::vector<Variable> variables(const Sellers::Setup& now) {
    return {amount("j", now.j), amount("i", now.i)};
  }
  [[nodiscard]] static std::vector<Variable> variables(const Sellers::State& now) {
    return {amount("i", now.i), amount("j", now.j), amount("c", now.c)};
  }
  void dress(Frame& f) const override {
    f.occurrences = nullptr;
    if (f.step.phase == Phase::Preprocess) showTable(f, {kNone, 0});
  }
  void depict(Frame& f, const Sellers::State& now) const {
    const Event event = f.step.event;
    const Index i = std::min(now.i, n);
    const Index reported = event == Event::Match || event == Event::Done ? i : now.i - 1;
    // A later column can still end a match that starts after this.
    if (event != Event::Done) f.found_below = i - m - loop.k;

    f.occurrences = [this, &starts = *f.matches, reported](Index begin, Index end) {
      return occurrencesIn(starts, {begin, end}, reported);
    };
    if (event == Event::Begin || event == Event::Done || event == Event::Lookup)
      showTable(f, {m, event == Event::Begin ? 0 : i});
    if (event == Event::Begin) f.lattice.value().row = 0;
  }
  void recall(Frame&, const Trace&) const override {}
  [[nodiscard]] std::vector<Variable> constants() const override {
    return loop.whole ? std::vector<Variable>{} : std::vector<Variable>{{"k", loop.k}};
  }
  [[nodiscard]] std::vector<Fact> facts(const Trace&) const override {
    return loop.whole ? std::vector<Fact>{{"distance", loop.columnsUpTo(n).at(m, n)}}
                      : std::vector<Fact>{};
  }

  void explain(Frame& f, LeftColumn) const {
    Lights lights;
    for (Index j = 0; j <= m; ++j) lights[{j, 0}] = Tone::Focus;
    showTable(f, {m, 0}, std::move(lights));
    Lattice& lattice = f.lattice.value();
    lattice.row = 0;
    for (Index j = 1; j <= m; ++j) {
      lattice.arrows.push_back({j, kNone, 1, 0});
      lattice.pairings.push_back({"", glyph(P[j - 1]), Tone::Differ, "delete"});
    }
    f.headline = say("Column 0 counts from 0 to {m}.", {{"m", m}});
    f.reason = "Before any text, each symbol of P has to be deleted, at one edit each.";
  }
  void explain(Frame& f, TopRow) const {
    showTable(f, {m, 0});
    f.lattice.value().row = 0;
    f.tracks[0].cell = [plain = f.tracks[0].cell](Index column) {
      return Cell{plain(column).text, Tone::Focus};
    };
    Lattice& lattice = f.lattice.value();
    constexpr Index kLongestSpelled = 60;
    for (Index i = 0; loop.whole && i < std::min(n, kLongestSpelled); ++i) {
      lattice.arrows.push_back({0, i, 0, 1});
      if (n <= kLongestSpelled)
        lattice.pairings.push_back({glyph(T[i]), "", Tone::Differ, "insert"});
    }
    f.headline = say(loop.whole ? "The top row counts from 0 to {n}." : "The top row is all zeros.",
                     {{"n", n}});
    f.reason =
        loop.whole
            ? "With none of P, each symbol of the text has to be inserted, at one edit each."
            : "A match may start in any column, so the text before that column costs no edits.";
  }
  void explain(Frame& f, Filled) const {
    const Index j = f.step.j + 1;
    const Index i = f.step.i + 1;
    const EditColumns table = loop.columnsUpTo(i);
    showWays(f, table, {j, i}, true);
    const Way way = table.wayInto(j, i);
    const Index value = f.step.value;
    const std::initializer_list<Named> values{{"j", j},
                                              {"i", i},
                                              {"value", value},
                                              {"k", loop.k},
                                              {"own", quote(P[j - 1])},
                                              {"other", quote(T[i - 1])},
                                              {"part", quote(P.substr(0, j))},
                                              {"text", quote(T.substr(0, i))}};
    f.headline = say(way == Way::Above  ? "D[{j}][{i}] = {value}, by deleting {own}."
                     : way == Way::Left ? "D[{j}][{i}] = {value}, by inserting {other}."
                     : f.step.equal     ? "D[{j}][{i}] = {value}, since {own} matches for free."
                                        : "D[{j}][{i}] = {value}, by changing {own} to {other}.",
                     values);
    f.reason = say(
        loop.whole ? "The cheapest of the three ways turns {part} into {text} with {value:edit}."
        : j < m
            ? "By the cheapest of the three ways, {part} can end at this {other} with {value:edit}."
        : value <= loop.k
            ? "All of P needs {value:edit} to end at this {other}, which k = {k} allows."
            : "All of P needs {value:edit} to end at this {other}, which is more than k = {k}.",
        values);
    // A few cells teach the rule, and whole columns then practise it.
    constexpr Index kColumnsByCell = 2;
    constexpr Index kLongestAsked = 12;
    if (i <= kColumnsByCell || m > kLongestAsked || m == 1) return askCell(f, table, {j, i});
    if (j == m) askColumn(f, table, i);
  }
  void explain(Frame& f, Restarted) const {
    f.headline = "A new record starts, and so does the table.";
    f.reason = "No match may cross from one record to the next, so this column equals column 0.";
  }
  void explain(Frame& f, Found note) const {
    const Index end = note.end;
    const Index begin = showWayBack(f, end, {m, end});
    const EditColumns table = loop.columnsUpTo(end, 1);
    const Index distance = table.at(m, end);
    const bool again = table.at(m, end - 1) <= loop.k &&
                       table.traceBack(end - 1, [](Index, Index, Way) {}) == begin;
    const std::initializer_list<Named> values{
        {"s", begin},
        {"d", distance},
        {"i", end},
        {"k", loop.k},
        {"piece", quote(T.substr(begin, end - begin))},
        {"shorter", quote(T.substr(begin, std::max<Index>(end - 1 - begin, 0)))},
        {"former", table.at(m, end - 1)}};
    f.headline = say(again ? "The match at shift {s} also ends in column {i}."
                           : "Match at shift {s}, with {d:edit}.",
                     values);
    f.reason =
        say(!again ? "This column ends in {d}, at most k = {k}, and the arrows come from column "
                     "{s}, through {piece}."
                   : "From the same start, {piece} takes {d:edit}, where {shorter} took {former}.",
            values);
    if (again && distance >= table.at(m, end - 1)) f.mood = Tone::Plain;
    f.working = say("column {i}: ", values) + spellAlignment(f.lattice.value().pairings);
    if (!again || distance < table.at(m, end - 1)) askAlignment(f, end);
  }
  void explain(Frame& f, Aligned) const {
    showWayBack(f, n, {m, n});
    f.headline = say("The edit distance is {d}.", {{"d", f.step.value}});
    f.reason =
        "The last cell covers both whole words, and the arrows that led to that cell spell the "
        "edits.";
    f.mood = Tone::Match;
    f.working = spellAlignment(f.lattice.value().pairings);
    askAlignment(f, n);
  }

 private:
  [[nodiscard]] std::string waysInto(const EditColumns& table, Index j, Index i) const {
    return say(P[j - 1] == T[i - 1] ? "The symbols are equal, so take the least of {diagonal} + 0, "
                                      "{above} + 1 and {left} + 1."
                                    : "The symbols differ, so take the least of {diagonal} + 1, "
                                      "{above} + 1 and {left} + 1.",
               {{"diagonal", table.at(j - 1, i - 1)},
                {"above", table.at(j - 1, i)},
                {"left", table.at(j, i - 1)}});
  }
  void askCell(Frame& f, const EditColumns& table, Filling cell) const {
    f.challenge = {.prompt = say("What is D[{j}][{i}]?", {{"j", cell.j}, {"i", cell.i}}),
                   .hint = "Each way adds 1, but for the diagonal where the two symbols are equal.",
                   .why_not = [why = waysInto(table, cell.j, cell.i)](Index) { return why; },
                   .pose =
                       [this, cell](Frame& asked) {
                         asked.step.phase = Phase::Search;
                         showWays(asked, loop.columnsUpTo(cell.i), cell, false);
                       }};
  }
  void askColumn(Frame& f, const EditColumns& table, Index i) const {
    std::vector<Index> values;
    std::vector<std::string> reasons;
    for (Index j = 1; j <= m; ++j) {
      values.push_back(table.at(j, i));
      reasons.push_back(waysInto(table, j, i));
    }
    f.challenge = {.prompt = say("What is column {i}? Give rows 1 to {m}.", {{"i", i}, {"m", m}}),
                   .hint =
                       "Go down the column. Each way adds 1, but for the diagonal where the two "
                       "symbols are equal.",
                   .pose =
                       [this, i](Frame& asked) {
                         Lights lights;
                         for (Index j = 1; j <= m; ++j) lights[{j, i}] = Tone::Focus;
                         showTable(asked, {0, i}, std::move(lights));
                         asked.upper.marks = {{i - 1, i, Tone::Focus}};
                       },
                   .written = writtenColumn(table.at(0, i), std::move(values), std::move(reasons))};
  }
  void askAlignment(Frame& f, Index end) const {
    const auto written = writtenAlignment(input, end, loop.whole, f.lattice.value().pairings);
    if (!written) return;
    f.challenge = {.prompt = say("Trace back from column {i}. Type the text's row and P's, with - "
                                 "for a gap, as in “xy-z x-wz”.",
                                 {{"i", end}}),
                   .hint =
                       "From the lit cell, go to a neighbour that gives its value, until you are "
                       "in the top row.",
                   .pose =
                       [this, end](Frame& asked) {
                         showTable(asked, {m, end}, {{{m, end}, Tone::Focus}});
                       },
                   .written = written};
  }

  void tellStart(Frame& f, const Trace& trace) const override {
    Narrator::tellStart(f, trace);
    f.lattice.value().row = 0;
    f.headline =
        say(loop.whole ? "How many edits turn {P} into {T}?" : "Find {P} with up to {k:edit}.",
            {{"P", quote(P)}, {"T", quote(T)}, {"k", loop.k}});
  }
  void tellBegin(Frame& f, const Trace& trace) const override {
    Narrator::tellBegin(f, trace);
    f.headline = "The rest is filled a column at a time.";
  }
  void tellEnd(Frame& f, const Trace&) const override {
    constexpr Index kLongestScanned = 2'000;
    const Counters& totals = f.step.counters;
    const Filling filled{m, f.focus + 1};
    if (loop.whole) {
      showWayBack(f, n, filled);
      f.headline = say("Done: the edit distance is {d}.", {{"d", loop.columnsUpTo(n).at(m, n)}});
      f.reason = say("The table has {count:cell} besides its top row and first column.",
                     {{"count", totals.comparisons}});
      return;
    }
    const std::initializer_list<Named> values{{"ends", totals.matches}, {"k", loop.k}};
    f.headline = say(totals.matches == 0 ? "Done: no piece of the text is within {k:edit} of P."
                                         : "Done: {ends|# column ends|# columns end} a match.",
                     values);
    f.reason =
        say(totals.matches == 0 ? "No cell of the last row is {k} or less."
                                : "Those are the cells of the last row that are {k} or less.",
            values);
    if (totals.matches == 0 || n > kLongestScanned) return;
    const Occurrence best = std::ranges::min(f.occurrences(0, n), {}, &Occurrence::distance);
    showWayBack(f, best.end, filled);
    f.reason = say("The closest is {piece} at shift {s}, with {d:edit}.",
                   {{"piece", quote(T.substr(best.begin, best.end - best.begin))},
                    {"s", best.begin},
                    {"d", best.distance}});
  }
  void addSizes(Frame& f) const override {
    f.variables.emplace_back("n", n);
    f.variables.emplace_back("m", m);
    if (!loop.whole) f.variables.emplace_back("k", loop.k);
  }
};

void checkSizes(const Problem& problem) {
  const Index n = problem.text.size();
  const Index m = std::ssize(problem.pattern);
  const std::initializer_list<Named> values{{"k", chosen(problem, "edits")},
                                            {"m", m},
                                            {"most", m - 1},
                                            {"n", grouped(n)},
                                            {"cells", grouped(n * m)},
                                            {"steps", grouped(kMaxSteps)},
                                            {"longest", grouped(kLongestWhole)}};
  if (chosen(problem, "align") == "whole") {
    if (n <= kLongestWhole) return;
    throw InputError(say("The text has {n} symbols, and a whole one is aligned only up to "
                         "{longest}. Use a shorter one, or search it.",
                         values),
                     Field::Text);
  }
  if (std::stoll(chosen(problem, "edits")) >= m) {
    throw InputError(say("k is {k}, so a pattern of {m:symbol} would match everywhere. Make k at "
                         "most {most}, or the pattern longer.",
                         values),
                     Field::Edits);
  }
  // A column may also report a match, and five steps open and close the run.
  if (n * (m + 1) + 5 > kMaxSteps) {
    throw InputError(say("The table has {cells} cells, which with the matches can pass the limit "
                         "of {steps} steps. Use a shorter text or pattern.",
                         values),
                     Field::Text);
  }
}

Tasks tasks(const Trace& trace) {
  Tasks all{figureTask(WorksheetTask::Figure::Tracks, "Fill in the table D, a column at a time.")};
  const Frame ending = trace.frame(trace.size());
  const std::vector<Pairing>& best = ending.lattice.value().pairings;
  if (trace.constants().empty()) {
    all.push_back(blanksTask(
        {{"Edit distance: ", number(std::ranges::count(best, Tone::Differ, &Pairing::tone))}}));
  } else {
    std::string ends;
    for (const Occurrence& one : trace.occurrences(0, trace.n()))
      ends += (ends.empty() ? "" : ", ") + number(one.end);
    all.push_back(blanksTask(
        {{say("With k = {k}, matches end in columns: ", {{"k", trace.constants()[0].now}}),
          ends.empty() ? "none" : ends},
         {"     Matches at shifts: ", shiftsIn(trace.matches())}}));
  }
  if (!best.empty())
    all.push_back(blanksTask(
        {{"Trace back, and write one alignment with the fewest edits, the text's row first: ",
          spellAlignment(best)}}));
  return all;
}

/// No match is exact, and few columns end one.
bool needsAnEdit(std::span<const Step> steps) {
  const auto exact = [](const Step& one, const Step& next) {
    return next.event == Event::Match && one.value == 0;
  };
  return std::ranges::adjacent_find(steps, exact) == steps.end() &&
         steps.back().counters.matches <= 3;
}

void adapt(const Problem& problem, Wording& wording) {
  if (chosen(problem, "align") != "whole") return;
  wording.title = "Edit distance";
  wording.course = "Wagner and Fischer (1974)";
  wording.idea =
      "A table holds the fewest edits from each beginning of one word to each of the other.";
  wording.how +=
      " For two whole words the top row counts up instead, and the last cell is their distance.";
}

std::vector<Choice> ownChoices() {
  return {
      {.name = "edits",
       .letter = "k",
       .title = "Edits k",
       .help = "The most edits that a match of sellers may have; 1 unless given",
       .kind = Choice::Kind::Number,
       .usual = "1",
       .field = Field::Edits,
       .least = 0},
      {.name = "align",
       .title = "Align P with",
       .help = "Whether sellers searches the text, or gives the edit distance to the whole of it",
       .values = {{"search", "Any piece"}, {"whole", "The whole text"}}}};
}

}  // namespace

Algorithm entry() {
  return {
      .id = "sellers",
      .title = "Sellers (k edits)",
      .course = "Sellers (1980)",
      .base = 1,
      .idea =
          "A table D counts the fewest edits that turn a beginning of P into a piece of the text.",
      .how =
          "An alignment's last column keeps or changes a symbol, deletes one of P, or inserts one "
          "of "
          "the text. What comes before is a smaller alignment, whose cost is already in the table, "
          "so "
          "each cell is the cheapest of three ways. The top row is 0, because a match may start "
          "anywhere. Where the last row is at most k, following the cheapest ways back gives the "
          "match's start and its edits.",
      .cost = "n·m cells, each from three others; a column needs only the one before it.",
      .room = {.alignments = 0, .definitions = false, .overhang = 1},
      .traits = {.approximate = true},
      .best = U"bbb",
      .worst = U"aaa",
      .bound =
          [](const Problem& problem) {
            return Bound{"n·m", problem.text.size() * std::ssize(problem.pattern)};
          },
      .worth_solving = needsAnEdit,
      .make = makeEngine<Sellers, SellersNarrator>,
      .family = kEditFamily,
      .choices = ownChoices(),
      .adapt = adapt,
      .listing = &listing(),
      .counters = {{"cells filled", &Counters::entries, Phase::Preprocess},
                   {"inner cells filled", &Counters::comparisons},
                   {"matches", &Counters::matches, Phase::Search, false}},
      .tasks = tasks,
      .editable = false,
      .check = checkSizes,
      .stride = 16};
}

}  // namespace shiftscope::sellers
