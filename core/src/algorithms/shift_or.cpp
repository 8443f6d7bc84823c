// Shift-Or follows all partial matches at once in one bit vector.
// Invariant: bit j of D is 0 exactly when P[0..j] ends the text read so far.
// Cost: one shift and one OR of ⌈m/64⌉ words for each text symbol.
//
//   P = aba      mask[a] = 010, mask[b] = 101      D after "ab" = 101, after "aba" = 010
#include <map>
#include <numeric>

#include "algorithms/matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
for each symbol c of P
  mask[c] ← 0 where P has c, else 1
mask[any other symbol] ← 1…1
)";
constexpr std::string_view kSearch = R"(
D ← 1…1
for i ← {0|1} to {n − 1|n}
  D ← (D moved up one place,
       0 entering) OR mask[T[i]]
  if D[{m−1|m}] = 0
    report shift i − m{ + 1|}
)";
enum : Line { kMask = 2, kOthers = 3, kUpdate = 6, kReport = 9 };

constexpr Index kWordBits = 64;
using Bits = std::array<std::uint64_t, kMaxPatternSymbols / kWordBits>;

class ShiftOr : public Matcher {
 public:
  explicit ShiftOr(const Input& given)
      : Matcher(given),
        mask_(addTable(
            {.id = "mask",
             .title = "Masks",
             .notation = "mask[·]",
             .key = "j",
             .definition =
                 "One bit for each place of P, from the left: 0 where P has this symbol, else 1.",
             .shape = TableShape::BitsBySymbol,
             .places = m})),
        words_((m + kWordBits - 1) / kWordBits) {
    mask_.refute = [this](Frame& f, Entry entry, Index claimed) {
      f.upper.marks.push_back({entry.place, entry.place + 1, Tone::Differ});
      f.reason = fmt::format("Bit {} is {}, but {}, which is {}this symbol.", at(entry.place),
                             claimed, p(entry.place), claimed == 0 ? "not " : "");
    };
  }
  /// D is not kept: it follows from the m symbols before i.
  struct State {
    Index i = 0;
  };
  struct Masked {};
  struct Updated {};
  struct Found {};

