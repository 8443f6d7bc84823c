// The Z algorithm finds, for each position, how long a prefix of P starts there. Inside the box, a
// stretch already known to equal a prefix, the answer is read from the mirrored place of P.
// Invariant: the box [l, r] is the match that reaches furthest right. Cost: at most 2n comparisons.
//
//   P  a a b a a a b
//   z  7 1 0 2 3 1 0
#include "algorithms/matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
z[{0|1}] ← m, the box [l, r] is empty
for i ← {1|2} to {m − 1|m}
  k ← 0, or from the box as below
  unless case 2: extend k along P
  z[i] ← k, update the box
)";
constexpr std::string_view kSearch = R"(
the box [l, r] is empty
for i ← {0|1} to n − m{| + 1}
  if i > r: k ← 0          ▹ case 1
  else k ← z[i − l{| + 1}]
    if k ≤ r − i: go on    ▹ case 2
    k ← r − i + 1          ▹ case 3
  while k < m and P[{k|k+1}] = T[i+k]
    k ← k + 1
  l ← i, r ← i + k − 1
  if k = m: report shift i{| − 1}
)";
enum : Line {
  kFirstEntry = 1,
  kSelfMirror = 3,
  kSelfCompare = 4,
  kEntry = 5,
  kNextShift = 7,
  kMirror = 9,
  kInside = 10,
  kCompare = 12,
  kNewBox = 14,
  kReport = 15
};
enum : int { kOutside = 1, kEndsInside, kReachesEdge };

class ZAlgorithm : public Matcher {
 public:
  explicit ZAlgorithm(const Input& given)
      : Matcher(given),
        z_(addTable(
            {.id = "z",
             .title = "Z values of the pattern",
             .notation = "z[·]",
             .key = "i",
             .definition = "The length of the longest prefix of P that also starts at this place.",
             .places = m})) {
    z_.refute = [this](Frame& f, Entry entry, Index claimed) {
      if (claimed >= 0 && entry.place + claimed <= m) showCopy(f, entry.place, {});
      f.reason = whyNotLength(P, entry.place, claimed);
    };
  }
  /// Position i and the box [l, end) as it was on arriving there.
  struct State {
    Index i = 0;
    Index l = 0;
    Index end = 0;
  };
  struct Mirrored : State {};
  struct Compared : State {};
  struct Measured : State {};
  struct Moved : State {};
  struct Found {};

