#include <algorithm>

#include "algorithms/entries.hpp"
#include "algorithms/rabin_karp/hash_choices.hpp"
#include "algorithms/rabin_karp/hash_formulas.hpp"
#include "algorithms/rabin_karp/rabin_karp.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::rabin_karp {
namespace {

class RabinKarpNarrator : public Narrator {
 public:
  explicit RabinKarpNarrator(const RabinKarp& loop);

  [[nodiscard]] std::vector<Variable> variables(const RabinKarp::Setup& v) const {
    return withConstants({amount("j", v.j), amount("t", v.t), amount("p", v.p), amount("h", v.h)});
  }
  [[nodiscard]] std::vector<Variable> variables(const RabinKarp::State& v) const {
    return withConstants({{"s", v.s}, place("j", v.j), {"t", v.t}, {"p", p_}, {"h", hash_.h()}});
  }
  void dress(Frame& f) const override;
  void explain(Frame& f, Power power) const;
  void explain(Frame& f, Horner step) const;
  void explain(Frame& f, Tested) const;
  void explain(Frame& f, Compared) const;
  void explain(Frame& f, Found) const;
  void explain(Frame& f, Spurious spurious) const;
  void explain(Frame& f, Rolled) const;
  void explain(Frame& f, Moved) const;

  [[nodiscard]] std::vector<Variable> constants() const override {
    return {{"d", d()}, amount("q", hash_.exact() ? kUnset : q()), {"h", hash_.h()}, {"p", p_}};
  }

 private:
  [[nodiscard]] std::string workDone(const Counters& totals) const override {
    return say("{tests:hash test}, {comparisons:comparison} and {spurious:spurious hit}",
               {{"tests", totals.hash_tests},
                {"comparisons", totals.comparisons},
                {"spurious", totals.spurious}});
  }
  [[nodiscard]] Index nth(Index k) const { return loop_.nth(k); }
  [[nodiscard]] std::vector<Variable> withConstants(std::vector<Variable> all) const;
  [[nodiscard]] Index d() const { return hash_.d(); }
  [[nodiscard]] Index q() const { return hash_.q(); }
  [[nodiscard]] Index windowHash(Index s) const { return hash_.of(T.substr(s, m)); }
  [[nodiscard]] bool usesInverse() const { return hash_.rising() && !hash_.exact(); }
  [[nodiscard]] std::string worth() const;
  /// Adds a symbol's value to its name, unless it is a digit.
  [[nodiscard]] std::string valued(const std::string& named, Symbol symbol) const;
  /// Of the pattern and the text's opening, which stands for the rest.
  [[nodiscard]] Index valueDigits() const;
  [[nodiscard]] Operand operandAt(bool of_text, Index i) const;
  [[nodiscard]] Track windowHashes(const Frame& f, Index known) const;
  [[nodiscard]] Formula horner(Horner step) const;
  [[nodiscard]] Formula rolling(Index s, std::string title) const;
  /// `otherwise` is the feedback for an answer that could be a hash.
  [[nodiscard]] Challenge ask(std::string prompt, std::string hint, Index right,
                              std::string otherwise) const;

