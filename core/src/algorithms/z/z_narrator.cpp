#include <algorithm>

#include "algorithms/entries.hpp"
#include "algorithms/z/z.hpp"
#include "narration/marks.hpp"
#include "shiftscope/practice.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::z {
namespace {

class ZAlgorithmNarrator : public Narrator {
 public:
  explicit ZAlgorithmNarrator(const ZAlgorithm& loop)
      : Narrator(loop.input), loop_(loop), z_(loop.z) {
    defineTable(z_,
                worded("The length of the longest prefix of «z-over=joined:S|P» that also starts "
                       "at place i.«z-first=zero: The first entry is 0, by convention.»"));
    if (loop.joined) {
      text_start = m + 1;
      joined_ = input.problem.pattern + U'$' + Symbols(input.problem.text.view());
      define("S",
             "P, then $, then T: N symbols. The $ differs from every symbol, so no prefix runs "
             "across it, and a pair with it is not counted as a comparison.");
    }
    define("box",
           "The latest part, from L to R, that comparing has found equal to a prefix of P. It "
           "is empty if R < L.");
    define("mirror", say("The place in that prefix which corresponds to i in the box: {mirror}.",
                         {{"mirror", input.base == 0 ? "i − L" : "i − L + 1"}}));
    defineRule(
        "At each position i find k, the length of the prefix of P that starts there. Case 1: i is "
        "past the box, so compare. Case 2: the mirror's z value ends before R, so copy it. "
        "Case 3: it reaches R, so compare on from there.",
        "Each position gets k, the length of the prefix of P that starts at that position.");
    z_.refute = [this](Frame& f, Entry entry, Index claimed) {
      if (claimed >= 0 && entry.place + claimed <= m) showCopy(f, entry.place, {});
      f.reason = entry.place == 0 && z_[0] != m
                     ? worded(
                           "«z-first=zero:The first entry is 0, by convention|All of S starts at "
                           "its first place».")
                     : whyNotLength(P, entry.place, claimed);
    };
  }

  [[nodiscard]] std::vector<Variable> variables(const ZAlgorithm::State& v) const {
    return {place("i", v.i), amount("k", v.k), place("L", v.L), place("R", v.R)};
  }
  void dress(Frame& f) const override {
    if (f.step.phase == Phase::Preprocess) return;
    const Event event = f.step.event;
    const bool measured = event == Event::Length || event == Event::Match || event == Event::Done;
    const Index known = f.step.shift + (measured ? 1 : 0);
    auto cell = [this, known, event](Index i) {
      if (i >= known) return Cell{"", Tone::Empty};
      const Index k = commonLength(T, i);
      if (k == m) return Cell{number(k), Tone::Match};
      return Cell{number(k), event == Event::Length && i + 1 == known ? Tone::Focus : Tone::Plain};
    };
    f.tracks = {{"k", loop_.joined ? n : std::max<Index>(n - m + 1, 0), cell, false,
                 std::ssize(number(m))}};
  }

  void recall(Frame& f, const Trace& trace) const override {
    Narrator::recall(f, trace);
    if (loop_.joined) showJoined(f);
  }

