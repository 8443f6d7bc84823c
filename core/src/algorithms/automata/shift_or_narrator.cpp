#include <algorithm>
#include <map>
#include <numeric>

#include "algorithms/automata/shift_or.hpp"
#include "algorithms/entries.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::shift_or {
namespace {

class ShiftOrNarrator : public Narrator {
 public:
  explicit ShiftOrNarrator(const ShiftOr& loop)
      : Narrator(loop.input),
        loop_(loop),
        mask_(loop.mask),
        fit_(number(loop.fit)),
        miss_(number(1 - loop.fit)),
        joint_(loop.fit == 0 ? "OR" : "AND") {
    defineTable(
        mask_,
        inBits("One bit for each place of P, from the left: ⊤ where P has the symbol c, else ⊥. "
               "Here ⊤ means “fits”, because ⊕ keeps a ⊤ only where both sides have one."));
    define("D", inBits("One bit for each prefix of P, the shortest on the left: ⊤ if the text read "
                       "so far ends "
                       "in that prefix, else ⊥."));
    defineAlphabet();
    defineRule(
        inBits("Start with all ⊥s. For each text symbol, move D one place right with a ⊤ entering, "
               "and "
               "⊕ it with the symbol's mask. A ⊤ in the last place is a match."),
        inBits(
            "D has one bit for each prefix of P, which is ⊤ while the text ends in that prefix."));
    mask_.refute = [this](Frame& f, Entry entry, Index claimed) {
      f.upper.marks.push_back({entry.place, entry.place + 1, Tone::Differ});
      f.reason =
          say(claimed == loop_.fit ? inBits("Bit {j} is ⊤, but {held}, which is not this symbol.")
                                   : inBits("Bit {j} is ⊥, but {held}, which is this symbol."),
              {{"j", at(entry.place)}, {"held", p(entry.place)}});
    };
  }

  [[nodiscard]] std::vector<Variable> variables(const ShiftOr::Setup& v) const {
    return {symbolOf("c", mask_, v.c)};
  }
  [[nodiscard]] std::vector<Variable> variables(const ShiftOr::State& v) const {
    return {place("i", v.i), {"D", text(loop_.vectorBefore(v.read))}};
  }
  void dress(Frame& f) const override {
    const Index read = f.step.counters.transitions;
    f.lower.reset();
    f.upper.marks.clear();
    const auto columns = std::make_shared<Columns>();

    for (const Index j : rowsToShow(read)) {
      f.tracks.push_back({"D[" + number(at(j)) + "] " + spell(input.problem.pattern[j]), n,
                          [this, j, read, columns](Index i) {
                            if (i >= read) return Cell{"", Tone::Empty};
                            if (bit(vectorAfter(*columns, i), j) == 0)
                              return Cell{fit_, j == m - 1 ? Tone::Match : Tone::Equal};
                            return Cell{miss_, Tone::Passed};
                          }});
    }
    if (f.step.phase == Phase::Preprocess) return;
    f.sheet = update(read - 1);
  }