  const RabinKarp& loop_;
  const Hasher& hash_;
  const Index& p_;
};

RabinKarpNarrator::RabinKarpNarrator(const RabinKarp& loop)
    : Narrator(loop.input), loop_(loop), hash_(loop.hash), p_(loop.pattern_hash) {
  if (usesInverse())
    define("r", "The inverse of d: d·r mod q = 1, so multiplying by r divides by d.");
  define("hash",
         together({worded("The symbols read as the digits of a number in base d«powers=rising:, "
                          "the lowest digit first»«modulus=none:|, modulo q»."),
                   worth()}));
  define("h", worded("The weight of a window's «powers=rising:last|first» symbol, "
                     "dᵐ⁻¹«modulus=none:| mod q»."));
  define("p, t", "The hashes of the pattern and of the window, the m text symbols above it.");
  defineRule(
      worded("Compare symbols, from the left, only where t = p. If the symbols differ, it is a "
             "spurious hit.«modulus=none:| Every hash is brought into 0..q − 1.»"),
      "Each window's hash t is tested against P's hash p before any symbol is compared.");
}

void RabinKarpNarrator::dress(Frame& f) const {
  const Step& step = f.step;
  const bool searching = step.phase == Phase::Search;
  const bool of_window = !searching && step.i != kNone;
  const bool first_done = m <= n && (searching || step.i == nth(m - 1));
  if (hash_.values() != Values::Digits)
    f.tracks.push_back({"value", n, [this](Index i) { return Cell{number(hash_.value(T[i]))}; },
                        true, valueDigits()});
  f.tracks.push_back(windowHashes(f, first_done ? step.counters.hash_updates + 1 : 0));
  if (searching || of_window) f.aside = say("p = {p}", {{"p", p_}});
  // An empty one keeps the room for it.
  f.formula = Formula{};
  if (!searching || !first_done || step.event == Event::Done) return;
  f.window = Span{step.shift, step.shift + m, Tone::Plain};
  f.formula = step.shift > 0
                  ? rolling(step.shift - 1, "How this window's hash was rolled")
                  : horner({true, nth(m - 1), hash_.of(T.substr(hash_.rising() ? 1 : 0, m - 1))});
}

void RabinKarpNarrator::explain(Frame& f, Power power) const {
  const std::initializer_list<Named> values{
      {"power", number(d()) + raised(power.exponent)}, {"q", q()}, {"h", f.step.value}};
  const Index heavy = nth(0);
  const std::string result = say(worded("{power}«modulus=none:| mod {q}» = {h}"), values);
  f.headline = say(power.exponent == m - 1 ? "h = {result}." : "On the way to h: {result}.",
                   {{"result", result}});
  f.reason = d() == 1         ? "With d = 1 every symbol has weight 1, so the hash is a plain sum."
             : hash_.rising() ? "A window's last symbol counts dᵐ⁻¹ times in the hash, so that "
                                "weight is worked out once."
                              : "A window's first symbol counts dᵐ⁻¹ times in the hash, so that "
                                "weight is worked out once.";
  f.upper.marks.push_back({heavy, heavy + 1, Tone::Source});
  if (heavy < n) f.above = {{{heavy, heavy + 1, Tone::Source}, "counts h times"}};
  if (m > 1)
    f.formula = Formula{worded("The weight h = dᵐ⁻¹«modulus=none:| mod q»"),
                        powerLines(hash_, power.before)};
  if (power.exponent == m - 1) f.working = "h = " + result;
}

void RabinKarpNarrator::explain(Frame& f, Horner step) const {
  const SymbolView symbols = step.of_text ? T : P;
  const Span taken =
      hash_.rising() ? Span{step.j, m, Tone::Source} : Span{0, step.j + 1, Tone::Source};
  const std::vector<Span> marks{{0, m, Tone::Passed}, taken, {step.j, step.j + 1, Tone::Focus}};
  const bool is_last = step.j == nth(m - 1);
  const std::initializer_list<Named> values{
      {"name", step.of_text ? "t" : "p"},
      {"symbol", valued(step.of_text ? t(step.j) : p(step.j), symbols[step.j])},
      {"now", f.step.value},
      {"before", step.before},
      {"d", d()},
      {"q", q()},
      {"whole", quote(symbols.substr(taken.begin, taken.end - taken.begin))},
      {"value", hash_.value(symbols[step.j])}};
  if (step.of_text) {
    f.upper.marks = marks;
    f.window = Span{0, m, Tone::Plain};
  } else if (f.lower) {
    f.upper.marks.push_back({0, n, Tone::Passed});
    // Those are the text's values, which this step does not use.
    if (f.tracks.front().given) f.tracks.front().cell = [](Index) { return Cell{}; };
    f.lower->marks = marks;
    f.aside = say("p = {now}", values);
  }
  f.focus = step.j;
  f.headline = say("{name} takes in {symbol} and becomes {now}.", values);
  f.reason = say(
      worded(
          step.j == nth(0) ? "The hash of a single symbol is its value«modulus=none:| mod {q}»."
          : d() == 1
              ? "With d = 1 the hash of {whole} is the sum of the values«modulus=none:| mod {q}»."
              : "The hash so far times d = {d}, plus the new value, gives the hash of {whole}."),
      values);
  f.formula = horner(step);
  f.working = say(worded("{name} = «modulus=none:{d} · {before} + {value}|({d} · {before} + "
                         "{value}) mod {q}» = {now}"),
                  values);
  if (!is_last) return;
  f.challenge = ask(
      together({say(worded(step.of_text ? "With d = {d}«modulus=none:| and q = {q}», what is the "
                                          "hash t of the first window, {whole}?"
                                        : "With d = {d}«modulus=none:| and q = {q}», what is the "
                                          "hash p of the pattern?"),
                    values),
                worth()}),
      worded("Start from 0. For each symbol from the «powers=rising:right|left», multiply by d "
             "and add its value.«modulus=none:| Take the remainder mod q.»"),
      f.step.value,
      say(worded("Read {whole} as a number in base {d}«powers=rising:, its lowest digit first»; "
                 "«modulus=none:that is another number|it leaves a different remainder mod {q}»."),
          values));
}

void RabinKarpNarrator::explain(Frame& f, Tested) const {
  const std::initializer_list<Named> values{{"t", f.step.value}, {"p", p_}, {"s", f.shift}};
  f.focus = f.shift;
  f.headline = say(f.step.equal ? "The window's hash t = {t} equals p = {p}."
                                : "The window's hash t = {t} differs from p = {p}.",
                   values);
  f.reason =
      say(f.step.equal
              ? "Different strings can share a hash, so the symbols must be compared."
              : "Equal strings have equal hashes, so shift {s} is ruled out without comparing.",
          values);
}

void RabinKarpNarrator::explain(Frame& f, Compared) const {
  tellComparison(f);
  f.reason = !f.step.equal ? "The hashes agreed, but one differing pair rules this window out."
             : f.step.j == m - 1
                 ? progressRightwards(f.step)
                 : "Equal hashes prove nothing, so every pair is checked, from the left.";
}

void RabinKarpNarrator::explain(Frame& f, Found) const {
  tellMatch(f);
  f.reason = say("The hashes agree, t = p = {p}, and so does every pair of symbols.", {{"p", p_}});
  f.window = Span{f.shift, f.shift + m, Tone::Match};
}

void RabinKarpNarrator::explain(Frame& f, Spurious spurious) const {
  const SymbolView window = input.problem.text.view().substr(f.shift, m);
  const bool decimal =
      hash_.values() == Values::Digits && d() == 10 && m <= 16 && !hash_.exact() && !hash_.rising();
  f.headline = say("Spurious hit at shift {s}.", {{"s", f.shift}});
  f.reason =
      say(decimal ? "{window} mod {q} = {p} = {P} mod {q}, but {upper} differs from {lower}."
                  : "“{window}” and “{P}” both hash to {p}, but {upper} differs from {lower}.",
          {{"window", spell(window)},
           {"P", spell(part(0, m))},
           {"q", q()},
           {"p", p_},
           {"upper", t(f.shift + spurious.j)},
           {"lower", p(spurious.j)}});
  f.window = Span{f.shift, f.shift + m, Tone::Spurious};
}

void RabinKarpNarrator::explain(Frame& f, Rolled) const {
  const Index s = f.step.shift;
  const std::initializer_list<Named> values{{"before", windowHash(s)},
                                            {"now", f.step.value},
                                            {"old", quote(T[s])},
                                            {"new", quote(T[s + m])},
                                            {"leaving", valued(t(s), T[s])},
                                            {"entering", valued(t(s + m), T[s + m])},
                                            {"d", d()},
                                            {"h", hash_.h()},
                                            {"q", q()},
                                            {"out", hash_.value(T[s])},
                                            {"in", hash_.value(T[s + m])},
                                            {"r", hash_.inverse()},
                                            {"s", s + 1}};
  f.headline = say("The hash rolls to {now}: {old} leaves and {new} enters.", values);
  f.reason =
      worded(rollsBelowZero(hash_, windowHash(s), hash_.value(T[s]), hash_.value(T[s + m]))
                 ? "The subtraction makes the remainder negative in C and Java, so q is added."
             : d() == 1       ? "The hash is a plain sum, so one value is subtracted and one added."
             : hash_.rising() ? "Subtract the leaving value, «modulus=none:divide by d|divide by d "
                                "through its inverse r», and add the entering value times h."
                              : "Subtract the leaving value times its weight h, multiply by d, and "
                                "add the entering value.");
  f.evidence = Span{s + 1, s + m + 1};
  f.ghosts = {{.shift = s + 1,
               .label = say("its hash is {now}", values),
               .chosen = true,
               .marks = {{m - 1, m, Tone::Focus}},
               .name = "next",
               .symbols = Symbols(input.problem.text.view().substr(s + 1, m))}};
  f.window = Span{s + 1, s + m + 1, Tone::Plain};
  f.upper.marks.insert(f.upper.marks.end(),
                       {{s, s + 1, Tone::Source}, {s + m, s + m + 1, Tone::Focus}});
  f.above = {{{s, s + 1, Tone::Source}, "leaves"}, {{s + m, s + m + 1, Tone::Focus}, "enters"}};
  f.formula = rolling(s, "Rolling to the next window");
  const std::string sum =
      say(worded(hash_.rising() ? "({before} − {out}) «modulus=none:/ {d}|· {r}» + {in} · {h}"
                                : "{d} · ({before} − {out} · {h}) + {in}"),
          values);
  f.working = say(worded("shift {s}: t = «modulus=none:{sum}|({sum}) mod {q}» = {now}"),
                  {{"s", s + 1}, {"sum", sum}, {"q", q()}, {"now", f.step.value}});
  f.challenge =
      ask(say(worded("t is {before} (d = {d}, h = {h}«modulus=none:|«powers=rising:, r = {r}», q "
                     "= {q}»). What is it after {leaving} leaves and {entering} enters?"),
              values),
          worded("Work out «powers=rising:(t − leaving) «modulus=none:/ d|· r» + entering · h|d "
                 "· (t − leaving · h) + entering»«modulus=none:|, then bring it into 0..q − 1»."),
          f.step.value,
          say(worded("Work out {sum}«modulus=none:|, and reduce it mod {q}»."),
              {{"sum", sum}, {"q", q()}}));
}

void RabinKarpNarrator::explain(Frame& f, Moved) const {
  f.focus = f.shift;
  f.reason = say("The move is always 1, and this window's rolled hash, t = {t}, is tested next.",
                 {{"t", windowHash(f.shift)}});
  tellShift(f);
}

std::vector<Variable> RabinKarpNarrator::withConstants(std::vector<Variable> all) const {
  all.emplace_back("d", d());
  if (usesInverse()) all.emplace_back("r", hash_.inverse());
  if (!hash_.exact()) all.emplace_back("q", q());
  return all;
}

std::string RabinKarpNarrator::worth() const {
  return hash_.values() == Values::Digits ? "" : std::string(describe(hash_.values()));
}

std::string RabinKarpNarrator::valued(const std::string& named, Symbol symbol) const {
  return hash_.values() == Values::Digits
             ? named
             : say("{named} (value {value})", {{"named", named}, {"value", hash_.value(symbol)}});
}

Index RabinKarpNarrator::valueDigits() const {
  Index most = 0;
  for (const Symbol symbol : Symbols(P) + Symbols(T.substr(0, 200)))
    most = std::max(most, hash_.value(symbol));
  return std::ssize(number(most));
}

Operand RabinKarpNarrator::operandAt(bool of_text, Index i) const {
  return {(of_text ? "T[" : "P[") + number(at(i)) + "]", hash_.value((of_text ? T : P)[i])};
}

Track RabinKarpNarrator::windowHashes(const Frame& f, Index known) const {
  const Index newest = f.step.event == Event::Done ? kNone : known - 1;
  struct Window {
    Index s, t;
  };
  // Drawing asks for neighbouring cells, and rolling keeps that cheap for long patterns.
  auto cell = [this, known, newest, rolls = f.step.event == Event::Hash, matches = f.matches,
               spurious = f.spurious, found_below = f.found_below,
               latest = Window{kNone - 1, 0}](Index s) mutable {
    if (s >= known) return Cell{"", Tone::Empty};
    latest = {s, s == latest.s + 1 ? hash_.roll(latest.t, T[s - 1], T[s + m - 1]) : windowHash(s)};
    const std::string text = number(latest.t);
    if (s < found_below && matches->contains(s)) return Cell{text, Tone::Match, "✓ match"};
    if (s < found_below && spurious->contains(s))
      return Cell{text, Tone::Spurious, "! spurious hit"};
    return Cell{text, rolls && s + 1 == newest ? Tone::Source
                      : s == newest            ? Tone::Focus
                                               : Tone::Plain};
  };
  return {"t", std::max<Index>(n - m + 1, 0), cell, false,
          std::ssize(number(hash_.exact() ? p_ : q() - 1))};
}

Formula RabinKarpNarrator::horner(Horner step) const {
  return {
      step.of_text ? "Horner's rule for the first window" : "Horner's rule for the pattern",
      hornerLines(hash_, step.of_text ? "t" : "p", step.before, operandAt(step.of_text, step.j))};
}

Formula RabinKarpNarrator::rolling(Index s, std::string title) const {
  return {std::move(title),
          rollingLines(hash_, windowHash(s), operandAt(true, s), operandAt(true, s + m))};
}

Challenge RabinKarpNarrator::ask(std::string prompt, std::string hint, Index right,
                                 std::string otherwise) const {
  return {std::move(prompt), std::move(hint), "",
          [q = q(), right, otherwise = std::move(otherwise)](Index given) {
            if (q == 0 || (given >= 0 && given < q)) return otherwise;
            const bool congruent = (given % q + q) % q == right;
            return say(!congruent ? "A value mod {q} lies in 0..{most}."
                       : given < 0
                           ? "This hash was left negative. Add q = {q} until it lies in 0..{most}."
                           : "That is not reduced yet. Take it mod q = {q}.",
                       {{"q", q}, {"most", q - 1}});
          }};
}

void adapt(const Problem& problem, Wording& wording) {
  if (modulusOf(problem) != 0) return;
  wording.how =
      "A window of m symbols is read as a number in base d. The next window's hash is rolled from "
      "the last in constant time. A different hash rules a shift out. An equal hash is checked "
      "symbol by symbol, because two windows can share one where a symbol's value reaches d.";
}

Tasks tasks(const Trace& trace) {
  const Hasher hash(trace.input());
  Tasks all = fillingTasks(trace);
  all.insert(
      all.begin(),
      blanksTask({{"Work out h = ", number(hash.h())},
                  {" and the pattern's hash p = ", number(hash.of(trace.input().pattern))}}));
  all.push_back(alignmentsTask());
  all.push_back(blanksTask({matchesBlank(trace),
                            {"     Spurious hits at shifts: ", shiftsIn(trace.spurious())},
                            comparisonsBlank(trace)}));
  return all;
}

bool hasSpuriousHit(std::span<const Step> steps) { return steps.back().counters.spurious > 0; }

}  // namespace

