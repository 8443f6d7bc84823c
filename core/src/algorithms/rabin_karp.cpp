// Rabin–Karp reads each window of m symbols as a number in base d, modulo q, and compares symbols
// only where that hash equals the pattern's.
// Invariant: t is the hash of the window at shift s. Cost: n − m + 1 hash tests, and up to m
// comparisons for each hit.
//
//   T  2 3 5 9 0 2 3 1 4 1 5 2 6 7 3 9 9     P = 31415, q = 13, p = 7
//   t  8 9 3 11 0 1 7 8 4 5 10 11 7          a match at 6, a spurious hit at 12
#include <utility>

#include "algorithms/matcher.hpp"
#include "shiftscope/hashing.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
h ← d^(m−1) mod q
p ← 0, t ← 0
for j ← {0|1} to {m − 1|m}
  p ← (d·p + P[j]) mod q
for j ← {0|1} to {m − 1|m}
  t ← (d·t + T[j]) mod q
)";
constexpr std::string_view kSearch = R"(
for s ← 0 to n − m
  if t = p
    if P = T[{s..s+m−1|s+1..s+m}]
      report shift s
    else spurious hit
  if s < n − m
    t ← (d·(t − T[{s|s+1}]·h)
         + T[{s+m|s+m+1}]) mod q
)";
enum : Line {
  kPower = 1,
  kHashPattern = 4,
  kHashText = 6,
  kNextShift = 7,
  kTest = 8,
  kVerify = 9,
  kReport = 10,
  kSpurious = 11,
  kRoll = 13
};

class RabinKarp : public Matcher {
 public:
  explicit RabinKarp(const Input& given) : Matcher(given), hash_(given) {}
  struct State {
    Index s = 0;
    Index t = 0;
  };
  struct Power {
    Index exponent, before;
  };
  struct Horner {
    bool of_text;
    Index j, before;
  };
  struct Tested {};
  struct Compared {};
  struct Found {};
  struct Spurious {
    Index j;
  };
  struct Rolled {};
  struct Moved {};

  void prepare(auto& rec) {
    Index h = 1 % hash_.q();
    if (m == 1) rec.hash(kPower, h, kNone, Power{0, h});
    for (Index exponent = 1; exponent < m; ++exponent) {
      rec.hash(kPower, hash_.append(h, 0), kNone, Power{exponent, h});
      h = hash_.append(h, 0);
    }
    for (Index j = 0; j < m; ++j) {
      const Index before = std::exchange(p_, hash_.append(p_, hash_.value(P[j])));
      rec.hash(kHashPattern, p_, kNone, Horner{false, j, before});
    }
    for (Index j = 0; j < m && m <= n; ++j) {
      const Index before = std::exchange(first_t_, hash_.append(first_t_, hash_.value(T[j])));
      rec.hash(kHashText, first_t_, j, Horner{true, j, before});
    }
  }

  [[nodiscard]] State start() const { return {0, first_t_}; }
  void search(auto& rec, State from) const {
    for (auto [s, t] = from; s <= n - m && rec.turn(State{s, t}); ++s) {
      if (rec.testHash(kTest, t, p_, Tested{})) {
        const Index j = compareRightwards(rec, kVerify, s, 0, Compared{});
        if (j == m) {
          rec.match(kReport, Found{});
          if (first_only) return;
        } else {
          rec.spurious(kSpurious, Spurious{j});
        }
      }
      if (s < n - m) {
        t = hash_.roll(t, T[s], T[s + m]);
        rec.hash(kRoll, t, s, s + m, Rolled{});
        rec.shift(kNextShift, s + 1, 0, Moved{});
      }
    }
  }

  void dress(Frame& f) const {
    const Step& step = f.step;
    const bool searching = step.phase == Phase::Search;
    const bool first_done = m <= n && (searching || (step.line == kHashText && step.i == m - 1));
    const Index known = first_done ? step.counters.hash_updates + 1 : 0;
    if (hash_.values() != Values::Digits) {
      f.tracks.push_back(
          {"value", n, [this](Index i) { return Cell{number(hash_.value(T[i]))}; }, true, 3});
    }
    f.tracks.push_back(windowHashes(f, known));
    f.formula = Formula{};
    if (searching || step.line == kHashText) f.aside = fmt::format("p = {}", p_);
    if (!searching) return;
    f.variables = {{"s", step.shift}, {"p", p_}, {"h", hash_.h()}};
    if (!first_done) return;
    f.variables.insert(f.variables.begin() + 2, {"t", windowHash(step.shift)});
    if (step.event != Event::Done) f.window = Span{step.shift, step.shift + m, Tone::Plain};
    f.formula = step.shift > 0 ? rolling(step.shift - 1, "How this window's hash was rolled")
                               : horner({true, m - 1, hash_.of(T.substr(0, m - 1))}, first_t_);
  }

