// Knuth–Morris–Pratt with the plain next table: next[j] is the place after the longest border of
// P[0..j). It makes the same comparisons as the form with π.
//
//   P      a b a b a a
//   next  −1 0 0 1 2 3 1
#include "algorithms/kmp/next_matcher.hpp"

namespace shiftscope::kmp_next {
namespace {

constexpr std::string_view kPreprocess = R"(
first | next[{0|1}] ← {−1|0}, k ← {−1|0}
place > for j ← {1|2} to {m|m + 1}
stuck |   while k {≥|>} 0 and P[k] ≠ P[j−1]
fall  |     k ← next[k]
grow  |   k ← k + 1
entry |   next[j] ← k
)";

const Listing& listing() {
  static const Listing code({kPreprocess}, {kNextSearchCode});
  return code;
}

class KmpNext : public NextMatcher {
 public:
  explicit KmpNext(const Input& given)
      : NextMatcher(given, "Places to try next",
                    "The place to try when P[j] fails: the one after the longest border of the "
                    "symbols before j, whatever it holds. The first entry is {none}.") {
    defineFalling(
        "This is the plain rule: fall back to the place after the longest border of what has "
        "matched, even if it holds the symbol that has just failed.");
    table.refute = [this](Frame& f, Entry entry, Index claimed) {
      if (refuteAsPlace(f, entry.place, claimed)) return;
      f.reason = say(
          claimed < 0 ? "Only the first entry is {none}. The empty border is always there to try."
                      : "That follows a border of {before}, but not the longest.",
          {{"none", at(-1)}, {"before", prefix(entry.place)}});
    };
  }
  using NextMatcher::explain;
  struct Fell {
    Index i, before;
  };
  struct Entered {};
  struct FellBack {};

  void prepare(auto& rec, Setup& setup) {
    auto& [j, k] = setup;
    k = -1;
    rec.write("first", table, 0, -1, Entered{});
    for (j = 1; rec.test("place", j <= m); ++j) {
      while (rec.guard("stuck", k >= 0) && !rec.compare("stuck", j - 1, k, SelfCompared{})) {
        const Index before = std::exchange(k, table[k]);
        rec.slide("fall", std::max<Index>(k, 0), Fell{j - 1, before});
      }
      ++k;
      rec.ran("grow");
      rec.write("entry", table, j, k, Entered{});
    }
  }
  void search(auto& rec, State& state) const { follow(rec, state, FellBack{}); }

  void explain(Frame& f, Fell fell) const {
    if (fell.before > 0) return explain(f, Slid{fell.i, fell.before});
    showCopy(f, fell.i + 1, {});
    showFailedCopy(f, fell.i, 0);
    f.lit.push_back({&table, {0, 0}, Tone::Focus, {}});
    const std::initializer_list<Named> values{{"entry", entry(0)},
                                              {"i", at(fell.i)},
                                              {"lower", p(0)},
                                              {"upper", p(fell.i)},
                                              {"whole", prefix(fell.i + 1)}};
    f.headline = say("k falls back to {entry}: the copy slides past P[{i}].", values);
    f.reason =
        say("Even the first symbol, {lower}, differed from {upper}. Nothing is left to try, so "
            "{whole} has no border.",
            values);
  }
  void explain(Frame& f, Entered) const {
    const Index j = f.step.entry.place;
    const Index k = f.step.value;
    j == 0 ? showPattern(f) : showCopy(f, j - k, {0, k});
    f.headline = say("{entry}.", {{"entry", entry(j)}});
    if (j == 0 || j == m) return tellOuterEntry(f);
    const std::initializer_list<Named> values{{"entry", entry(j)},
                                              {"j", at(j)},
                                              {"k", at(k)},
                                              {"before", prefix(j)},
                                              {"border", prefix(k)}};
    bracketBorder(f, j, k);
    f.focus = j;
    f.upper.marks.push_back({j, j + 1, Tone::Focus});
    f.reason = say(k > 0 ? "If P[{j}] fails, {before} has matched. Its longest border {border} can "
                           "be kept, and the place after that is P[{k}]."
                         : "If P[{j}] fails, {before} has matched. It has no border to keep, so "
                           "the pattern starts again at P[{k}].",
                   values);
    f.working = say(
        k > 0 ? "{entry}: {border} begins and ends {before}" : "{entry}: {before} has no border",
        values);
  }
  void explain(Frame& f, FellBack) const { tellNext(f); }
};

}  // namespace

Algorithm entry() {
  return {
      .id = "kmp-next",
      .title = "Knuth–Morris–Pratt (next)",
      .course = "Morris and Pratt",
      .base = 0,
      .idea =
          "First note, as next[j], which place to try when P[j] fails; then the search never goes "
          "back in the text.",
      .how =
          "When P[j] differs from a text symbol, the symbols before j have matched. Their longest "
          "border can stay matched, so the place after it is tried against the same text symbol. "
          "Where the first place fails, the pattern moves past that symbol.",
      .cost = "Fewer than 2m comparisons for the table, and at most 2n in the search.",
      .room = kBorderRoom,
      .potential = Potential{"k", "j"},
      .best = U"bbb",
      .worst = U"aab",
      .bound = twiceTheTextBound,
      .worth_solving = fallsBackTwice,
      .make = makeEngine<KmpNext>,
      .family = kBorderFamily,
      .choices = {stopChoice()},
      .listing = &listing()};
}

}  // namespace shiftscope::kmp_next
