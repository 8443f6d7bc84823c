#include "algorithms/indexes/sorting_narrator.hpp"

#include <algorithm>

namespace shiftscope::indexes::suffix_array {
namespace {

std::string pairOf(Index first, Index second) { return number(first) + ", " + number(second); }

/// How many symbols a round sorts by.
Index reachOf(Index round) { return Index{1} << round; }

}  // namespace

SortingNarrator::SortingNarrator(const SuffixArray& given) : IndexNarrator(given), loop(given) {
  define("rank",
         "The place of a suffix's first k symbols among all the different ones, from 1. Past the "
         "text's end it is 0.",
         Phase::Preprocess);
  defineTable(loop.lcp,
              worded("How many first symbols the suffix in row r shares with the one in the row "
                     "«lcp=next:below|above»."));
  loop.lcp.pose = [this](Frame& f, Entry entry) {
    Rows& rows = showIndex(f);
    rows = picture(kNone);
    rows.in_play = {entry.place, std::max<Index>(entry.place - 1, 0)};
  };
  loop.lcp.refute = [this](Frame& f, Entry entry, Index claimed) {
    refuteLength(f, entry.place, claimed);
  };
}

Rows SortingNarrator::picture(Index step) const {
  Rows rows = sortedRows();
  rows.after = {{has("lcp", "next") ? "lcp below" : "lcp above",
                 std::max<Index>(2 * digits() + 2, 9), &loop.lcp},
                {"", std::max<Index>(digits(), 4)}};
  rows.note_symbols = 15;
  if (step != 0) return rows;
  rows.row = [this](Index r) { return Row{loop.text.from(r)}; };
  rows.spelled_by = rows.before[0].table = nullptr;
  rows.before[0].cell = [this](Index r) { return Cell{number(at(r))}; };
  rows.after[0] = {"", rows.after[0].symbols};
  return rows;
}

SymbolView SortingNarrator::longestRepeat() const {
  const Index row = loop.longest_repeat;
  return row == 0 ? U"" : loop.text.from(loop.sa[row]).substr(0, loop.lcp[row]);
}

Index SortingNarrator::rowIn(Index round, Index start) const {
  return std::ranges::find(rowsIn(round), start, &Kept::start) - rowsIn(round).begin();
}

Rows& SortingNarrator::showRound(Frame& f, Index round, Index ranked) const {
  const std::vector<Kept>& kept = rowsIn(round);
  Rows& rows = f.rows.emplace(picture(0));
  rows.kept = std::ssize(kept);
  rows.ignored_from = reachOf(round);
  rows.row = [this, &kept](Index r) { return Row{loop.text.from(kept[r].start)}; };
  rows.before[0].cell = [this, &kept](Index r) { return Cell{number(at(kept[r].start))}; };
  if (round > 0) {
    rows.after[0].label = "pair";
    rows.after[0].cell = [&kept](Index r) { return Cell{pairOf(kept[r].first, kept[r].second)}; };
  }
  rows.after[1].label = "rank";
  rows.after[1].cell = [&kept, ranked](Index r) {
    return r < ranked ? Cell{number(kept[r].rank)} : Cell{"", Tone::Empty};
  };
  return rows;
}

void SortingNarrator::explain(Frame& f, Sorted note) const {
  const Index round = note.round;
  showRound(f, round, 0).row = [this, round](Index r) {
    const Index start = rowsIn(round)[r].start;
    return Row{.symbols = loop.text.from(start),
               .was = round == 0 ? start : rowIn(round - 1, start)};
  };
  f.headline = round == 0 ? "The suffixes are sorted by their first symbols."
                          : "The rows are sorted by their pairs.";
  f.reason = say(
      round == 0 ? "The grey symbols play no part yet, so rows that begin alike stay as they were."
                 : "A pair stands for {k} + {k} symbols, so the rows are now in order by their "
                   "first {reach}.",
      {{"k", reachOf(round) / 2}, {"reach", reachOf(round)}});
}

void SortingNarrator::explain(Frame& f, Paired note) const {
  const Index before = note.round - 1;
  const Index k = reachOf(before);
  const Index i = rowsIn(before)[note.row].start;
  const Index other = i + k < loop.rows ? rowIn(before, i + k) : kNone;
  const auto pair_in = [this, note](Index r) {
    const Kept& next = rowsIn(note.round)[rowIn(note.round, rowsIn(note.round - 1)[r].start)];
    return pairOf(next.first, next.second);
  };
  Rows& rows = showRound(f, before, loop.rows);
  rows.ignored_from = 2 * k;
  rows.after[0].label = "pair";
  rows.after[0].cell = [pair_in, row = note.row](Index r) {
    return r > row ? Cell{"", Tone::Empty} : Cell{pair_in(r), r == row ? Tone::Focus : Tone::Plain};
  };
  rows.after[1].cell = [&kept = rowsIn(before), row = note.row, other](Index r) {
    return Cell{number(kept[r].rank), r == row     ? Tone::Source
                                      : r == other ? Tone::Equal
                                                   : Tone::Plain};
  };
  rows.in_play = {note.row};
  markSuffix(f, note.row, i, {0, k, Tone::Source});
  rows.notes[note.row] = other == kNone ? "no second half" : "first half";
  lookAt(f, i);
  f.headline =
      say("Suffix {i} gets the pair ({pair}).", {{"i", at(i)}, {"pair", pair_in(note.row)}});
  const std::string first = number(rowsIn(before)[note.row].rank);
  if (other == kNone) {
    f.reason = say("{head} has rank {first}, and nothing follows, which counts as 0.",
                   {{"head", quoteSuffix(i)}, {"first", first}});
    return;
  }
  markSuffix(f, note.row, i, {k, 2 * k, Tone::Equal});
  rows.marks[other].push_back({0, k, Tone::Equal});
  rows.notes[other] = "second half";
  rows.in_play.push_back(other);
  f.reason =
      say("{head} has rank {first}, and the {tail} that follows begins suffix {later}, whose rank "
          "is {second}.",
          {{"head", quoteSuffix(i, k)},
           {"first", first},
           {"tail", quoteSuffix(i + k, k)},
           {"later", at(i + k)},
           {"second", rowsIn(before)[other].rank}});
}

void SortingNarrator::showRanking(Frame& f, Ranked note, bool given) const {
  const std::vector<Kept>& kept = rowsIn(note.round);
  const Index row = note.row;
  Rows& rows = showRound(f, note.round, row);
  rows.after[0].cell = [&kept, row](Index r) {
    return Cell{pairOf(kept[r].first, kept[r].second),
                r == row || r + 1 == row ? Tone::Source : Tone::Plain};
  };
  rows.after[1].cell = [&kept, row, given, earlier = rows.after[1].cell](Index r) {
    return r == row ? Cell{given ? number(kept[r].rank) : "?", Tone::Focus} : earlier(r);
  };
  rows.in_play = {row, std::max<Index>(row - 1, 0)};
  markSuffix(f, row, kept[row].start, {0, reachOf(note.round), Tone::Source});
  if (row > 0) rows.marks[row - 1] = {{0, reachOf(note.round), Tone::Source}};
  lookAt(f, kept[row].start);
}

void SortingNarrator::explain(Frame& f, Ranked note) const {
  showRanking(f, note, true);
  const std::vector<Kept>& kept = rowsIn(note.round);
  const Kept& own = kept[note.row];
  const Index above = note.row > 0 ? kept[note.row - 1].rank : 0;
  f.headline = say("Suffix {i} gets rank {rank}.", {{"i", at(own.start)}, {"rank", own.rank}});
  f.reason =
      say(note.row == 0 ? "The top row has the least pair, and ranks count from 1."
          : own.rank == above
              ? "The pair equals the one above, so both rows begin with {head} and share a rank."
              : "The pair differs from the one above, so {head} gets the next rank.",
          {{"head", quoteSuffix(own.start, reachOf(note.round))}});
  if (note.row + 1 == loop.rows) {
    f.working = say("ranks by {reach} symbols:", {{"reach", reachOf(note.round)}});
    for (Index i = 0; i < loop.rows; ++i)
      f.working += " " + number(kept[rowIn(note.round, i)].rank);
  }
  if (note.row == 0) return;
  f.challenge = {
      .prompt = say("Which rank does suffix {i} get, by its first {reach} symbols?",
                    {{"i", at(own.start)}, {"reach", reachOf(note.round)}}),
      .hint = "Equal pairs share a rank, and a new pair gets the next one.",
      .why_not =
          [tied = own.rank == above, above](Index) {
            return say(
                tied
                    ? "Its pair equals the one above, so its rank does too."
                    : "Its pair differs from the one above, so its rank comes right after {above}.",
                {{"above", above}});
          },
      .pose =
          [this, note](Frame& asked) {
            showIndex(asked);
            showRanking(asked, note, false);
          }};
}

void SortingNarrator::explain(Frame& f, RoundDone note) const {
  showRound(f, note.round, loop.rows);
  const Index ranks = loop.doubling.rounds()[note.round].ranks;
  f.headline =
      say(note.round == 0 ? "Equal first symbols get equal ranks."
                          : "The rows are sorted and ranked by their first {reach} symbols.",
          {{"reach", grouped(reachOf(note.round))}});
  f.reason = say(ranks < loop.rows ? "With {ranks|# rank|# ranks} for {rows} suffixes some are "
                                     "tied, so the next round looks twice as far."
                                   : "No two suffixes share a rank, so no further round is needed.",
                 {{"ranks", ranks}, {"rows", grouped(loop.rows)}});
}

void SortingNarrator::explain(Frame& f, AllDiffer) const {
  showRound(f, std::ssize(loop.doubling.rounds()) - 1, loop.rows).before[0].cell = [this](Index r) {
    return Cell{number(at(loop.sa[r])), Tone::Focus};
  };
  f.headline = "All ranks differ, so sa is the suffix array.";
  f.reason = "Every two rows differ before their grey symbols, so those cannot change the order.";
}

void SortingNarrator::showNeighbours(Frame& f, Index i, Index shared, Tone tone) const {
  const Index r = loop.row_of[i];
  Rows& rows = rowsOf(f);
  rows.in_play = {r};
  rows.depth = shared;
  rows.notes[r] = "i";
  lookAt(f, i);
  if (r == 0) return;
  rows.in_play.push_back(r - 1);
  rows.notes[r - 1] = "j";
  markBoth(f, r, {0, shared, tone});
}

void SortingNarrator::markBoth(Frame& f, Index row, Span symbols) const {
  // In the text the two may overlap, so only the lower is marked there.
  rowsOf(f).marks[row - 1].push_back(symbols);
  markSuffix(f, row, loop.sa[row], symbols);
}

void SortingNarrator::explain(Frame& f, Carried note) const {
  const auto [i, h] = note;
  const Index last = loop.row_of[i - 1];
  Rows& rows = rowsOf(f);
  for (const Index r : {last - 1, last})
    rows.marks[r] = {{0, 1, Tone::Empty}, {1, h + 1, Tone::Source}};
  showNeighbours(f, i, h, Tone::Known);
  for (const Index r : {last, last - 1}) {
    addNote(rows, r, r == last ? "last i" : "last j");
    rows.in_play.push_back(r);
  }
  // The rows between two that share a beginning have it too.
  for (Index r = loop.row_of[loop.sa[last - 1] + 1]; r + 1 < loop.row_of[i]; ++r)
    rows.marks[r].push_back({0, h, Tone::Known});
  f.lit = {{&loop.lcp, {0, last}, Tone::Source}};
  f.headline = say("Comparing suffix {i} can start after {kept}.",
                   {{"i", at(i)}, {"kept", quoteSuffix(i, h)}});
  f.reason =
      say("Suffixes {last} and {other} shared {shared}, so one symbol further on, {i} and {next} "
          "share {kept}.",
          {{"last", at(i - 1)},
           {"other", at(loop.sa[last - 1])},
           {"i", at(i)},
           {"next", at(loop.sa[last - 1] + 1)},
           {"shared", quoteSuffix(i - 1, h + 1)},
           {"kept", quoteSuffix(i, h)}});
}

void SortingNarrator::explain(Frame& f, Extended note) const {
  const auto [i, h] = note;
  const Index r = loop.row_of[i];
  const Index carried = i > 0 ? std::max<Index>(loop.lcp[loop.row_of[i - 1]] - 1, 0) : 0;
  showNeighbours(f, i, h, Tone::Equal);
  markBoth(f, r, {0, carried, Tone::Known});
  markBoth(f, r, {h, h + 1, f.step.equal ? Tone::Equal : Tone::Differ});
  f.upper.marks.push_back({f.step.j, f.step.j + 1, f.step.equal ? Tone::Equal : Tone::Differ});
  lookAt(f, i, h);
  f.headline = say(f.step.equal ? "{own} equals {above}." : "{own} differs from {above}.",
                   {{"own", symbolAt(f.step.i)}, {"above", symbolAt(f.step.j)}});
  f.reason = say(f.step.equal ? "The two neighbouring rows share at least {count:symbol}."
                 : h == 0     ? "The two neighbouring rows differ from their first symbol on."
                              : "The two neighbouring rows part here, after {count:shared symbol}.",
                 {{"count", h + (f.step.equal ? 1 : 0)}});
}

void SortingNarrator::explain(Frame& f, Measured note) const {
  const Index r = loop.row_of[note.i];
  const Index h = loop.lcp[r];
  showNeighbours(f, note.i, h, Tone::Equal);
  f.headline = r < loop.lcp.info().first_place ? "The top row is passed over."
                                               : valueOf(loop.lcp, {0, r}) + ".";
  if (r == 0) {
    f.reason =
        say(has("lcp", "next")
                ? "Each suffix fills the entry of the row above, and suffix {i} has no row above."
                : "Suffix {i} has no row above to share a beginning with.",
            {{"i", at(note.i)}});
    return;
  }
  const Index j = loop.sa[r - 1];
  const bool ended = j + h == loop.rows;
  if (!ended) markBoth(f, r, {h, h + 1, Tone::Differ});
  f.reason =
      say(h == 0  ? "Rows {above} and {r} begin with different symbols."
          : ended ? "Rows {above} and {r} both begin with {shared}, and then the upper one ends."
                  : "Rows {above} and {r} both begin with {shared}, and then they differ.",
          {{"above", at(r - 1)}, {"r", at(r)}, {"shared", quoteSuffix(note.i, h)}});
}

void SortingNarrator::explain(Frame& f, AllMeasured) const {
  f.headline = "Each row is measured against its neighbour.";
  f.reason =
      say("Kasai's method carries over what the last suffix shared, and so makes only "
          "{count:comparison}.",
          {{"count", f.step.counters.preprocessing_comparisons}});
}

void SortingNarrator::explain(Frame& f, Repeated) const {
  const Index r = loop.longest_repeat;
  if (r == 0) {
    f.headline = "Nothing in the text repeats.";
    f.reason = "No two neighbouring rows begin with the same symbol.";
    return;
  }
  showNeighbours(f, loop.sa[r], loop.lcp[r], Tone::Equal);
  showBand(f, r - 1, r + 1, 0);
  rowsOf(f).notes.clear();
  rowsOf(f).depth = 0;
  f.lit = {{&loop.lcp, {0, r}}};
  f.upper.marks.push_back({loop.sa[r - 1], loop.sa[r - 1] + loop.lcp[r], Tone::Equal});
  f.headline = say("A longest repeat is {repeat}, at {one} and {other}.",
                   {{"repeat", quote(longestRepeat())},
                    {"one", at(std::min(loop.sa[r - 1], loop.sa[r]))},
                    {"other", at(std::max(loop.sa[r - 1], loop.sa[r]))}});
  f.reason = say(
      "Two copies of a string begin neighbouring rows, and no neighbours share more than {entry}.",
      {{"entry", valueOf(loop.lcp, {0, r})}});
}

void SortingNarrator::refuteLength(Frame& f, Index row, Index claimed) const {
  if (row == 0 || claimed < 0) {
    f.reason = row == 0 ? "The top row has none above it to share symbols with."
                        : "A length cannot be negative.";
    return;
  }
  const Index h = loop.lcp[row];
  const Index shown = std::min(claimed, h);
  for (const Index r : {row - 1, row})
    rowsOf(f).marks[r] = {{0, shown, Tone::Equal},
                          {shown, shown + 1, claimed < h ? Tone::Focus : Tone::Differ}};
  rowsOf(f).depth = shown;
  f.reason = say(claimed < h ? "The two rows share more: both have {next} next."
                             : "The two rows share less: they part at their symbol number {place}.",
                 {{"next", quoteSuffix(loop.sa[row] + shown, 1)}, {"place", h + 1}});
}

}  // namespace shiftscope::indexes::suffix_array