  void explain(Frame& f, Power power) const {
    const Index h = f.step.value;
    const std::string raised = fmt::format("{}^{} mod {}", d(), power.exponent, q());
    const std::string product = fmt::format("({} · {}) mod {}", power.before, d(), q());
    f.headline = power.exponent == m - 1 ? fmt::format("h = {} = {}.", raised, h)
                                         : fmt::format("On the way to h: {} = {}.", raised, h);
    f.reason =
        "h is the weight of a window's first symbol; it is needed to take that symbol out "
        "again. Reducing after each multiplication keeps the numbers small.";
    f.formula = Formula{fmt::format("The weight h = d^(m−1) mod q, with m = {}", m), {raised}};
    if (m > 1) f.formula->lines.push_back("  = " + product);
    f.formula->lines.push_back(fmt::format("  = {}", h));
    f.variables = {{"d", d()}, {"q", q()}, {"h", power.before, h}};
    f.challenge = ask(fmt::format("What is {}?", raised),
                      m > 1 ? "Work out " + product + "." : "d^0 is 1.", h);
  }

  void explain(Frame& f, Horner step) const {
    const char name = step.of_text ? 't' : 'p';
    const Index now = f.step.value;
    const std::vector<Span> marks{{step.j + 1, m, Tone::Passed}, {step.j, step.j + 1, Tone::Focus}};
    if (step.of_text) {
      f.upper.marks = marks;
      f.window = Span{0, m, Tone::Plain};
    } else if (f.lower) {
      f.lower->marks = marks;
      f.aside = fmt::format("p = {}", now);
    }
    f.focus = step.j;
    const std::string symbol = step.of_text ? t(step.j) : p(step.j);
    const std::string worth = worthOf((step.of_text ? T : P)[step.j]);
    f.headline =
        fmt::format("Horner's rule takes in {}{}: {} becomes {}.", symbol, worth, name, now);
    f.reason = step.j == m - 1
                   ? fmt::format("That was the last symbol, so {} is the hash of the {}.", now,
                                 step.of_text ? "first window" : "pattern")
                   : fmt::format(
                         "Multiplying by d = {} moves the symbols so far one place up and makes "
                         "room for the new one.",
                         d());
    f.formula = horner(step, now);
    f.variables = {{"j", at(step.j)}, {std::string(1, name), step.before, now}, {"h", hash_.h()}};
    f.challenge =
        ask(fmt::format("{} is {} (d = {}, q = {}). What is it after taking in {}{}?", name,
                        step.before, d(), q(), symbol, worth),
            fmt::format("Horner's rule: (d · {} + the symbol's value) mod q.", name), now);
  }