  void prepare(auto& rec) {
    rec.write(kFirstEntry, z_, 0, m, Measured{});
    for (State box{1, 0, 0}; box.i < m; ++box.i) {
      const Index i = box.i;
      Index k = knownAt(box);
      if (i < box.end) rec.slide(kSelfMirror, k, Mirrored{box});
      if (caseOf(box) != kEndsInside) {
        while (i + k < m && rec.compare(kSelfCompare, i + k, k, Compared{box})) ++k;
      }
      rec.write(kEntry, z_, i, k, Measured{box});
      if (caseOf(box) != kEndsInside) box = {i, i, i + k};
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    for (State box = from; box.i <= n - m && rec.turn(box); ++box.i) {
      const Index i = box.i;
      Index k = knownAt(box);
      const int rule = caseOf(box);
      if (rule != kOutside)
        rec.lookup(kMirror, {z_, {0, i - box.l}, kNone, rule, k}, Mirrored{box});
      if (rule == kEndsInside) {
        rec.length(kInside, k, Measured{box});
      } else {
        k = compareRightwards(rec, kCompare, i, k, Compared{box});
        rec.length(kNewBox, k, Measured{box});
        box = {i, i, i + k};
      }
      if (k == m) {
        rec.match(kReport, Found{});
        if (first_only) return;
      }
      if (i < n - m) rec.shift(kNextShift, i + 1, 0, Moved{{i + 1, box.l, box.end}});
    }
  }

  void dress(Frame& f) const {
    const Event event = f.step.event;
    const bool measured = event == Event::Length || event == Event::Match || event == Event::Done;
    const Index known = f.step.shift + (measured ? 1 : 0);
    f.tracks = {{"length", std::max<Index>(n - m + 1, 0),
                 [this, known, event](Index i) {
                   if (i >= known) return Cell{"", Tone::Empty};
                   const Index k = commonLength(T, i);
                   if (k == m) return Cell{number(k), Tone::Match};
                   return Cell{number(k), event == Event::Length && i + 1 == known ? Tone::Focus
                                                                                   : Tone::Plain};
                 },
                 false, std::ssize(number(m))}};
  }

  void explain(Frame& f, Mirrored box) const {
    const Index mirror = box.i - box.l;
    const Index room = box.end - box.i;
    const bool inside = caseOf(box) == kEndsInside;
    showBox(f, box, f.step.known);
    f.lit = {{&z_, {0, mirror}, Tone::Focus, {}}};
    f.ghosts = {{.shift = box.l,
                 .label = fmt::format("mirror: place {}", at(mirror)),
                 .marks = {{0, box.end - box.l, Tone::Known},
                           {mirror, mirror + z_[mirror], Tone::Source},
                           {mirror, mirror + 1, Tone::Focus}}}};
    f.headline = fmt::format("Case {}: the mirror has {} = {}, {} the {} left in the box.",
                             caseOf(box), z_.nameOf({0, mirror}), z_[mirror],
                             inside ? "less than" : "at least", counted(room, "symbol"));
    f.reason =
        fmt::format("The box equals a prefix of the pattern, so position {} looks like place {}. ",
                    at(box.i), at(mirror));
    f.reason += inside
                    ? "That match ends inside the box, so the length is copied with no comparison."
                    : "Nothing is known past the box, so comparing goes on from there.";
  }
  void explain(Frame& f, Compared box) const {
    showBox(f, box, f.step.j);
    tellComparison(f);
    f.reason = caseOf(box) == kOutside ? "Case 1: outside the box, so compare from the start. "
                                       : "Case 3: comparing past the box. ";
    f.reason += f.step.equal ? fmt::format("The prefix {} starts at position {}.",
                                           prefix(f.step.j + 1), at(box.i))
                             : fmt::format("The match ends after {}.", counted(f.step.j, "symbol"));
    f.focus = f.step.i;
  }
  void explain(Frame& f, Measured box) const {
    const Index k = f.step.value;
    const bool searching = f.step.phase == Phase::Search;
    const bool moves = caseOf(box) != kEndsInside && (searching || box.i > 0);
    showBox(f, moves ? State{box.i, box.i, box.i + k} : State{box}, k);
    f.headline = searching
                     ? fmt::format("{} of the pattern {} at position {}.", counted(k, "symbol"),
                                   k == 1 ? "matches" : "match", at(box.i))
                     : fmt::format("{} = {}.", z_.nameOf(f.step.entry), k);
    if (!searching && box.i == 0) {
      f.reason = "The pattern equals itself over its whole length.";
    } else if (!moves) {
      f.reason = "The value was copied from the mirror, and the box stays.";
    } else {
      f.reason = k > 0 ? fmt::format("No match has reached further right, so {} is the new box.",
                                     prefix(k))
                       : "Not even the first symbol fits, so the box is empty.";
    }
    if (!searching) return;
    f.challenge = Challenge{
        fmt::format("How many symbols of the pattern match from position {} on?", at(box.i)),
        "Inside the box, start from the mirrored place's z value; past it, compare.", "",
        [this, i = box.i](Index claimed) { return whyNotLength(T, i, claimed); }};
  }
  void explain(Frame& f, Moved box) const {
    tellShift(f);
    showBox(f, box, 0);
    f.reason =
        fmt::format("Position {} is {}.", at(box.i),
                    box.i < box.end ? "inside the box, so the pattern's own z values can help"
                                    : "outside the box, so nothing is known about it");
  }
  void explain(Frame& f, Found) const { tellMatch(f); }

 private:
  [[nodiscard]] int caseOf(State box) const {
    if (box.i >= box.end) return kOutside;
    return z_[box.i - box.l] < box.end - box.i ? kEndsInside : kReachesEdge;
  }
  [[nodiscard]] Index knownAt(State box) const {
    return box.i < box.end ? std::min(z_[box.i - box.l], box.end - box.i) : 0;
  }
  [[nodiscard]] Index commonLength(SymbolView along, Index i) const {
    return std::ranges::mismatch(P, along.substr(i)).in1 - P.begin();
  }

  void showBox(Frame& f, State box, Index k) const {
    if (f.step.phase == Phase::Preprocess) {
      showCopy(f, box.i, {0, k});
      f.tracks.clear();
    }
    f.focus = box.i;
    f.variables = {{"i", at(box.i)}, {"k", k}};
    if (box.end <= box.l) return;
    const std::string range = fmt::format("[{}, {}]", at(box.l), at(box.end - 1));
    f.above = {{{box.l, box.end, Tone::Source}, "box " + range}};
    f.window = Span{box.l, box.end, Tone::Source};
    f.variables.emplace_back("[l, r]", range);
  }

  [[nodiscard]] std::string whyNotLength(SymbolView along, Index i, Index claimed) const {
    const Index most = std::min(m, std::ssize(along) - i);
    if (claimed < 0 || claimed > most) return fmt::format("A length here is from 0 to {}.", most);
    if (claimed < commonLength(along, i))
      return fmt::format("The match goes on: the next symbol equals {} too.", p(claimed));
    return fmt::format("{} starts here, which is not the prefix {}.",
                       quote(along.substr(i, claimed)), prefix(claimed));
  }

  Table& z_;
};

bool usesTheBoxBothWays(std::span<const Step> steps) {
  return std::ranges::count(steps, kEndsInside, &Step::rule) > 0 &&
         std::ranges::count(steps, kReachesEdge, &Step::rule) > 0;
}

}  // namespace

Algorithm zAlgorithm() {
  return {.id = "z",
          .title = "Z algorithm",
          .course = "Gusfield",
          .base = 0,
          .idea =
              "At each position find how long a prefix of the pattern starts there, reusing the "
              "match that reaches furthest right.",
          .how =
              "The box [l, r] is a stretch known to equal a prefix of the pattern. (1) Outside it, "
              "compare from the start. Inside it, look at the mirrored place of the pattern: (2) "
              "if its match ends inside the box, copy its length; (3) otherwise compare on from "
              "the box's end. A length of m is a match.",
          .cost = "Fewer than 2m comparisons for z, and at most 2n in the search.",
          .preprocess_code = kPreprocess,
          .search_code = kSearch,
          .room = {.brackets_above = 1, .ghosts = 1, .copy = true},
          .traits = {.unit_shifts = true},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = usesTheBoxBothWays,
          .make = makeEngine<ZAlgorithm>};
}

}  // namespace shiftscope
