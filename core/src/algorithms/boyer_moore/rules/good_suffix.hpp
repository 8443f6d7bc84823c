// The good-suffix rule. Its table is built by the Z algorithm on the reversed pattern: agree[d]
// symbols agree from the right when P is moved by d, and the move L has compared furthest to the
// left.
#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/boyer_moore/rules/last_places.hpp"

namespace shiftscope::jumps {

inline constexpr std::string_view kAgreeCode = R"(
reset    | L ← 0, R ← 0, j ← {0|1}      @ good-suffix=strong
reset    | L ← 0, R ← 0, j ← {m − 1|m}  @ good-suffix=weak
move     > for d ← 1 to m
seen     |   if d < R
reuse    |     k ← min(agree[d−L], R − d)
afresh   |   else k ← 0
open     |   if d + k ≥ R
compare  |     while d + k < m and P[{m−1−k−d|m−k−d}] = P[{m−1−k|m−k}]
advance  |       k ← k + 1
furthest |     L ← d, R ← d + k
agree    |   agree[d] ← k
)";
/// Each of these ends the loop over d.
inline constexpr std::string_view kStrongRuleCode = R"(
differs |   if d + k < m and good[{m−1−k|m−k}] is empty
offer   |     good[{m−1−k|m−k}] ← d
border  >   while d + k = m and j {<|≤} d
empty   |     if good[j] is empty
fill    |       good[j] ← d
next    |     j ← j + 1
)";
inline constexpr std::string_view kWeakRuleCode = R"(
fits >   while j ≥ {0|1} and (d + k = m or j ≥ {m − 1|m} − k)
fill |     good[j] ← d, j ← j − 1
)";
inline constexpr std::string_view kDefinedCode = R"(
entry   > for j ← {m − 1|m} down to {0|1}
defined |   good[j] ← least move that fits
)";
/// Without the table, Galil's rule still needs this much of it.
inline constexpr std::string_view kPeriodCode = R"(
period | g ← least move, P agreeing with itself  @ period=given
period > g ← m − F({m−1|m})                      @ period=failure
)";

struct Reused {
  Index d, L, R;
};
struct SelfCompared {};
struct Offered {};
struct Periodic {};

class GoodSuffixRule {
 public:
  /// With `counted`, the table is keyed by how many symbols have matched, not by a place.
  GoodSuffixRule(Matcher& owner, bool counted)
      : in_use(!owner.has("good-suffix", kOff)),
        weak(owner.has("good-suffix", "weak")),
        by_count(counted),
        by_definition(owner.has("good-table", "definition")),
        good(owner.addTable({.id = counted ? "d2" : "good_suffix",
                             .title = "Good-suffix shifts",
                             .notation = counted ? "d2(·)" : "good[·]",
                             .key = counted ? "k" : "j",
                             .places = counted ? owner.m - 1 : owner.m,
                             .keys_count = counted},
                            in_use)),
        agree(owner.m + 1, 0),
        P(owner.P),
        m(owner.m),
        galil_(owner.has("galil")) {
    while (!owner.P.starts_with(owner.P.substr(period))) ++period;
  }
  struct Setup : LastPlaces::Setup {
    Index d = kUnset;
    Index k = kUnset;
    Index L = kUnset;
    Index R = kUnset;
    Index g = kUnset;
  };

  /// The table; without that rule, the period if Galil's rule needs it.
  void prepare(auto& rec, Setup& v) {
    if (!in_use) {
      if (galil_) rec.slide("period", m - (v.g = period), Periodic{});
      return;
    }
    if (by_definition) {
      for (v.j = m - 1; rec.test("entry", v.j >= 0); --v.j)
        rec.write("defined", good, v.j, leastMove(v.j), Offered{});
      return;
    }
    v.L = v.R = 0;
    v.j = weak ? m - 1 : 0;
    rec.ran("reset");
    for (v.d = 1; rec.test("move", v.d <= m); ++v.d) {
      measure(rec, v);
      weak ? offerWeakly(rec, v) : offerStrongly(rec, v);
    }
  }

  /// The entry for a mismatch at place `j`, and its move.
  [[nodiscard]] Entry entryOf(Index j) const { return {0, by_count ? m - 2 - j : j}; }
  [[nodiscard]] Index goodMove(Index j) const { return good.at(entryOf(j)); }
  [[nodiscard]] bool hasEntry(Index j) const { return entryOf(j).place >= 0; }

  const bool in_use;
  const bool weak;
  const bool by_count;
  const bool by_definition;
  Table& good;
  /// The least move after which the pattern agrees with itself.
  Index period = 1;
  std::vector<Index> agree;

 private:
  [[nodiscard]] Index leastMove(Index j) const {
    const auto fits = [&](Index d) {
      return (weak || j < d || P[j - d] != P[j]) &&
             P.substr(0, m - d).ends_with(P.substr(std::max(j + 1, d)));
    };
    Index d = 1;
    while (!fits(d)) ++d;
    return d;
  }

  /// Finds k = agree[d].
  void measure(auto& rec, Setup& v) {
    const Index d = v.d;
    Index& k = v.k;
    if (rec.test("seen", d < v.R)) {
      k = std::min(agree[d - v.L], v.R - d);
      rec.slide("reuse", k, Reused{d, v.L, v.R});
    } else {
      k = 0;
      rec.ran("afresh");
    }
    if (rec.test("open", d + k >= v.R)) {
      while (rec.guard("compare", d + k < m) &&
             rec.compare("compare", m - 1 - k, m - 1 - k - d, SelfCompared{})) {
        ++k;
        rec.ran("advance");
      }
      v.L = d;
      v.R = d + k;
      rec.ran("furthest");
    }
    agree[d] = k;
    rec.ran("agree");
  }
  void offerStrongly(auto& rec, Setup& v) {
    const Index d = v.d;
    const Index j = m - 1 - v.k;
    if (rec.test("differs", hasEntry(j) && d + v.k < m && goodMove(j) == 0))
      rec.write("offer", good, entryOf(j), d, j, Offered{});
    while (rec.test("border", d + v.k == m && v.j < d && hasEntry(v.j))) {
      if (rec.test("empty", goodMove(v.j) == 0))
        rec.write("fill", good, entryOf(v.j), d, v.j, Offered{});
      ++v.j;
      rec.ran("next");
    }
  }
  void offerWeakly(auto& rec, Setup& v) {
    while (rec.test("fits", v.j >= 0 && (v.d + v.k == m || v.j >= m - 1 - v.k)))
      rec.write("fill", good, v.j--, v.d, Offered{});
  }

  const SymbolView P;
  const Index m;
  const bool galil_;
};

}  // namespace shiftscope::jumps
