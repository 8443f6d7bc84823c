// Knuth's own table skips every border that is followed by the symbol that has just failed.
// Invariant: P[0..j) matches the text just before T[i]. Cost: at most 2n comparisons, and only
// O(log m) of them on one text symbol.
//
//   P      G C A G  A G  A G
//   next  −1 0 0 −1 1 −1 1 −1 1
#include "algorithms/border_matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
next[{0|1}] ← {−1|0}, k ← {0|1}
for j ← {1|2} to {m − 1|m}
  if P[k] = P[j]: next[j] ← next[k]
  else next[j] ← k
    repeat k ← next[k]
    until k = {−1|0} or P[k] = P[j]
  k ← k + 1
next[{m|m+1}] ← k
)";
constexpr std::string_view kSearch = R"(
j ← {0|1}
for i ← {0|1} to {n − 1|n}
  while j {≥|>} 0 and P[j] ≠ T[i]
    j ← next[j]
  j ← j + 1
  if j {=|>} m
    report shift i − m{ + 1|}
    j ← next[j]
)";
enum : Line {
  kFirstEntry = 1,
  kSelfIf = 3,
  kEntry = 4,
  kSelfFall = 5,
  kSelfUntil = 6,
  kLastEntry = 8,
  kWhile = 11,
  kFall = 12,
  kReport = 15,
  kResume = 16
};

class KmpStrong : public BorderMatcher {
 public:
  explicit KmpStrong(const Input& given)
      : BorderMatcher(given),
        next_(addTable({.id = "next",
                        .title = "Knuth's table",
                        .notation = "next[·]",
                        .key = "j",
                        .definition = fmt::format(
                            "The place after the longest border of the symbols "
                            "before j that is not followed by P[j]; {} if there is none.",
                            number(at(-1))),
                        .places = m + 1,
                        .holds_places = true})),
        border_(m + 1, kNone) {
    next_.refute = [this](Frame& f, Entry entry, Index claimed) {
      refute(f, entry.place, claimed);
    };
  }
  struct State {
    Index i = 0;
    Index j = 0;
  };
  struct SelfCompared {};
  struct Slid {
    Index j, k;
  };
  struct Written {};
  struct Compared {};
  struct FellBack {
    Index i, j;
  };
  struct Moved {};
  struct Found {};