  void explain(Frame& f, Masked) const {
    const Index slot = f.step.entry.slot;
    showPattern(f);
    f.tracks.clear();
    for (Index j = 0; j < m; ++j) {
      if (mask_.at({slot, j}) == loop_.fit) f.upper.marks.push_back({j, j + 1, Tone::Focus});
    }

    const bool others = slot == mask_.slots().other();
    const std::initializer_list<Named> values{
        {"name", mask_.quotedNameOf(f.step.entry)},
        {"bits", abridged(mask_.textAt(f.step.entry, f.step.index))},
        {"symbol", others ? "" : quote(mask_.slots().keys()[slot])}};
    f.headline = say("{name} = {bits}.", values);
    f.reason = say(
        inBits(f.upper.marks.empty() ? "A symbol that P lacks fits at no place, so every bit is ⊥."
                                     : "A ⊤ marks each place where P has {symbol}, and so where a "
                                       "match can take {symbol}."),
        values);
    f.tracks = {{"mask", m, [this, slot](Index j) {
                   const bool fits = mask_.at({slot, j}) == loop_.fit;
                   return Cell{fits ? fit_ : miss_, fits ? Tone::Focus : Tone::Plain};
                 }}};
  }
  void explain(Frame& f, Updated) const {
    const Index i = f.step.i;
    const Bits after = loop_.vectorBefore(i + 1);
    const Index longest = longestAlive(after);
    const std::initializer_list<Named> values{
        {"read", t(i)},
        {"before", abridged(text(loop_.vectorBefore(i)))},
        {"after", abridged(text(after))},
        {"mask", mask_.nameFor(quote(T[i]))},
        {"symbol", quote(T[i])},
        {"longest", prefix(longest)},
        {"m", m},

        {"moved", abridged((fit_ + text(loop_.vectorBefore(i))).substr(0, m))}};
    f.upper.marks.push_back({i, i + 1, Tone::Focus});
    f.lit = {{&mask_, mask_.entryOf(T[i], kNone), Tone::Focus, T[i]}};
    f.headline = say("Read {read}: D becomes {after}.", values);
    f.reason = say(
        inBits(
            longest > 0
                ? "Each ⊤ moves on one place and survives only where P has {symbol}, so the text "
                  "now ends in {longest}."
                : "Each ⊤ moves on one place, but none meets {symbol} in P, so no prefix matches."),
        values);
    f.working = say(inBits("{read}: {moved} ⊕ {mask} = {after}"), values);
    if (longest > 0)
      f.above = {{{i + 1 - longest, i + 1, Tone::Equal}, labelled("prefix {symbols}", 0, longest)}};
    f.challenge = Challenge{
        say("D is {before}. What is it after reading {read}? Give {m} bits.", values),
        say(inBits("Put a ⊤ in front, drop the last bit, then ⊕ with {mask}."), values),
        text(after), [this, after](Index j) {
          return say(bit(after, j) == 0
                         ? "Bit {j} is wrong: the text read so far ends in {prefix}."
                         : "Bit {j} is wrong: the text read so far does not end in {prefix}.",
                     {{"j", at(j)}, {"prefix", prefix(j + 1)}});
        }};
  }
  void explain(Frame& f, Found) const {
    tellMatch(f);
    f.focus = f.shift + m - 1;
    f.reason =
        say(inBits("The last bit, D[{last}], stands for all of P and is ⊤, so P ends at T[{i}]."),
            {{"last", at(m - 1)}, {"i", at(f.focus)}});
  }

 private:
  [[nodiscard]] std::string workDone(const Counters& totals) const override {
    return say("{count:transition} and no comparisons", {{"count", totals.transitions}});
  }
  /// Puts in the bits and the operator of this form, which are ⊤, ⊥ and ⊕ in `words`.
  [[nodiscard]] std::string inBits(std::string words) const {
    for (const auto& [sign, meant] :
         {std::pair{std::string_view("⊤"), fit_}, {"⊥", miss_}, {"⊕", joint_}}) {
      for (auto found = words.find(sign); found != std::string::npos; found = words.find(sign))
        words.replace(found, sign.size(), meant);
    }
    return words;
  }
  /// Vectors already worked out for one frame, by text position.
  using Columns = std::map<Index, Bits>;

  const Bits& vectorAfter(Columns& columns, Index i) const {
    if (const auto known = columns.find(i); known != columns.end()) return known->second;
    const auto previous = columns.find(i - 1);
    Bits bits = previous != columns.end() ? previous->second : loop_.vectorBefore(i);
    loop_.advance(bits, T[i]);
    return columns[i] = bits;
  }
  [[nodiscard]] Index longestAlive(const Bits& bits) const {
    Index length = m;
    while (length > 0 && bit(bits, length - 1) != 0) --length;
    return length;
  }
  [[nodiscard]] std::string text(const Bits& bits) const {
    std::string digits;
    for (Index j = 0; j < m; ++j) digits += bit(bits, j) == 0 ? fit_ : miss_;
    return digits;
  }
  static std::string abridged(const std::string& digits) { return spell(fromUtf8(digits), 33); }

