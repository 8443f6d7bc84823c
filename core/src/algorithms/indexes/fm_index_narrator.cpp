#include "algorithms/indexes/fm_index.hpp"
#include "algorithms/indexes/index_narrator.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::indexes::fm_index {
namespace {

/// After the rotations.
enum Column { kLast, kOcc, kFirst, kSmaller };

class FmIndexNarrator : public IndexNarrator {
 public:
  explicit FmIndexNarrator(const FmIndex& loop) : IndexNarrator(loop), loop_(loop) {
    define("rotation",
           "A suffix, followed by the text that comes before it. F is the first column.");
    defineTable(
        loop.last,
        "The last symbol of the rotation in row r, which stands just before sa[r] in the text.");
    define("C[c]",
           "How many symbols of the text are less than c, and so how many rows come before those "
           "that start with c.");
    define(
        "Occ(c, r)",
        worded("How often c is in L «occ=through:down to row r, that one included|above row r»."));
    defineRule(
        "Start with all rows. For each symbol c of P, from the last to the first, the c's that L "
        "has "
        "in the range lead to the next range: the k-th c of L is the k-th c of F.",
        "P is read backwards, and the range holds the rows that begin with what has been read.");
    loop.last.pose = [this](Frame& f, Entry entry) {
      Rows& rows = showIndex(f);
      rows = picture(kNone);
      rows.in_play = {entry.place};
    };
    loop.last.refute = [this](Frame& f, Entry entry, Index) {
      const Index start = loop_.sa[entry.place];
      f.upper.marks = {{start, start + 1, Tone::Source}};
      lookAt(f, start);
      f.reason = start == 0 ? "This rotation is the text itself, so it ends as the text does."
                            : "A rotation ends with the symbol just before its start in the text.";
    };
  }

  [[nodiscard]] std::vector<Variable> variables(const FmIndex::Setup& now) const {
    return {place("r", now.r), symbolVariable(now.c == kUnset ? U"" : firstOf(now.c))};
  }
  [[nodiscard]] std::vector<Variable> variables(const FmIndex::State& now) const {
    return {place("j", now.j), symbolVariable(now.c == kNone ? U"" : P.substr(now.c, 1)),
            row("top", now.top), amount("bottom", shownEnd(now.bottom)), row("r", now.r)};
  }
  void depict(Frame& f, const FmIndex::Setup& now) const {
    Rows& rows = rowsOf(f);
    showSmaller(rows, now.c == kUnset ? kNone : now.c, kNone);
    if (now.c != kUnset || f.step.index == 0) return;
    // Until L has been read off, the rotations are shown to their ends.
    rows.after[kFirst].label.clear();
    rows.after[kFirst].cell = nullptr;
    rows.after[kLast].cell = [this](Index r) {
      return Cell{glyph(loop_.text.from(loop_.placeBefore(r))[0])};
    };
  }
  void depict(Frame& f, const FmIndex::State& now) const {
    if (now.j < 0 || now.top == now.bottom) return showFound(f, now.top, now.bottom);
    showRange(f, now.top, now.bottom, now.c == kNone ? m : now.c + 1);
    if (now.c != kNone) rowsOf(f).head.marks.push_back({now.c, now.c + 1, Tone::Focus});
  }