  void prepare(auto& rec) {
    rec.write(kFirstEntry, next_, 0, -1, Written{});
    Index k = 0;
    for (Index j = 1; j < m; ++j, ++k) {
      border_[j] = k;
      if (rec.compare(kSelfIf, j, k, SelfCompared{})) {
        rec.write(kSelfIf, next_, j, next_[k], Written{});
        continue;
      }
      rec.write(kEntry, next_, j, k, Written{});
      do {
        rec.slide(kSelfFall, std::max<Index>(next_[k], 0), Slid{j, k});
        k = next_[k];
      } while (k >= 0 && !rec.compare(kSelfUntil, j, k, SelfCompared{}));
    }
    border_[m] = k;
    rec.write(kLastEntry, next_, m, k, Written{});
  }

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    for (auto [i, j] = from; i < n && rec.turn(State{i, j}); ++i) {
      while (j >= 0 && !rec.compare(kWhile, i, j, Compared{})) {
        rec.lookup(kFall, {next_, {0, j}}, FellBack{i, j});
        j = next_[j];
        if (i - j < n) rec.shift(kFall, i - j, std::max<Index>(j, 0), Moved{});
      }
      if (++j == m) {
        rec.match(kReport, Found{});
        if (first_only) return;
        rec.lookup(kResume, {next_, {0, m}}, FellBack{i, m});
        j = next_[m];
        if (i + 1 < n) rec.shift(kResume, i + 1 - j, j, Moved{});
      }
    }
  }

  void explain(Frame& f, SelfCompared) const {
    tellSelfComparison(f);
    if (f.step.line == kSelfIf) {
      f.reason = f.step.equal
                     ? fmt::format(
                           "A text symbol that differs from P[{}] would differ from P[{}] too, so "
                           "falling back there is in vain.",
                           at(f.step.i), at(f.step.j))
                     : fmt::format(
                           "A text symbol that differs from P[{}] might still equal P[{}], so that "
                           "place is worth trying.",
                           at(f.step.i), at(f.step.j));
    }
    f.variables = {{"j", at(f.step.i)}, {"k", at(f.step.j)}};
  }
  void explain(Frame& f, Slid slid) const {
    const Index k = next_[slid.k];
    showCopy(f, slid.j - k, {0, f.step.known});
    f.focus = slid.j;
    f.lit.push_back({&next_, {0, slid.k}, Tone::Focus, {}});
    f.headline = fmt::format("k falls back to {}.", entry(slid.k));
    f.reason =
        k < 0
            ? fmt::format("No border can be extended by {}, so the copy moves past it.", p(slid.j))
            : fmt::format(
                  "The next entry needs the longest border that {} extends; this is the next to "
                  "try.",
                  p(slid.j));
    bracketBorder(f, slid.j - slid.k, slid.k, k);
    f.variables = {{"j", at(slid.j)}, {"k", at(slid.k), at(k)}};
  }
  void explain(Frame& f, Written) const {
    const Index j = f.step.entry.place;
    const Index k = border_[j];
    showCopy(f, j - k, {0, k});
    f.headline = entry(j) + ".";
    f.variables = {{"j", at(j)}, {"k", at(std::max<Index>(k, 0))}};
    bracketBorder(f, 0, j, k);
    if (j == 0) {
      f.reason =
          "If the first symbol fails there is nothing to fall back on: the pattern moves past the "
          "text symbol.";
    } else if (j == m) {
      f.reason = fmt::format(
          "After a match nothing has failed, so the longest border of the pattern is kept: {}.",
          counted(k, "symbol"));
    } else if (f.step.line == kEntry) {
      f.pairs.push_back({k, k + 1, Tone::Differ});
      f.reason = fmt::format("The longest border of {} has {} and is followed by {}, not by {}.",
                             prefix(j), counted(k, "symbol"), p(k), p(j));
    } else {
      f.pairs.push_back({k, k + 1, Tone::Equal});
      f.lit.push_back({&next_, {0, k}, Tone::Source, {}});
      f.reason = fmt::format("{} would fail just as {} did, so go straight on to {}.", p(k), p(j),
                             entry(k));
    }
  }

  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = f.step.equal ? fmt::format("The matched prefix grows to {}.", prefix(f.step.j + 1))
                            : "The table says which place of the pattern is next worth trying "
                              "against this text symbol.";
    f.variables = {{"i", at(f.step.i)}, {"j", at(f.step.j)}, {"shift s", f.shift}};
  }
  void explain(Frame& f, FellBack fall) const {
    const Index to = f.step.value;
    f.headline = fall.j == m ? fmt::format("After the match j falls back to {}.", entry(m))
                             : fmt::format("{} differs from {}, so j falls back to {}.", p(fall.j),
                                           t(fall.i), entry(fall.j));
    f.variables = {
        {"i", at(fall.i)}, {"j", at(fall.j), at(to)}, {"shift s", f.shift, f.shift + fall.j - to}};
    Index vain = 0;
    for (Index k = border_[fall.j]; k > to; k = border_[k], ++vain) {
      if (vain >= kGhosts) continue;
      f.ghosts.push_back({.shift = fall.i - k,
                          .label = fmt::format("in vain: {} again", spell(P[k])),
                          .marks = {{0, k, Tone::Known}, {k, k + 1, Tone::Differ}}});
    }
    if (vain > 0) {
      f.reason = fmt::format(
          "Plain KMP would first try {} that put{} {} under T[{}] again. This table skips "
          "{} and moves {}.",
          counted(vain, "fall-back"), vain == 1 ? "s" : "", quote(P[fall.j]), at(fall.i),
          vain == 1 ? "it" : "them", counted(fall.j - to, "place"));
    } else if (to < 0) {
      f.reason =
          "The pattern's first symbol has failed, so the pattern moves past this text symbol.";
    } else {
      tellFallBack(f, fall.j, to);
    }
  }
  void explain(Frame& f, Moved) const {
    tellMove(f);
    f.variables.insert(f.variables.begin(),
                       {{"i", at(f.shift + f.step.known)}, {"j", at(f.step.known)}});
  }
  void explain(Frame& f, Found) const { tellMatch(f); }

  static constexpr int kGhosts = 2;

 private:
  [[nodiscard]] std::string entry(Index j) const {
    return fmt::format("{} = {}", next_.nameOf({0, j}), number(at(next_[j])));
  }
  void refute(Frame& f, Index j, Index claimed) const {
    if (claimed < -1 || j == 0) {
      f.reason = j == 0 ? "Nothing comes before the first place, so there is no border to keep."
                        : fmt::format("No entry is below {}.", number(at(-1)));
    } else if (claimed >= 0 && refuteAsBorder(f, j, claimed)) {
      return;
    } else if (claimed >= 0 && j < m && P[claimed] == P[j]) {
      f.reason = fmt::format("That border is followed by {}, which would fail just as {} did.",
                             p(claimed), p(j));
    } else {
      f.reason = "That gives up too much: a longer border, perhaps the empty one, is worth trying.";
    }
  }

  Table& next_;
  /// The longest border of each P[0..j): where plain KMP would fall back to.
  std::vector<Index> border_;
};

/// Falls back twice on one symbol, and somewhere moves past a symbol with part of P matched.
bool showsBothKindsOfFall(std::span<const Step> steps) {
  return fallsBackTwice(steps) && std::ranges::any_of(steps, [](const Step& step) {
           return step.event == Event::Lookup && step.entry.place > 0 && step.value < 0;
         });
}

}  // namespace

Algorithm kmpStrong() {
  return {
      .id = "kmp-strong",
      .title = "Knuth–Morris–Pratt (strong)",
      .course = "Knuth",
      .base = 0,
      .idea =
          "As KMP, but never fall back to a place that holds the very symbol that has just failed.",
      .how =
          "When P[j] differs from a text symbol, a border that is followed by the same symbol "
          "as P[j] must fail too. Knuth's table skips those borders in advance. Where none "
          "is left, the pattern moves past the text symbol.",
      .cost =
          "Fewer than 2m comparisons for the table and at most 2n in the search, of which "
          "only O(log m) fall on one text symbol.",
      .preprocess_code = kPreprocess,
      .search_code = kSearch,
      .room = {.ghosts = KmpStrong::kGhosts, .copy = true},
      .potential = Potential{"k", "j"},
      .best = U"bbb",
      .worst = U"aab",
      .bound = twiceTheTextBound,
      .worth_solving = showsBothKindsOfFall,
      .make = makeEngine<KmpStrong>};
}

}  // namespace shiftscope