  void explain(Frame& f, Mirrored box) const {
    const Index mirror = box.i - box.L;
    const std::initializer_list<Named> values{{"i", above(f, box.i)},
                                              {"mirror", at(mirror)},
                                              {"entry", valueOf(z_, {0, mirror})},
                                              {"k", f.step.known}};
    showBox(f, box, f.step.known);
    showMirror(f, box);
    f.headline = say("The box equals P's start, so position {i} mirrors P[{mirror}].", values);
    f.reason =
        say(loop_.caseOf(box) == kEndsInside ? "Inside the box both have the same symbols, so "
                                               "{entry} gives k = {k} without comparing."
            : z_[mirror] > f.step.known
                ? "At that mirror {entry}, but the box has only {k} left, so k starts at {k}."
                : "At that mirror {entry}, which reaches the box's "
                  "end, so k starts at {k} without comparing.",
            values);
  }
  void explain(Frame& f, Compared box) const {
    const std::initializer_list<Named> values{
        {"i", above(f, box.i)}, {"k", f.step.j}, {"prefix", prefix(f.step.j + 1)}};
    showBox(f, box, loop_.knownAt(box));
    tellComparison(f);
    f.focus = f.step.i;
    f.reason =
        say(f.step.equal    ? "No earlier match covers this symbol, so the pair is compared, and "
                              "{prefix} now matches from position {i} on."
            : f.step.j == 0 ? "So no prefix of P starts at position {i}, and k = 0."
                            : "So the prefix that starts at position {i} breaks off at length {k}.",
            values);
  }
  void explain(Frame& f, Measured box) const {
    const Index k = f.step.value;
    const bool searching = f.step.phase == Phase::Search;
    const bool copied = loop_.caseOf(box) == kEndsInside;
    const std::initializer_list<Named> values{
        {"i", above(f, box.i)},
        {"k", k},
        {"prefix", prefix(k)},
        {"name", searching ? "" : z_.nameOf(f.step.entry)},
        {"mirror", copied ? valueOf(z_, {0, box.i - box.L}) : ""},
        {"place", at(box.i - box.L)},
        {"known", loop_.knownAt(box)}};
    f.headline = say(searching ? "k = {k} at position {i}." : "{name} = {k}.", values);
    if (!searching && box.i == 0) {
      showPattern(f);
      f.upper.marks = {{0, m, Tone::Source}};
      f.reason =
          k == 0
              ? "The string would only be compared with itself, so this entry is 0 by convention."
              : "The whole string starts at its own first place, so this entry is the whole "
                "length.";
      return;
    }
    showBox(f, copied ? Box{box} : Box{box.i, box.i, box.i + k - 1}, loop_.knownAt(box));
    if (copied) showMirror(f, box);
    if (!copied && box.i + k < (searching ? n : m) && k < m)
      f.pairs.push_back({k, k + 1, Tone::Differ});
    f.reason = say(
        copied   ? "The box equals P's start, so position {i} has the same symbols as P[{place}], "
                   "and {mirror} is copied."
        : k == 0 ? "The symbol at position {i} differs from P's first, so no prefix starts here."
                 : "The prefix {prefix} starts at position {i}, and becomes the new box.",
        values);
    f.working =
        together({say(searching ? "position {i}: {k}," : "{name} = {k},", values),
                  say(copied                          ? "copied from {mirror}"
                      : loop_.caseOf(box) == kOutside ? "compared from the start"
                                                      : "{known} from the box, then compared",
                      values)});
    if (!searching) return;
    f.challenge =
        Challenge{say("How many symbols of the pattern match from position {i} on?", values),
                  "Inside the box, start from the mirror's z value; past it, compare.", "",
                  [this, i = box.i](Index claimed) { return whyNotLength(T, i, claimed); }};
  }
  void explain(Frame& f, Moved box) const {
    showBox(f, box, 0);
    f.reason = say(box.i <= box.R
                       ? "Position {i} lies inside the box, so a z value can save comparisons."
                       : "Position {i} lies in no box, so comparing starts at P's first symbol.",
                   {{"i", above(f, box.i)}});
    tellShift(f);
  }
  void explain(Frame& f, Found) const { tellMatch(f); }