  using IndexNarrator::explain;
  void explain(Frame& f, Sorted) const {
    if (loop_.in_full)
      rowsOf(f).row = [this](Index r) { return rotation(loop_.sa[r], loop_.sa[r]); };
    f.headline = "The rotations are sorted.";
    f.reason = "The end mark makes their order that of the suffixes, so sa is the suffix array.";
  }
  void explain(Frame& f, Last) const {
    const Index r = f.step.entry.place;
    const Index before = loop_.placeBefore(r);
    markSuffix(f, r, loop_.sa[r], {0, 1, Tone::Source});
    f.upper.marks.push_back({before, before + 1, Tone::Focus});
    lookAt(f, before);
    rowsOf(f).in_play = {r};
    f.headline = say("L[{r}] = {symbol}.", {{"r", at(r)}, {"symbol", quoteSuffix(before, 1)}});
    f.reason = say(loop_.sa[r] == 0 ? "Row {r} is the text itself, and so ends with the end mark."
                                    : "Row {r} starts at T[{start}] and goes round, to end one "
                                      "place earlier, at T[{before}].",
                   {{"r", at(r)}, {"start", at(loop_.sa[r])}, {"before", at(before)}});
  }
  static void explain(Frame& f, AllLast) {
    f.headline = "The last column is the Burrows–Wheeler transform.";
    f.reason = "Each row ends with the symbol that stands just before its start in the text.";
  }
  void explain(Frame& f, Counted note) const {
    const Symbol key = loop_.keyOf(note.row);
    const std::initializer_list<Named> values{{"c", quote(firstOf(note.row))}, {"count", note.row}};
    Rows& rows = rowsOf(f);
    rows.in_play = {note.row};
    if (f.step.line == loop_.code.find(Phase::Preprocess, "count").number) {
      showSmaller(rows, note.row, note.row);
      rows.after[kFirst].cell = [this, row = note.row](Index r) {
        return Cell{glyph(firstOf(r)[0]), r < row ? Tone::Source : Tone::Plain};
      };
      f.headline = say("C[{c}] = {count}.", values);
      f.reason =
          say(note.row == 0 ? "F repeats the first column, and no row comes before the end mark's."
                            : "{count|# row starts|# rows start} with a smaller symbol, and "
                              "the rows of {c} come next.",
              values);
      return;
    }
    showMapping(rows, key, firstOf(note.row)[0], {0, loop_.rows}, true);
    rows.in_play.push_back(loop_.sourceOf(note.row));
    f.headline = say("Occ is a running count of {c} down L.", values);
    f.reason = say(loop_.smaller(key + 1) == note.row + 1
                       ? "The one {c} in L is the same symbol of the text as the one in F."
                       : "Both columns order {c} by the text that follows, so the arrows from L to "
                         "F never cross.",
                   values);
  }
  void explain(Frame& f, AllCounted) const {
    showIndex(f);
    f.headline = say("C and Occ are counted for {count:symbol}.", {{"count", loop_.symbols}});
    f.reason = "C says where a symbol's rows start in F, and Occ numbers that symbol down L.";
  }

  void explain(Frame& f, Taken) const {
    Rows& rows = rowsOf(f);
    const Index j = rows.head.marks.back().begin;
    const Span band = rows.band;
    const Symbol key = loop_.text.pattern[j];
    showMapping(rows, key, P[j], band, false);
    const Index count = loop_.mapped(key, band.end) - loop_.mapped(key, band.begin);
    if (count > 0) rows.in_play.push_back(loop_.sourceOf(loop_.mapped(key, band.begin)));
    f.headline =
        say("Going backwards, P[{j}] = {c} comes next.", {{"j", at(j)}, {"c", quote(P[j])}});
    f.reason =
        say(j + 1 == m ? "Every row is in the range at first, and {count|# ends|# end} with {c}."
                       : "In the box, L shows what stands before each {read} of the text, and "
                         "{count|# of those is|# of those are} {c}.",
            {{"count", count}, {"c", quote(P[j])}, {"read", quote(P.substr(j + 1))}});
  }
  void explain(Frame& f, Mapped from) const {
    const Index j = m - f.step.counters.narrowings;
    const Symbol key = loop_.text.pattern[j];
    const Index less = loop_.smaller(key);
    const Index top = loop_.mapped(key, from.top);
    const Index bottom = loop_.mapped(key, from.bottom);
    showBand(f, top, bottom, m - j);
    Rows& rows = rowsOf(f);
    rows.former = {from.top, from.bottom};
    rows.head.marks = {{j, m, Tone::Known}, {j, j + 1, Tone::Focus}};
    showMapping(rows, key, P[j], rows.former, true);
    showSums(rows, less, top, bottom);
    rows.in_play = {from.top, from.bottom - 1, from.top - 1};
    if (less < loop_.rows && loop_.keyOf(less) == key) showSmaller(rows, loop_.rows, less);
    if (top < bottom) {
      rows.in_play.insert(rows.in_play.begin(),
                          {top, loop_.sourceOf(top), bottom - 1, loop_.sourceOf(bottom - 1)});
      rows.in_play.push_back(less);
    }
    const std::initializer_list<Named> values{{"rows", f.aside},
                                              {"Rows", nameOfRows(top, bottom, true)},
                                              {"read", quote(P.substr(j))},
                                              {"c", quote(P[j])},
                                              {"less", less},
                                              {"above", top - less},
                                              {"count", bottom - top}};
    f.headline = say(
        top < bottom ? "{Rows} {count|begins|begin} with {read}." : "No row begins with {read}.",
        values);
    f.reason = say(
        top == bottom
            ? (has("range", "closed")
                   ? "L has no {c} in the old range (dashed frame), so top comes out past bottom."
                   : "L has no {c} in the old range (dashed frame), so top and bottom come out "
                     "equal.")
        : top == less ? "L has {count} {c} in the old range (dashed frame), and F has "
                        "{count|that|those} after {less:smaller symbol}."
                      : "The old range (dashed frame) has {count} {c} in L; in F, "
                        "{less:smaller symbol} and {above} earlier {c} come first.",
        values);
    f.working = say("{read}: {rows}", values);
    ask(f, from, j, {top, bottom});
  }

