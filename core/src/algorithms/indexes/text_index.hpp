// The base of the loops that index the text. Each ends with the suffixes in order, as rows, and
// finds the pattern as a range of those rows.
#pragma once

#include <vector>

#include "algorithms/indexes/indexed_text.hpp"
#include "algorithms/matcher.hpp"

namespace shiftscope::indexes {

/// The index of a longer text is built by whole rounds.
inline constexpr Index kLongestInFull = 200;

inline constexpr std::string_view kReporting = R"(
each   > for r in the rows found          @ first=off
report |   report shift sa[r]{| − 1}      @ first=off
any    > if any row is found              @ first=on
choose |   r ← the one of least sa[r]     @ first=on
least  |   report shift sa[r]{| − 1}      @ first=on
)";

struct Reported {
  Index row;
};

class TextIndex : public Matcher {
 public:
  TextIndex(const Input& given, bool marks_end)
      : Matcher(given),
        text(given, marks_end),
        rows(text.size()),
        in_full(n - (text.marked && rows == n ? 1 : 0) <= kLongestInFull),
        sa(addTable({.id = "sa",
                     .title = "Suffix array",
                     .notation = "sa[·]",
                     .key = "r",
                     .places = rows,
                     .holds_places = true,
                     .keys_rows = true})) {}

  const IndexedText text;
  const Index rows;
  const bool in_full;
  Table& sa;
  /// By a suffix's start, its row.
  std::vector<Count> row_of;

 protected:
  /// The lines of `kReporting`, for rows [begin, end). `r` is `kNone` until they begin.
  void report(auto& rec, Count begin, Count end, Count& r) const {
    if (!first_only) {
      for (r = std::max(r, begin); rec.turn("each", r < end); ++r)
        rec.matchKeyword("report", 0, sa[r], Reported{r});
    } else if (rec.test("any", begin < end)) {
      r = begin;
      for (Count row = begin; row < end; ++row) r = sa[row] < sa[r] ? row : r;
      rec.ran("choose");
      rec.matchKeyword("least", 0, sa[r], Reported{r});
    }
  }
};

}  // namespace shiftscope::indexes