  void prepare(auto& rec) {
    const Slots& slots = mask_.slots();
    packed_.assign((slots.other() + 1) * words_, ~std::uint64_t{0});
    for (Index j = 0; j < m; ++j) {
      packed_[slots.of(P[j]) * words_ + j / kWordBits] &= ~(std::uint64_t{1} << (j % kWordBits));
    }
    const Index rows = slots.other() + (slots.headings().back().symbol ? 0 : 1);
    for (Index slot = 0; slot < rows; ++slot) {
      std::vector<Index> row(m);
      for (Index j = 0; j < m; ++j) row[j] = slots.of(P[j]) == slot ? 0 : 1;
      rec.writeRow(slot == slots.other() ? kOthers : kMask, mask_, slot, row, Masked{});
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    Bits D = vectorBefore(from.i);
    for (Index i = from.i; i < n && rec.turn(State{i}); ++i) {
      advance(D, T[i]);
      rec.transition(kUpdate, i, 0, std::max<Index>(i + 1 - m, 0), Updated{});
      if (bit(D, m - 1) == 0) {
        rec.match(kReport, Found{});
        if (first_only) return;
      }
    }
  }

  void dress(Frame& f) const {
    const Index read = f.step.counters.transitions;
    f.lower.reset();
    f.upper.marks.clear();
    const auto columns = std::make_shared<Columns>();
    const Index newest = f.step.event == Event::Done ? kNone : read - 1;
    for (const Index j : rowsToShow(read)) {
      f.tracks.push_back({fmt::format("{} {}", at(j), spell(input.problem.pattern[j])), n,
                          [this, j, read, newest, columns](Index i) {
                            if (i >= read) return Cell{"", Tone::Empty};
                            if (bit(vectorAfter(*columns, i), j) == 0)
                              return Cell{"0", j == m - 1 ? Tone::Match : Tone::Equal};
                            return Cell{"1", i == newest ? Tone::Focus : Tone::Passed};
                          }});
    }
    f.sheet = update(read - 1);
  }

  void explain(Frame& f, Masked) const {
    const Index slot = f.step.entry.slot;
    showPattern(f);
    f.tracks.clear();
    for (Index j = 0; j < m; ++j) {
      if (mask_.at({slot, j}) == 0) f.upper.marks.push_back({j, j + 1, Tone::Focus});
    }
    const std::string name = mask_.nameOf(f.step.entry);
    f.headline = fmt::format("{} = {}.", name, abridged(mask_.textAt(f.step.entry, f.step.index)));
    f.reason = f.upper.marks.empty()
                   ? "The pattern has no such symbol, so reading one ends every partial match."
                   : fmt::format(
                         "A 0 marks each place where the pattern has {}; only there can reading it "
                         "keep a partial match alive.",
                         quote(mask_.slots().keys()[slot]));
    f.variables = {{"zeros", std::ssize(f.upper.marks)}};
  }
  void explain(Frame& f, Updated) const {
    const Index i = f.step.i;
    const Bits before = vectorBefore(i);
    const Bits after = vectorBefore(i + 1);
    const Index longest = longestAlive(after);
    f.upper.marks.push_back({i, i + 1, Tone::Focus});
    f.lit = {{&mask_, mask_.entryOf(T[i], kNone), Tone::Focus, T[i]}};
    f.headline = fmt::format("Read {}: D becomes {}.", t(i), abridged(text(after)));
    f.reason =
        "Moving D up lets each partial match grow by one; the mask's 1s end those that this symbol "
        "does not continue. ";
    f.reason += longest > 0 ? fmt::format("The longest still alive is {}.", prefix(longest))
                            : "None is alive.";
    if (longest > 0)
      f.above = {{{i + 1 - longest, i + 1, Tone::Equal}, "prefix " + spell(part(0, longest), 9)}};
    f.variables = {{"i", at(i)}, {"longest prefix", longest}};
    f.challenge =
        Challenge{fmt::format("D is {}. What is it after reading {}? Give {} bits.",
                              abridged(text(before)), t(i), m),
                  fmt::format("Put a 0 in front, drop the last bit, then OR with {}.",
                              mask_.nameFor(spell(T[i]))),
                  text(after), [this, after](Index j) {
                    return fmt::format("Bit {} is wrong: the text read so far {} in {}.", at(j),
                                       bit(after, j) == 0 ? "ends" : "does not end", prefix(j + 1));
                  }};
  }
  void explain(Frame& f, Found) const {
    tellMatch(f);
    f.focus = f.shift + m - 1;
    f.reason = "The last bit of D is 0, so the whole pattern ends at the symbol just read.";
  }

 private:
  /// Vectors already worked out for one frame, by text position.
  using Columns = std::map<Index, Bits>;

  static Index bit(const Bits& bits, Index j) {
    return static_cast<Index>(bits[j >> 6] >> (j & 63) & 1U);
  }
  void advance(Bits& bits, Symbol symbol) const {
    const std::uint64_t* mask = &packed_[mask_.slots().of(symbol) * words_];
    for (Index w = words_ - 1; w > 0; --w) bits[w] = bits[w] << 1U | bits[w - 1] >> 63U | mask[w];
    bits[0] = bits[0] << 1U | mask[0];
  }
  [[nodiscard]] Bits vectorBefore(Index i) const {
    Bits bits;
    bits.fill(~std::uint64_t{0});
    for (Index k = std::max<Index>(i - m, 0); k < i; ++k) advance(bits, T[k]);
    return bits;
  }
  const Bits& vectorAfter(Columns& columns, Index i) const {
    if (const auto known = columns.find(i); known != columns.end()) return known->second;
    const auto previous = columns.find(i - 1);
    Bits bits = previous != columns.end() ? previous->second : vectorBefore(i);
    advance(bits, T[i]);
    return columns[i] = bits;
  }
  [[nodiscard]] Index longestAlive(const Bits& bits) const {
    Index length = m;
    while (length > 0 && bit(bits, length - 1) != 0) --length;
    return length;
  }
  [[nodiscard]] std::string text(const Bits& bits) const {
    std::string digits;
    for (Index j = 0; j < m; ++j) digits += bit(bits, j) == 0 ? '0' : '1';
    return digits;
  }
  static std::string abridged(const std::string& digits) { return spell(fromUtf8(digits), 33); }

  /// All places of a short pattern; of a long one, those around the longest partial match.
  [[nodiscard]] std::vector<Index> rowsToShow(Index read) const {
    constexpr Index kMost = 10;
    const Index top = std::max<Index>(longestAlive(vectorBefore(read)) - 1, 0) / kMost * kMost;
    std::vector<Index> rows(std::min(m, kMost));
    std::iota(rows.begin(), rows.end(), std::min(top, m - std::ssize(rows)));
    return rows;
  }

  /// The vector shifting and meeting the mask of T[i]; blank before the first symbol.
  [[nodiscard]] Sheet update(Index i) const {
    const auto row = [this, i](std::string label, std::function<Index(Index)> value, Tone zero) {
      return Track{std::move(label), m, [i, value = std::move(value), zero](Index j) {
                     if (i < 0) return Cell{"", Tone::Empty};
                     return value(j) == 0 ? Cell{"0", zero} : Cell{"1", Tone::Plain};
                   }};
    };
    const Bits before = vectorBefore(i);
    const Bits after = vectorBefore(i + 1);
    return {
        "Updating the bit vector",
        {row(
             "D", [before](Index j) { return bit(before, j); }, Tone::Known),
         row(
             "moved up", [before](Index j) { return j == 0 ? 0 : bit(before, j - 1); },
             Tone::Known),
         row(
             "OR mask", [this, i](Index j) -> Index { return P[j] == T[i] ? 0 : 1; }, Tone::Focus),
         row(
             "new D", [after](Index j) { return bit(after, j); }, Tone::Equal)},
        std::max<Index>(longestAlive(after) - 1, 0),
        1};
  }

  Table& mask_;
  Index words_;
  /// The masks again, 64 places to a word.
  std::vector<std::uint64_t> packed_;
};

}  // namespace

Algorithm shiftOr() {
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
          "For each text symbol D moves up one place and is ORed with the symbol's mask. A 0 in "
          "the last place is a match. Under the text each column is one D, first place on top.",
      .cost = "One mask for each symbol, then n updates of ⌈m/64⌉ words each, and no comparisons.",
      .preprocess_code = kPreprocess,
      .search_code = kSearch,
      .room = {.brackets_above = 1},
      .traits = {.transitions = true},
      .best = U"bbb",
      .worst = U"aaa",
      .bound = onceTheTextBound,
      .make = makeEngine<ShiftOr>};
}

}  // namespace shiftscope