  [[nodiscard]] std::vector<Fact> facts(const Trace& trace) const override {
    std::string transform;
    for (Index r = 0; r < loop_.rows; ++r)
      appendUtf8(transform, static_cast<Symbol>(loop_.last[r]));
    return {{"bwt", std::move(transform)}, foundRows(trace)};
  }

 private:
  [[nodiscard]] SymbolView firstOf(Index r) const {
    return loop_.text.from(loop_.sa[r]).substr(0, 1);
  }
  [[nodiscard]] Index shownEnd(Index end) const {
    return at(has("range", "closed") ? end - 1 : end);
  }
  static Variable symbolVariable(SymbolView symbol) {
    Variable variable("c", spell(symbol));
    if (!symbol.empty()) variable.value = quote(symbol);
    return variable;
  }

  /// Less its last symbol, which L has.
  [[nodiscard]] Row rotation(Index start, Index was = kNone) const {
    const SymbolView text = loop_.text.from(0);
    return start == 0 ? Row{text.substr(0, text.size() - 1), {}, was}
                      : Row{text.substr(start), text.substr(0, start - 1), was};
  }

  [[nodiscard]] Rows picture(Index step) const override {
    Rows rows = sortedRows();
    rows.longest = std::max(loop_.rows - 1, m);
    rows.note_symbols = 15 + 3 * digits();
    rows.row = [this](Index r) { return rotation(loop_.sa[r]); };
    rows.after = {{"L", 1, &loop_.last},
                  {"", std::max<Index>(digits(), 7)},
                  {.symbols = 1, .arrows = true},
                  {"", digits()}};
    if (step == kNone) return rows;
    if (step > 0) {
      rows.after[kFirst].label = "F";
      rows.after[kFirst].cell = [this](Index r) { return Cell{glyph(firstOf(r)[0])}; };
      showSmaller(rows, loop_.rows, kNone);
      return rows;
    }
    rows.row = [this](Index r) { return rotation(r); };
    rows.spelled_by = rows.before[0].table = nullptr;
    rows.before[0].cell = [this](Index r) { return Cell{number(at(r))}; };
    rows.after[kLast] = {
        .label = " ", .cell = [this](Index r) {
          return Cell{glyph(loop_.text.from((r + loop_.rows - 1) % loop_.rows)[0])};
        }};
    return rows;
  }

  /// C at the first row of each symbol, down to row `known`.
  void showSmaller(Rows& rows, Index known, Index lit) const {
    rows.after[kSmaller].label = known == kNone ? "" : "C";
    rows.after[kSmaller].cell = [this, known, lit](Index r) {
      const bool first = r <= known && (r == 0 || loop_.keyOf(r - 1) != loop_.keyOf(r));
      return Cell{first ? number(r) : "", r == lit ? Tone::Source : Tone::Plain};
    };
  }

  /// Rows [top, bottom) begin with the pattern from `read` on.
  void showRange(Frame& f, Index top, Index bottom, Index read) const {
    showBand(f, top, bottom, m - read);
    if (read == m) f.starts_row = nullptr;
    Rows& rows = rowsOf(f);
    rows.head.marks = {{read, m, Tone::Known}};
    rows.notes.clear();
    addNote(rows, top, "top");
    addNote(rows, shownEnd(bottom) - input.base,
            has("range", "closed") ? "bottom" : "bottom (not in)");
  }

  /// Lights a symbol where L has it in `band`, with its counts, and perhaps where it leads.
  void showMapping(Rows& rows, Symbol key, Symbol symbol, Span band, bool leads) const {
    const auto holds = [this, key, band](Index r) {
      return band.holds(r) && loop_.text.keys[loop_.placeBefore(r)] == key;
    };
    rows.after[kLast].cell = [this, key, band, leads](Index r) {
      if (loop_.text.keys[loop_.placeBefore(r)] != key) return Cell{};
      return Cell{"", band.holds(r)             ? Tone::Focus
                      : leads && r < band.begin ? Tone::Source
                                                : Tone::Plain};
    };
    const Index own = has("occ", "through") ? 1 : 0;
    const bool read = leads && rows.band.tone != Tone::Plain;
    rows.after[kOcc].label =
        glyph(symbol).starts_with("U+") ? "Occ" : "Occ “" + glyph(symbol) + "”";
    rows.after[kOcc].cell = [this, key, band, own, read, less = loop_.smaller(key)](Index r) {
      const bool lit = read && (r + own == band.begin || r + own == band.end);
      return Cell{number(loop_.mapped(key, r + own) - less), lit ? Tone::Source : Tone::Plain};
    };
    if (!leads) return;
    rows.after[kFirst].target = [this, key, holds](Index r) {
      return holds(r) ? loop_.mapped(key, r) : kNone;
    };
    rows.after[kFirst].cell =
        [this, next = Span{loop_.mapped(key, band.begin), loop_.mapped(key, band.end)}](Index r) {
          return Cell{glyph(firstOf(r)[0]), next.holds(r) ? Tone::Focus : Tone::Plain};
        };
  }