  void explain(Frame& f, Tested) const {
    f.headline = fmt::format("The window's hash t = {} {} p = {}.", f.step.value,
                             f.step.equal ? "equals" : "differs from", p_);
    f.reason = f.step.equal ? "That is a hit, but different strings can share a hash, so the "
                              "symbols must be compared."
                            : fmt::format(
                                  "Equal strings have equal hashes, so shift {} is ruled out "
                                  "without comparing a symbol.",
                                  f.step.shift);
  }
  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = "The hit is being checked. " + progressRightwards(f.step);
  }
  void explain(Frame& f, Found) const {
    f.headline =
        fmt::format("Match at shift {}: the hashes agree and so do the strings.", f.step.shift);
    f.reason = fmt::format("t = p = {}, and every symbol of T[{}..{}] was checked.", p_,
                           at(f.step.shift), at(f.step.shift + m - 1));
    f.window = Span{f.shift, f.shift + m, Tone::Match};
  }
  void explain(Frame& f, Spurious spurious) const {
    const SymbolView window = input.problem.text.view().substr(f.shift, m);
    const bool decimal = hash_.values() == Values::Digits && d() == 10 && m <= 16;
    f.headline =
        fmt::format("Spurious hit at shift {}: the hashes agree, the strings do not.", f.shift);
    f.reason =
        decimal ? fmt::format("{} mod {} = {} = {} mod {}", spell(window), q(), p_, spell(P), q())
                : fmt::format("{} and {} both hash to {}", quote(window), prefix(m), p_);
    f.reason += fmt::format(", but {} differs from {}.", t(f.shift + spurious.j), p(spurious.j));
    f.window = Span{f.shift, f.shift + m, Tone::Spurious};
  }

  void explain(Frame& f, Rolled) const {
    const Index s = f.step.shift;
    const Index before = windowHash(s);
    const std::string exchange = fmt::format("{}{} leaves and {}{} enters", t(s), worthOf(T[s]),
                                             t(s + m), worthOf(T[s + m]));
    f.headline = fmt::format("Roll the hash to {}: {}.", f.step.value, exchange);
    f.reason =
        "Take the first symbol's weight away, move the rest one place up and add the new "
        "symbol. The cost does not depend on m.";
    f.window = Span{s + 1, s + m + 1, Tone::Plain};
    f.upper.marks.insert(f.upper.marks.end(),
                         {{s, s + 1, Tone::Source}, {s + m, s + m + 1, Tone::Focus}});
    f.above = {{{s, s + 1, Tone::Source}, "leaves"}, {{s + m, s + m + 1, Tone::Focus}, "enters"}};
    f.formula = rolling(s, "Rolling to the next window");
    f.variables[2] = {"t", before, f.step.value};
    f.challenge = ask(fmt::format("t is {} (d = {}, h = {}, q = {}). What is it after {}?", before,
                                  d(), hash_.h(), q(), exchange),
                      "Work out d · (t − leaving · h) + entering, then bring it into 0..q − 1.",
                      f.step.value);
  }
  void explain(Frame& f, Moved) const {
    f.headline = fmt::format("The pattern moves 1 place to shift {}.", f.shift);
    f.reason =
        fmt::format("The hash of this window, t = {}, is ready to be tested.", windowHash(f.shift));
    f.variables[0] = {"s", f.shift - 1, f.shift};
  }

 private:
  [[nodiscard]] Index d() const { return hash_.d(); }
  [[nodiscard]] Index q() const { return hash_.q(); }
  [[nodiscard]] Index windowHash(Index s) const { return hash_.of(T.substr(s, m)); }
  [[nodiscard]] std::string worthOf(Symbol symbol) const {
    return hash_.values() == Values::Digits ? "" : fmt::format(" (value {})", hash_.value(symbol));
  }

  [[nodiscard]] Track windowHashes(const Frame& f, Index known) const {
    const Index newest = f.step.event == Event::Done ? kNone : known - 1;
    // Drawing asks for neighbouring cells, and rolling keeps that cheap for long patterns.
    auto cell = [this, known, newest, matches = f.matches, spurious = f.spurious,
                 found_below = f.found_below, latest = State{kNone - 1, 0}](Index s) mutable {
      if (s >= known) return Cell{"", Tone::Empty};
      latest = {s,
                s == latest.s + 1 ? hash_.roll(latest.t, T[s - 1], T[s + m - 1]) : windowHash(s)};
      const std::string text = number(latest.t);
      if (s < found_below && matches->contains(s)) return Cell{text, Tone::Match, "✓ match"};
      if (s < found_below && spurious->contains(s))
        return Cell{text, Tone::Spurious, "! spurious hit"};
      return Cell{text, s == newest ? Tone::Focus : Tone::Plain};
    };
    return {"t", std::max<Index>(n - m + 1, 0), cell, false, std::ssize(number(q() - 1))};
  }

  /// Two lines with each number centred under its name.
  static std::vector<std::string> substitute(
      const std::vector<std::pair<std::string, std::string>>& parts) {
    std::vector<std::string> lines(2);
    for (const auto& [name, value] : parts) {
      const std::size_t width = std::max(fromUtf8(name).size(), fromUtf8(value).size());
      lines[0] += fmt::format("{:^{}}", name, width);
      lines[1] += fmt::format("{:^{}}", value.empty() ? name : value, width);
    }
    return lines;
  }

  [[nodiscard]] Formula horner(Horner step, Index result) const {
    const std::string name = step.of_text ? "t" : "p";
    const Index value = hash_.value((step.of_text ? T : P)[step.j]);
    auto lines =
        substitute({{name, " "},
                    {" = (", ""},
                    {"d", number(d())},
                    {" · ", ""},
                    {name, number(step.before)},
                    {" + ", ""},
                    {fmt::format("{}[{}]", step.of_text ? 'T' : 'P', at(step.j)), number(value)},
                    {") mod ", ""},
                    {"q", number(q())}});
    lines.push_back(fmt::format("  = {} mod {} = {}", wide(step.before, value), q(), result));
    return {fmt::format("Horner's rule for the {}", step.of_text ? "first window" : "pattern"),
            lines};
  }

  [[nodiscard]] Formula rolling(Index s, std::string title) const {
    const Index before = windowHash(s);
    const Index leaving = hash_.value(T[s]);
    const Index entering = hash_.value(T[s + m]);
    const Index result = hash_.roll(before, T[s], T[s + m]);
    auto lines = substitute({{"t", " "},
                             {" = (", ""},
                             {"d", number(d())},
                             {" · (", ""},
                             {"t", number(before)},
                             {" − ", ""},
                             {fmt::format("T[{}]", at(s)), number(leaving)},
                             {" · ", ""},
                             {"h", number(hash_.h())},
                             {") + ", ""},
                             {fmt::format("T[{}]", at(s + m)), number(entering)},
                             {") mod ", ""},
                             {"q", number(q())}});
    const Index inner = before - leaving * hash_.h();
    // Past this the plain product could leave 63 bits, so the bracket is reduced first.
    constexpr Index kPlainUpTo = Index{1} << 30;
    if (std::abs(inner) > kPlainUpTo) {
      const Index reduced = hash_.drop(before, T[s]);
      lines.push_back(
          fmt::format("  = ({} · {} + {}) mod {} = {}", d(), reduced, entering, q(), result));
    } else if (const Index sum = d() * inner + entering; sum < 0) {
      lines.push_back(fmt::format("  = {} mod {} = {} + {} · {} = {}", number(sum), q(),
                                  number(sum), (result - sum) / q(), q(), result));
    } else {
      lines.push_back(fmt::format("  = {} mod {} = {}", sum, q(), result));
    }
    return {std::move(title), lines};
  }

  /// d · hash + value, which needs all 64 bits.
  [[nodiscard]] std::uint64_t wide(Index hash, Index value) const {
    return static_cast<std::uint64_t>(d()) * static_cast<std::uint64_t>(hash) +
           static_cast<std::uint64_t>(value);
  }

  [[nodiscard]] Challenge ask(std::string prompt, std::string hint, Index right) const {
    return {std::move(prompt), std::move(hint), "", [q = q(), right](Index given) {
              const bool congruent = (given % q + q) % q == right;
              if (given < 0 && congruent) {
                return fmt::format(
                    "This hash was left negative. Add q = {} until it lies in 0..{}.", q, q - 1);
              }
              if (congruent) return fmt::format("That is not reduced yet. Take it mod q = {}.", q);
              if (given < 0 || given >= q)
                return fmt::format("A value mod {} lies in 0..{}.", q, q - 1);
              return fmt::format("The sum does not leave {} when divided by {}.", given, q);
            }};
  }

  Hasher hash_;
  Index p_ = 0;
  Index first_t_ = 0;
};

bool hasSpuriousHit(std::span<const Step> steps) { return steps.back().counters.spurious > 0; }

}  // namespace

Algorithm rabinKarp() {
  return {.id = "rabin-karp",
          .title = "Rabin–Karp",
          .course = "CLRS",
          .base = 1,
          .idea =
              "Compare a hash of each window with the pattern's, and compare symbols only where "
              "the two agree.",
          .how =
              "A window of m symbols is read as a number in base d and reduced modulo q. The next "
              "window's hash is rolled from the last in constant time. A different hash rules a "
              "shift out. An equal hash is only a hit: the symbols are compared, and if they "
              "differ it was a spurious hit. About one window in q is one.",
          .cost =
              "Θ(m) preprocessing, n − m + 1 hash tests, and up to m comparisons for each hit: "
              "(n − m + 1)·m at worst.",
          .preprocess_code = kPreprocess,
          .search_code = kSearch,
          .room = {.brackets_above = 1},
          .traits = {.hashes = true, .unit_shifts = true},
          .best = U"aab",
          .worst = U"aaa",
          .bound = everyPairBound,
          .worth_solving = hasSpuriousHit,
          .make = makeEngine<RabinKarp>};
}

}  // namespace shiftscope