Algorithm entry() {
  return {
      .id = "rabin-karp",
      .title = "Rabin–Karp",
      .course = "CLRS",
      .base = 1,
      .idea =
          "Compare a hash of each window with P's hash, and compare symbols only where the two "
          "agree.",
      .how =
          "A window of m symbols is read as a number in base d and reduced modulo q. The next "
          "window's hash is rolled from the last in constant time. A different hash rules a "
          "shift out. An equal hash is only a hit: the symbols are compared, and if they "
          "differ it was a spurious hit. About one window in q is one.",
      .cost =
          "Θ(m) preprocessing, n − m + 1 hash tests, and up to m comparisons for each hit: "
          "(n − m + 1)·m at worst.",
      // The row of hashes already tells most of what has happened at the earlier shifts.
      .room = {.brackets_above = 1, .ghosts = 1, .captions = true, .alignments = 1, .overhang = 0},
      .traits = {.hashes = true, .unit_shifts = true},
      .best = U"aab",
      .worst = U"aaa",
      .bound = everyPairBound,
      .worth_solving = hasSpuriousHit,
      .make = makeEngine<RabinKarp, RabinKarpNarrator>,
      .family = kEveryShiftFamily,
      .choices = hashChoices(),
      .adapt = adapt,
      .listing = &listing(),
      .counters = {{"hash updates", &Counters::preprocessing_hashes, Phase::Preprocess},
                   {"comparisons", &Counters::comparisons},
                   {"hash tests", &Counters::hash_tests},
                   {"matches", &Counters::matches},
                   {"spurious", &Counters::spurious},
                   {.name = "alignments", .count = &Counters::alignments, .beside_steps = false}},
      .tasks = tasks};
}

}  // namespace shiftscope::rabin_karp