  /// The two lines of the code with their numbers, beside the rows that they give.
  void showSums(Rows& rows, Index less, Index top, Index bottom) const {
    const auto sum = [&](const char* name, Index row, Index shown) {
      return say(shown > row   ? "{name} = {C}+{occ}+1 = {shown}"
                 : shown < row ? "{name} = {C}+{occ}−1 = {shown}"
                               : "{name} = {C}+{occ} = {shown}",
                 {{"name", name}, {"C", less}, {"occ", row - less}, {"shown", shown}});
    };
    rows.notes.clear();
    const Index last = shownEnd(bottom) - input.base;
    if (last >= 0) rows.notes[last] = sum("bottom", bottom, shownEnd(bottom));
    rows.notes[top] = sum("top", top, at(top));
  }

  void ask(Frame& f, Mapped from, Index j, Span next) const {
    const Range right{at(next.begin), shownEnd(next.end), next.begin == next.end,
                      has("range", "half-open")};
    const Index less = loop_.smaller(loop_.text.pattern[j]);
    f.challenge = {
        .prompt = say("Which rows begin with {read}? Give top and bottom, or “none”.",
                      {{"read", quote(P.substr(j))}}),
        .hint =
            say("Count {c} in L, above the range and in it. The k-th {c} of L is the k-th of F.",
                {{"c", quote(P[j])}}),
        .range = right,
        .why_not_range =
            [right, next, less, c = quote(P[j])](Range given) {
              const char* why = right.empty ? "L has no {c} in the range, so no row is left."
                                : given.empty || given.first == right.first
                                    ? "L has {count} {c} in the range, and each leads to one row."
                                    : "The range starts after {less:row} of smaller symbols, and "
                                      "the {above} {c} that L has above.";
              return say(why, {{"c", c},
                               {"count", next.end - next.begin},
                               {"less", less},
                               {"above", next.begin - less}});
            },
        .pose =
            [this, from, j](Frame& asked) {
              showIndex(asked);
              showRange(asked, from.top, from.bottom, j + 1);
              Rows& rows = rowsOf(asked);
              rows.head.marks.push_back({j, j + 1, Tone::Focus});
              showMapping(rows, loop_.text.pattern[j], P[j], {}, false);
            }};
  }

  const FmIndex& loop_;
};

Tasks tasks(const Trace& trace) {
  return indexTasks(trace, "Write the rotations in order, with sa and the last column L.");
}

Choice occChoice() {
  return {.name = "occ",
          .title = "Occ counts",
          .help = "Whether Occ(c, r) counts row r too, or only the rows above it",
          .values = {{"through", "Its own row"}, {"before", "Rows above"}}};
}

}  // namespace

Algorithm entry() {
  return {
      .id = "fm-index",
      .title = "FM-index",
      .course = "Ferragina and Manzini (2000)",
      .base = 1,
      .idea =
          "Sort the text's rotations once; their last column then finds any pattern, reading "
          "backwards.",
      .how =
          "The last column L of the sorted rotations is the Burrows–Wheeler transform. It holds "
          "the symbol that stands before each row in the text. So of the rows that begin with "
          "the end of P, those with P's next symbol in L can go on. Equal symbols have the "
          "same order in L as in the first column F, so two counts give the next range.",
      .cost = "O(n log n) to build, once; then at most m transitions for each pattern.",
      .room = kIndexRoom,
      .traits = {.transitions = true, .indexes = true},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = onceThePatternBound,
      .worth_solving = findsAFew,
      .make = makeEngine<FmIndex, FmIndexNarrator>,
      .family = kIndexFamily,
      .choices = {rangeChoice(), occChoice()},
      .rival = "kmp",
      .listing = &listing(),
      .counters = {{"entries written", &Counters::entries, Phase::Preprocess},
                   {"transitions", &Counters::transitions},
                   {"matches", &Counters::matches}},
      .tasks = tasks,
      .longest_text = [](const Problem&) { return kMaxIndexedSymbols; },
      .editable = false};
}

}  // namespace shiftscope::indexes::fm_index
