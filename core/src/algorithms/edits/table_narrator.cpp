#include "algorithms/edits/table_narrator.hpp"

#include <algorithm>
#include <memory>

namespace shiftscope::sellers {
namespace {

/// More than any picture has, so that drawing row by row works each column out once.
constexpr Index kColumnsOnShow = 250;

Lattice::Arrow arrowOf(Way way, Index j, Index i, bool taken) {
  return {j, i - 1, way == Way::Left ? 0 : 1, way == Way::Above ? 0 : 1, taken};
}

}  // namespace

void TableNarrator::showTable(Frame& f, Filling filled, Lights lights) const {
  struct Shown {
    Filling filled;
    Lights lights;
    /// Not before a cell is drawn.
    std::optional<EditColumns> table;
  };
  const auto shown = std::make_shared<Shown>(Shown{filled, std::move(lights)});
  const bool has_top = f.step.phase == Phase::Search || f.step.index >= 2;
  const auto cell_at = [this, has_top](Shown& now, Index j, Index i) {
    const auto lit = now.lights.find({j, i});
    const bool known =
        std::pair(i, j) <= std::pair(now.filled.i, now.filled.j) || (j == 0 && has_top);
    if (!known) return lit == now.lights.end() ? Cell{"", Tone::Empty} : Cell{"?", lit->second};
    if (!now.table) now.table.emplace(input, loop.whole, kColumnsOnShow);
    if (j > 0) now.table->reach(i);
    const Index value = j > 0 ? now.table->at(j, i) : loop.whole ? i : 0;
    const bool close = j == m && !loop.whole && value <= loop.k;
    return Cell{number(value), lit != now.lights.end() ? lit->second
                               : close                 ? Tone::Match
                                                       : Tone::Plain};
  };
  f.upper = {"T", input.text, {}};
  f.lower.reset();
  f.tracks.clear();
  const Index digits = std::ssize(number(loop.whole ? std::max(n, m) : m));
  for (Index j = 0; j <= m; ++j) {
    f.tracks.push_back(
        {(j > 0 ? glyph(P[j - 1]) + (j < 10 && m >= 10 ? "  " : " ") : "") + number(j), n,
         [shown, cell_at, j](Index column) { return cell_at(*shown, j, column + 1); }, false,
         digits});
  }
  f.lattice = Lattice{.symbols = P, .row = filled.j};
  f.focus = filled.i > 0 && filled.i <= n ? filled.i - 1 : kNone;
  // What a way back comes through stays in view.
  f.shift = std::clamp<Index>(filled.i - m - loop.k - 1, 0, n);
  if (!f.occurrences) f.occurrences = [](Index, Index) { return std::vector<Occurrence>{}; };
}

Pairing TableNarrator::pairingOf(Way way, Index j, Index i) const {
  const bool kept = way == Way::Diagonal && P[j - 1] == T[i - 1];
  return {.upper = way == Way::Above ? "" : glyph(T[i - 1]),
          .lower = way == Way::Left ? "" : glyph(P[j - 1]),
          .tone = kept ? Tone::Equal : Tone::Differ,
          .edit = kept                   ? "keep"
                  : way == Way::Diagonal ? "change"
                  : way == Way::Above    ? "delete"
                                         : "insert"};
}

void TableNarrator::showWays(Frame& f, const EditColumns& table, Filling cell, bool given) const {
  const auto [j, i] = cell;
  showTable(f, {given ? j : j - 1, i},
            {{{j, i}, Tone::Focus},
             {{j - 1, i - 1}, Tone::Source},
             {{j - 1, i}, Tone::Source},
             {{j, i - 1}, Tone::Source}});
  f.upper.marks = {{i - 1, i, Tone::Focus}};
  Lattice& lattice = f.lattice.value();
  lattice.row = j;
  lattice.ways = true;
  for (const auto& [way, source] : {std::pair{Way::Diagonal, "↘ diagonal"},
                                    {Way::Above, "↓ from above"},
                                    {Way::Left, "→ from left"}}) {
    const bool taken = given && way == table.wayInto(j, i);
    lattice.arrows.push_back(arrowOf(way, j, i, taken));
    if (!given) continue;
    Pairing& pairing = lattice.pairings.emplace_back(pairingOf(way, j, i));
    const Index step = pairing.tone == Tone::Equal ? 0 : 1;
    const Index cost = table.costOf(way, j, i);
    pairing.source = source;
    pairing.sum = say("{before} + {step} = {cost}",
                      {{"before", cost - step}, {"step", step}, {"cost", cost}});
    pairing.tone = taken ? Tone::Focus : cost == table.at(j, i) ? Tone::Source : Tone::Plain;
    if (pairing.tone == Tone::Source) pairing.edit += " (tie)";
  }
}

Index TableNarrator::showWayBack(Frame& f, Index end, Filling filled) const {
  Lights lights;
  Lattice lattice{.symbols = P, .row = m};
  const Index begin = loop.columnsUpTo(end).traceBack(end, [&](Index j, Index i, Way way) {
    lights[{j, i}] = lattice.pairings.emplace_back(pairingOf(way, j, i)).tone;
    lattice.arrows.push_back(arrowOf(way, j, i, true));
  });
  std::ranges::reverse(lattice.pairings);
  lights[{0, begin}] = Tone::Known;
  showTable(f, filled, std::move(lights));
  f.lattice = std::move(lattice);
  f.shift = begin;
  f.focus = end > 0 ? end - 1 : kNone;
  if (!loop.whole) f.window = Span{begin, end, Tone::Match};
  return begin;
}

std::vector<Occurrence> TableNarrator::occurrencesIn(const HitSet& starts, Span columns,
                                                     Index reported) const {
  const Index longest = m + loop.k;
  std::vector<Occurrence> found;
  if (columns.begin >= columns.end || starts.countIn(columns.begin - longest, columns.end) == 0)
    return found;
  // Only their starts are kept, so these columns are filled again.
  EditColumns table = loop.columnsUpTo(std::clamp<Index>(columns.begin, 0, n));
  for (Index end = std::max<Index>(columns.begin, 0) + 1;
       end <= std::min(columns.end + longest, reported); ++end) {
    table.reach(end);
    if (table.at(m, end) > loop.k) continue;
    const Index begin = table.traceBack(end, [](Index, Index, Way) {});
    if (begin < columns.end)
      found.push_back({.begin = begin, .end = end, .distance = table.at(m, end)});
  }
  return found;
}

}  // namespace shiftscope::sellers
