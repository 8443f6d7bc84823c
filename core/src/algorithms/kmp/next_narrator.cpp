#include "algorithms/kmp/next_narrator.hpp"

#include <algorithm>

#include "algorithms/kmp/period_narrator.hpp"

namespace shiftscope::borders {

NextNarrator::NextNarrator(const Narrator& owner, Table& table, std::string_view definition)
    : Narrator(owner), borders(owner, table), table_(table) {
  defineTable(table, together({say(definition, {{"none", at(-1)}}),
                               "The entry past the end serves after a match."}));
  borders.defineBorders();
}

void NextNarrator::tellNext(Frame& f) const {
  const Index j = f.step.entry.place;
  borders.tellFallBack(f, j, "j", entry(j));
}

void NextNarrator::tellEntry(Frame& f) const {
  const Index j = f.step.entry.place;
  const Index k = f.step.value;
  const std::initializer_list<Named> values{
      {"entry", entry(j)}, {"j", at(j)},          {"k", at(k)},
      {"move", j - k},     {"before", prefix(j)}, {"border", prefix(std::max<Index>(k, 0))}};
  borders.showEntry(f, j, j == 0 ? -1 : k);
  f.headline = say(j == 0   ? "{entry}: no place comes before the first."
                   : j == m ? "{entry} serves after a whole match."
                   : k < 0  ? "{entry}: no place is worth trying if P[{j}] fails."
                            : "{entry}: if P[{j}] fails, P[{k}] is tried next.",
                   values);
  f.reason = say(
      j == 0
          ? (k == 0 ? "If the first symbol fails, the loop moves P on without reading this entry."
                    : "{k} is no place of P, and means moving past the text symbol that failed.")
      : k < 0 ? "Every shorter move clashes, so {k} stands for moving past that text symbol."
      : j < m && P[k] == P[j] ? "Move {move} is the first that fits the matched {before}, and this "
                                "table ignores which symbol has failed."
      : k == 0 ? "No end of the matched {before} can be kept, so P moves {move} and starts afresh."
               : "Move {move} is the first that fits, and keeps {border} of the matched {before}.",
      values);
  if (j == m) f.reason = whyPeriod(m - k, part(0, k));
  f.working = say(j == 0   ? "{entry}: nothing comes before"
                  : j == m ? "{entry}: the longest border of P"
                  : k > 0  ? "{entry}: {border} begins and ends {before}"
                           : "{entry}: nothing of {before} is kept",
                  values);
}

bool NextNarrator::refuteAsPlace(Frame& f, Index j, Index claimed) const {
  if (claimed >= -1 && j > 0) return claimed >= 0 && borders.refuteAsBorder(f, j, claimed);
  f.reason = say(j == 0 ? "Nothing comes before the first place, so there is no border to keep."
                        : "No entry is below {none}.",
                 {{"none", at(-1)}});
  return true;
}

}  // namespace shiftscope::borders
