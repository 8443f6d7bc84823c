#include "algorithms/kmp/next_narrator.hpp"

#include <algorithm>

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
  if (j > 0) return;
  f.reason =
      say("{none} is no place of the pattern. The first symbol has failed, so there is nothing "
          "else to try, and the pattern will move past T[{i}].",
          {{"none", at(-1)}, {"i", at(f.shift)}});
}

void NextNarrator::tellOuterEntry(Frame& f) const {
  const Index j = f.step.entry.place;
  const Index k = f.step.value;
  const std::initializer_list<Named> values{
      {"entry", entry(j)}, {"k", at(k)}, {"border", prefix(std::max<Index>(k, 0))}};
  if (j == 0) {
    f.upper.marks.push_back({0, 1, Tone::Focus});
    f.reason = say(
        k == 0 ? "If the first symbol fails, there is no earlier place to try, so the loops never "
                 "read this entry."
               : "If the first symbol fails, there is no earlier place to try. {k} is no place of "
                 "the pattern: it means “move past this text symbol”.",
        values);
    f.working = say("{entry}: nothing comes before", values);
    return;
  }
  borders.bracketBorder(f, j, k);
  f.reason =
      say(k > 0 ? "This entry, past the pattern's end, serves after a match. Nothing has "
                  "failed then, so the longest border {border} is kept and P[{k}] comes next."
                : "This entry, past the pattern's end, serves after a match. The pattern has "
                  "no border, so nothing is kept and P[{k}] comes next.",
          values);
  f.working = say("{entry}: the longest border of P", values);
}

bool NextNarrator::refuteAsPlace(Frame& f, Index j, Index claimed) const {
  if (claimed >= -1 && j > 0) return claimed >= 0 && borders.refuteAsBorder(f, j, claimed);
  f.reason = say(j == 0 ? "Nothing comes before the first place, so there is no border to keep."
                        : "No entry is below {none}.",
                 {{"none", at(-1)}});
  return true;
}

}  // namespace shiftscope::borders
