#include "algorithms/indexes/index_narrator.hpp"

#include <algorithm>

namespace shiftscope::indexes {

IndexNarrator::IndexNarrator(const TextIndex& loop) : Narrator(loop.input), index_(loop) {
  define("suffix", "The text from some place to its end. Suffix 3 starts at T[3].");
  defineTable(loop.sa,
              "Where the suffix in row r starts, with the suffixes in dictionary order. A suffix "
              "comes before the longer ones that begin with it.");
  if (loop.text.marked)
    define("$", "The end mark. It counts as the text's last symbol, and sorts before all others.");
  loop.sa.pose = [this](Frame& f, Entry entry) {
    Rows& rows = showIndex(f);
    rows = picture(kNone);
    rows.in_play = {entry.place};
  };
  loop.sa.refute = [this](Frame& f, Entry entry, Index claimed) {
    refuteStart(f, entry.place, claimed);
  };
}

Rows IndexNarrator::sortedRows() const {
  return {.count = index_.rows,
          .kept = index_.rows,
          .longest = std::max(index_.rows, m),
          .row = [this](Index r) { return Row{index_.text.from(index_.sa[r])}; },
          .key = "r",
          .spelled_by = &index_.sa,
          .before = {{"sa", std::max<Index>(digits(), 2), &index_.sa}}};
}

Rows& IndexNarrator::showIndex(Frame& f) const {
  f.upper = {"T", index_.text.shown, {}};
  f.lower.reset();
  f.focus = kNone;
  f.occurrences = [](Index, Index) { return std::vector<Occurrence>{}; };
  Rows& rows = f.rows.emplace(picture(f.step.index));
  if (f.step.phase == Phase::Search) rows.head = {"P", input.pattern, {}};
  return rows;
}

void IndexNarrator::dress(Frame& f) const { showIndex(f); }

void IndexNarrator::showBand(Frame& f, Index begin, Index end, Index agreed) const {
  Rows& rows = rowsOf(f);
  rows.band = {begin, end, Tone::Source};
  rows.agreed = agreed;
  rows.in_play = {begin, std::max(end - 1, begin)};
  f.aside = begin < end ? nameOfRows(begin, end) : "no row";
  f.starts_row = nullptr;
  if (begin < end)
    f.starts_row = [this, band = rows.band](Index column) {
      return band.holds(index_.row_of[column]);
    };
}

void IndexNarrator::showFound(Frame& f, Index begin, Index end) const {
  showBand(f, begin, end, m);
  rowsOf(f).head.marks = {{0, m, begin < end ? Tone::Known : Tone::Plain}};
  const Index count = f.step.counters.matches;
  if (count == 0 || f.matches == nullptr) return;
  f.occurrences = [this, &starts = *f.matches, below = index_.first_only ? end : begin + count](
                      Index from, Index to) {
    std::vector<Occurrence> found;
    Index s = from - m;
    for (Index left = from < to ? starts.countIn(s + 1, to) : 0; left > 0; --left) {
      s = starts.next(s + 1);
      if (index_.row_of[s] < below) found.push_back({.begin = s, .end = s + m});
    }
    return found;
  };
  f.shift = f.matches->nth(0);
}

void IndexNarrator::markSuffix(Frame& f, Index row, Index start, Span symbols) const {
  symbols.end = std::min(symbols.end, index_.rows - start);
  rowsOf(f).marks[row].push_back(symbols);
  f.upper.marks.push_back({start + symbols.begin, start + symbols.end, symbols.tone});
}

void IndexNarrator::lookAt(Frame& f, Index start, Index offset) {
  f.shift = start;
  f.focus = start + offset;
}

void IndexNarrator::addNote(Rows& rows, Index row, const std::string& words) {
  std::string& note = rows.notes[row];
  note += (note.empty() ? "" : ", ") + words;
}

std::string IndexNarrator::nameOfRows(Index begin, Index end, bool capital) const {
  std::string name = say(end == begin + 1            ? "row {first}"
                         : has("range", "half-open") ? "rows [{first}, {after})"
                                                     : "rows {first} to {last}",
                         {{"first", at(begin)}, {"last", at(end - 1)}, {"after", at(end)}});
  if (capital) name.front() = 'R';
  return name;
}

std::string IndexNarrator::symbolAt(Index i) const {
  return say("T[{i}] = {symbol}", {{"i", at(i)}, {"symbol", quote(index_.text.from(i).front())}});
}

std::string IndexNarrator::quoteSuffix(Index start, Index length) const {
  return quote(index_.text.from(start).substr(0, length));
}

Variable IndexNarrator::row(std::string name, Count index) const {
  return place(std::move(name), index == kNone ? kUnset : index);
}

void IndexNarrator::explain(Frame& f, Reported note) const {
  const Index s = f.step.reported();
  f.headline = say("Match at shift {s}.", {{"s", s}});
  f.reason = say(index_.first_only
                     ? "Of the rows found, row {r} starts furthest left, with {s:symbol} before P."
                     : "Row {r} begins with P, and {entry} says where in the text.",
                 {{"r", at(note.row)}, {"s", s}, {"entry", valueOf(index_.sa, {0, note.row})}});
  f.lit = {{&index_.sa, {0, note.row}}};
  f.upper.marks.push_back({s, s + m, Tone::Match});
  Rows& rows = rowsOf(f);
  rows.marks[note.row].push_back({0, m, Tone::Match});
  rows.in_play.insert(rows.in_play.begin(), note.row);
  rows.notes[note.row] =
      say(input.base == 1 && s < 99 ? "shift {i}−1 = {s}" : "shift {s}", {{"i", at(s)}, {"s", s}});
  lookAt(f, s);
}

void IndexNarrator::refuteStart(Frame& f, Index row, Index claimed) const {
  if (claimed < 0 || claimed >= index_.rows) {
    f.reason = say("The suffixes start at {first} to {last}.",
                   {{"first", at(0)}, {"last", at(index_.rows - 1)}});
    return;
  }
  f.upper.marks = {{claimed, index_.rows, Tone::Differ}};
  lookAt(f, claimed);
  f.reason = say(
      index_.row_of[claimed] < row ? "Suffix {i} is {suffix}, which belongs further up: {count|# "
                                     "suffix sorts|# suffixes sort} before it."
                                   : "Suffix {i} is {suffix}, which belongs further down: {count|# "
                                     "suffix sorts|# suffixes sort} before it.",
      {{"i", at(claimed)}, {"suffix", quoteSuffix(claimed)}, {"count", index_.row_of[claimed]}});
}

void IndexNarrator::tellStart(Frame& f, const Trace& trace) const {
  Narrator::tellStart(f, trace);
  if (n == 0) f.headline = "Index the empty text.";
}

void IndexNarrator::tellBegin(Frame& f, const Trace& trace) const {
  Narrator::tellBegin(f, trace);
  f.headline = "The index is built, and serves for any pattern.";
}

void IndexNarrator::tellEnd(Frame& f, const Trace& trace) const {
  Narrator::tellEnd(f, trace);
  if (n == 0) f.headline = "Done: the pattern does not occur in the text.";
  f.reason =
      say("Counting every test and use of a table, building took {built}, once, and this search "
          "{searched}.",
          {{"built", f.step.counters.preprocessingWork()},
           {"searched", grouped(f.step.counters.searchWork())}});
}

void IndexNarrator::addSizes(Frame& f) const {
  f.variables.emplace_back("n", index_.rows);
  if (f.step.phase == Phase::Search) f.variables.emplace_back("m", m);
}

Choice rangeChoice() {
  return {.name = "range",
          .title = "A range of rows",
          .help = "Whether a range ends with its last row, or with the row after that",
          .values = {{"closed", "Closed", "A range is given by its first row and its last."},
                     {"half-open", "Half-open",
                      "A range is given by its first row and the one after its last."}}};
}

Fact foundRows(const Trace& trace) {
  const Span band = trace.frame(trace.size()).rows.value().band;
  return {"rows", std::vector{band.begin, band.end}};
}

Tasks indexTasks(const Trace& trace, const std::string& filling) {
  const Frame ending = trace.frame(trace.size());
  return {figureTask(WorksheetTask::Figure::Rows, filling),
          blanksTask({{"Rows that begin with P: ", ending.aside},
                      {"     Matches at shifts: ", shiftsIn(trace.matches())}})};
}

bool findsAFew(std::span<const Step> steps) {
  return steps.back().counters.matches == 2 || steps.back().counters.matches == 3;
}

}  // namespace shiftscope::indexes