 private:
  void addSizes(Frame& f) const override {
    for (Variable& variable : f.variables) {
      if (variable.name != "k" && f.step.phase == Phase::Search) moveOn(variable);
    }
    Narrator::addSizes(f);
    if (loop_.joined) f.variables.emplace_back("N", joined_.size());
  }
  /// From a position of the text to one of S.
  void moveOn(Variable& variable) const {
    if (!loop_.joined || !variable.whole) return;
    const auto before = parseNumber(variable.value.substr(0, variable.value.find("→")));
    const Index now = *variable.whole + text_start;
    variable = variable.changed ? Variable(variable.name, before.value_or(0) + text_start, now)
                                : Variable(variable.name, now);
  }
  /// Puts S in the place of the pattern or the text, with the whole of z under it.
  void showJoined(Frame& f) const {
    const bool searching = f.step.phase == Phase::Search;
    const auto cell = [this, step = f.step.index, lit = f.lit,
                       of_text = searching ? f.tracks.front().cell : nullptr](Index i) {
      if (i >= m)
        return !of_text ? Cell{"", Tone::Empty} : i == m ? Cell{"0"} : of_text(i - text_start);
      const std::string value = z_.textAt({0, i}, step);
      const auto mine = std::ranges::find(lit, Entry{0, i}, &Lit::entry);
      return Cell{value, mine != lit.end() ? mine->tone
                         : value.empty()   ? Tone::Empty
                                           : Tone::Plain};
    };
    f.tracks = {{"z", joined_.size(), cell, false, std::ssize(number(z_[0] + m))}};
    f.upper.label = "S";
    f.upper.symbols = joined_;
    if (searching || f.occurrences) moveRight(f, text_start);
  }
  [[nodiscard]] Index commonLength(SymbolView along, Index i) const {
    return std::ranges::mismatch(P, along.substr(i)).in1 - P.begin();
  }
  void showBox(Frame& f, Box box, Index known) const {
    if (f.step.phase == Phase::Preprocess) showCopy(f, box.i, {0, known});
    f.focus = box.i;
    if (box.R < box.L) return;
    f.above = {{{box.L, box.R + 1, Tone::Source},
                say("box [{L}, {R}], equal to P's start",
                    {{"L", above(f, box.L)}, {"R", above(f, box.R)}})}};
    f.window = Span{box.L, box.R + 1, Tone::Source};
  }
  /// The prefix under the box that it equals, so that the mirror stands under position i.
  void showMirror(Frame& f, Box box) const {
    const Index mirror = box.i - box.L;
    f.lit.push_back(
        {&z_,
         {0, mirror},
         f.step.table == nullptr || f.step.event == Event::Lookup ? Tone::Focus : Tone::Source,
         {}});
    const Index broke = mirror + z_[mirror];
    const bool inside = loop_.caseOf(box) == kEndsInside;
    if (inside) f.pairs.push_back({z_[mirror], z_[mirror] + 1, Tone::Differ});
    f.evidence = Span{box.L, box.R + 1};
    f.ghosts = {{.shift = box.L,
                 .label = say(inside ? "{entry}, as P[{broke}] ≠ P[{next}]"
                                     : "yellow from P[{mirror}]: {entry}",
                              {{"entry", valueOf(z_, {0, mirror})},
                               {"mirror", at(mirror)},
                               {"broke", at(broke)},
                               {"next", at(z_[mirror])}}),
                 .marks = {{0, box.R + 1 - box.L, Tone::Known},
                           {mirror, std::min(broke, box.R + 1 - box.L), Tone::Focus},
                           {broke, broke + 1, inside ? Tone::Source : Tone::Passed}},
                 .name = "P's start"}};
  }
  [[nodiscard]] std::string whyNotLength(SymbolView along, Index i, Index claimed) const {
    const Index most = std::min(m, std::ssize(along) - i);
    if (claimed < 0 || claimed > most)
      return say("A length here is from 0 to {most}.", {{"most", most}});
    if (claimed < commonLength(along, i))
      return say("The match goes on: the next symbol equals {next} too.", {{"next", p(claimed)}});
    return say("{found} starts here, which is not the prefix {prefix}.",
               {{"found", quote(along.substr(i, claimed))}, {"prefix", prefix(claimed)}});
  }

  const ZAlgorithm& loop_;
  Table& z_;
  Text joined_;
};

bool usesTheBoxBothWays(std::span<const Step> steps) {
  return std::ranges::count(steps, kEndsInside, &Step::rule) > 0 &&
         std::ranges::count(steps, kReachesEdge, &Step::rule) > 0;
}

std::vector<Choice> zChoices() {
  return {{.name = "z-first",
           .title = "First z value",
           .help = "Whether the first z value is the whole length or 0",
           .values = {{"length", "The length"}, {"zero", "0"}}},
          {.name = "z-over",
           .title = "Z runs over",
           .help = "Whether Z runs over P and then T, or over P$T as one array",
           .values = {{"apart", "P, then T"}, {"joined", "P$T"}}}};
}

void adaptToJoining(const Problem& problem, Wording& wording) {
  if (chosen(problem, "z-over") != "joined") return;
  wording.idea = "Join P, $ and T into S, and find how long a prefix of S starts at each position.";
  wording.listing = &joinedListing();
}

}  // namespace

Algorithm entry() {
  return {.id = "z",
          .title = "Z algorithm",
          .course = "Gusfield",
          .base = 0,
          .idea =
              "At each position find how long a prefix of P starts, reusing the match that reaches "
              "furthest right.",
          .how =
              "The box [L, R] is a part known to equal a prefix of the pattern. (1) Outside it, "
              "compare from the start. Inside it, look at the mirrored place of the pattern: (2) "
              "if its match ends inside the box, copy its length; (3) otherwise compare on from "
              "the box's end. A length of m is a match.",
          .cost = "Fewer than 2m comparisons for z, and at most 2n in the search.",
          .room = {.brackets_above = 1, .ghosts = 1, .copy = true},
          .traits = {.unit_shifts = true},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = usesTheBoxBothWays,
          .make = makeEngine<ZAlgorithm, ZAlgorithmNarrator>,
          .family = kEveryShiftFamily,
          .choices = zChoices(),
          .adapt = adaptToJoining,
          .listing = &listing(),
          .counters = comparingCounters(),
          .tasks = comparingTasks};
}

}  // namespace shiftscope::z