  /// All places of a short pattern; of a long one, those around the longest partial match.
  [[nodiscard]] std::vector<Index> rowsToShow(Index read) const {
    constexpr Index kMost = 8;
    const Index top =
        std::max<Index>(longestAlive(loop_.vectorBefore(read)) - 1, 0) / kMost * kMost;
    std::vector<Index> rows(std::min(m, kMost));
    std::iota(rows.begin(), rows.end(), std::min(top, m - std::ssize(rows)));
    return rows;
  }

  /// The vector shifting and meeting the mask of T[i]; only D before the first symbol.
  [[nodiscard]] Sheet update(Index i) const {
    const auto row = [this, i](std::string label, std::function<Index(Index)> value, Tone zero) {
      const bool known_before = label == "D";
      return Track{std::move(label), m,
                   [this, i, known_before, value = std::move(value), zero](Index j) {
                     if (i < 0 && !known_before) return Cell{"", Tone::Empty};
                     return value(j) == 0 ? Cell{fit_, zero} : Cell{miss_, Tone::Plain};
                   }};
    };
    const Bits before = loop_.vectorBefore(i);
    const Bits after = loop_.vectorBefore(i + 1);
    return {
        inBits("Updating D (⊤: this prefix matches)"),
        {row(
             "D", [before](Index j) { return bit(before, j); }, Tone::Known),
         row(
             "moved", [before](Index j) { return j == 0 ? 0 : bit(before, j - 1); }, Tone::Known),
         row(
             inBits("⊕ mask"), [this, i](Index j) -> Index { return P[j] == T[i] ? 0 : 1; },
             Tone::Focus),
         row(
             "new D", [after](Index j) { return bit(after, j); }, Tone::Equal)},
        std::max<Index>(longestAlive(after) - 1, 0),
        1};
  }

  const ShiftOr& loop_;
  Table& mask_;
  std::string fit_;
  std::string miss_;
  std::string joint_;
};

void adaptToBits(const Problem& problem, Wording& wording) {
  if (chosen(problem, "bits") != "and") return;
  wording.title = "Shift-And";
  wording.course = "Wu and Manber";
  wording.idea =
      "Keep one bit for each prefix of the pattern, and update them all with a shift and an AND.";
  wording.how =
      "A bit of D is 1 when the pattern's prefix up to that place ends the text read so far. For "
      "each text symbol D moves right one place and is ANDed with the symbol's mask. A 1 in the "
      "last "
      "place is a match. Under the text each column is one D, first place on top.";
}

}  // namespace

Algorithm entry() {
  return {
      .id = "shift-or",
      .title = "Shift-Or",
      .course = "Baeza-Yates and Gonnet",
      .base = 0,
      .idea =
          "Keep one bit for each prefix of the pattern, and update them all with a shift and an "
          "OR.",
      .how =
          "A bit of D is 0 when the pattern's prefix up to that place ends the text read so far. "
          "For each text symbol D moves right one place and is ORed with the symbol's mask. A 0 in "
          "the last place is a match. Under the text each column is one D, first place on top.",
      .cost = "One mask for each symbol, then n updates of ⌈m/64⌉ words each, and no comparisons.",
      .room = {.brackets_above = 1, .alignments = 0},
      .traits = {.transitions = true},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = onceTheTextBound,
      .make = makeEngine<ShiftOr, ShiftOrNarrator>,
      .family = kAutomatonFamily,
      .choices = {{.name = "bits",
                   .title = "A match is",
                   .help = "Shift-Or marks a match with 0, and Shift-And with 1",
                   .values = {{"or", "0 (Shift-Or)"}, {"and", "1 (Shift-And)"}}}},
      .adapt = adaptToBits,
      .listing = &listing(),
      .counters = readingCounters(),
      .tasks = readingTasks};
}

}  // namespace shiftscope::shift_or
