#include "narration/narrator.hpp"

#include <algorithm>

#include "narration/bookends.hpp"
#include "narration/marks.hpp"

namespace shiftscope {

Narrator::Narrator(const Input& given)
    : input(given),
      T(given.text.view()),
      P(given.pattern),
      n(std::ssize(T)),
      m(std::ssize(P)),
      terms_(std::make_shared<std::vector<Term>>()),
      gist_(std::make_shared<std::string>()) {}

void Narrator::finish(Frame& f, const Trace& trace) const {
  if (f.step.event == Event::Start) tellStart(f, trace);
  if (f.step.event == Event::Begin) tellBegin(f, trace);
  if (f.step.event == Event::Done) tellEnd(f, trace);
  addSizes(f);
}

void Narrator::recall(Frame& f, const Trace& trace) const {
  if (f.step.phase == Phase::Preprocess) return f.imagined ? void() : markCopy(f, trace);
  if (f.step.event != Event::Done) markAlignment(f, currentAlignment(trace, f.step), m);
  if (f.step.event == Event::Shift) showCause(f, trace);
}

void Narrator::tellStart(Frame& f, const Trace& trace) const { tellWhatIsSought(f, trace); }

void Narrator::tellBegin(Frame& f, const Trace&) const {
  f.headline = "The search starts at shift 0.";
  f.reason = *gist_;
}

void Narrator::tellEnd(Frame& f, const Trace& trace) const {
  tellResult(f, trace, workDone(f.step.counters));
}

std::string Narrator::workDone(const Counters& totals) const {
  return say("{comparisons:comparison} at {alignments:shift}",
             {{"comparisons", totals.comparisons}, {"alignments", totals.alignments}});
}

void Narrator::addSizes(Frame& f) const {
  const bool names_shift = std::ranges::count(f.variables, "s", &Variable::name) > 0;
  f.variables.emplace_back("n", n);
  f.variables.emplace_back("m", m);
  if (f.step.phase == Phase::Preprocess || names_shift || !f.lower) return;
  f.derived.push_back(f.step.event == Event::Shift
                          ? Variable("shift", f.shift - f.step.value, f.shift)
                          : Variable("shift", f.shift));
}

void Narrator::defineTable(Table& table, std::string definition) {
  const TableInfo& about = table.info();
  const std::string key = about.shape == TableShape::StateBySymbol  ? about.key + ", " + letter("a")
                          : about.shape == TableShape::BitsBySymbol ? "c"
                                                                    : about.key;
  terms_->push_back({table.nameFor(key), definition, std::nullopt, &table});
  table.define(std::move(definition));
}

void Narrator::define(std::string name, std::string meaning, std::optional<Phase> phase) {
  terms_->push_back({std::move(name), std::move(meaning), phase});
}

void Narrator::defineRule(std::string rule, std::string gist) {
  define(std::string(kRule), std::move(rule), Phase::Search);
  *gist_ = std::move(gist);
}

void Narrator::defineAlphabet() {
  define("Σ",
         input.alphabet.empty() ? "The symbols that occur in P. All others, also those that only "
                                  "the text has, get the same entries."
                                : "The symbols of the alphabet.",
         Phase::Preprocess);
}

Variable Narrator::place(std::string name, Index index) const {
  return amount(std::move(name), index == kUnset ? index : at(index));
}

Variable Narrator::amount(std::string name, Index value) {
  return value == kUnset ? Variable(std::move(name), "") : Variable(std::move(name), value);
}

Variable Narrator::symbolOf(std::string name, const Table& table, Index slot) {
  if (slot == kUnset) return {std::move(name), ""};
  if (slot == table.slots().other()) return {std::move(name), "other"};
  Variable symbol(std::move(name), spell(table.slots().keys()[slot]));
  symbol.value = quote(table.slots().keys()[slot]);
  return symbol;
}

std::string Narrator::valueOf(const Table& table, Entry entry) {
  return table.quotedNameOf(entry) + " = " + number(table.shown(table.at(entry)));
}

std::string Narrator::t(Index i) const {
  return say(text_start > 0 ? "S[{i}] = {symbol}" : "T[{i}] = {symbol}",
             {{"i", at(text_start + i)}, {"symbol", quote(input.problem.text.view()[i])}});
}

std::string Narrator::p(Index j) const {
  return say(text_start > 0 ? "S[{j}] = {symbol}" : "P[{j}] = {symbol}",
             {{"j", at(j)}, {"symbol", quote(input.problem.pattern[j])}});
}

std::string Narrator::labelled(std::string_view words, Index begin, Index end) const {
  return say(words, {{"symbols", "“" + spell(part(begin, end), 9) + "”"}});
}

SymbolView Narrator::part(Index begin, Index end) const {
  return SymbolView(input.problem.pattern).substr(begin, end - begin);
}

void Narrator::tellComparison(Frame& f) const {
  const Step& step = f.step;
  const bool searching = step.phase == Phase::Search;
  const Symbol upper = (searching ? input.problem.text.view() : part(0, m))[step.i];
  const Symbol lower = input.problem.pattern[step.j];
  const bool hidden_below = glyph(lower).starts_with("U+");
  const char* sentence = "{lower} differs from {upper}.";
  if (step.equal) {
    sentence =
        upper == lower ? "{lower} equals {upper}." : "{lower} equals {upper}, ignoring case.";
  } else if (hidden_below) {
    sentence = "{lower} ({invisible}) differs from {upper}.";
  } else if (glyph(upper).starts_with("U+")) {
    sentence = "{lower} differs from {upper} ({invisible}).";
  }
  f.headline =
      say(sentence, {{"lower", p(step.j)},
                     {"upper", searching ? t(step.i) : p(step.i)},
                     {"invisible", std::string(invisibleName(hidden_below ? lower : upper))}});
  f.pairs.push_back({step.j, step.j + 1, step.equal ? Tone::Equal : Tone::Differ});
}

void Narrator::tellMatch(Frame& f) const {
  const Index s = f.step.shift;
  f.headline = say("Match at shift {s}.", {{"s", s}});
  f.reason =
      say("All of P agrees with the symbols above, which have {s:text symbol} to their left.",
          {{"s", s}});
}

void Narrator::tellShift(Frame& f) const {
  f.headline = say(f.step.shift > n - m ? "P moves by {distance}, to shift {s}, overhanging T."
                                        : "P moves by {distance}, to shift {s}.",
                   {{"distance", f.step.value}, {"s", f.step.shift}});
}

std::string Narrator::progressRightwards(const Step& step) const {
  return say(!step.equal ? "One differing pair is enough to rule shift {s} out."
             : step.j == m - 1
                 ? "No pair has differed, so shift {s} is a match."
                 : "With {done} of {m} pairs equal, the pair to the right comes next.",
             {{"s", step.shift}, {"done", step.j + 1}, {"m", m}});
}

std::string Narrator::progressLeftwards(const Step& step) const {
  return say(!step.equal   ? "Comparing from the right, one differing pair rules shift {s} out."
             : step.j == 0 ? "No pair has differed, so shift {s} is a match."
                           : "With {done} of {m} pairs equal, the pair to the left comes next.",
             {{"s", step.shift}, {"done", m - step.j}, {"m", m}});
}

void Narrator::showPattern(Frame& f) const {
  f.upper = {"P", input.problem.pattern, {}};
  f.lower.reset();
  f.occurrences = nullptr;
  f.matches = nullptr;
  f.spurious = nullptr;
}

void Narrator::showCopy(Frame& f, Index shift, Span agreed) const {
  showPattern(f);
  f.lower = Strip{"copy", input.problem.pattern, {}};
  f.shift = shift;
  f.pairs.insert(f.pairs.begin(), {agreed.begin, agreed.end, Tone::Known});
}

void showVariables(Frame& frame, const std::vector<Variable>& before,
                   const std::vector<Variable>& at_event, std::vector<Variable> after) {
  const bool opens = frame.step.event == Event::Begin || frame.step.event == Event::Start;
  for (std::size_t k = 0; k < after.size(); ++k) {
    Variable& variable = after[k];
    // Of two changes in one step, the later is shown.
    const Variable& was = (at_event[k].now != variable.now ? at_event : before)[k];
    variable.changed = was.now != variable.now && !opens && !variable.now.empty();
    if (variable.changed && !was.now.empty()) variable.value = was.value + "→" + variable.value;
  }
  frame.variables = std::move(after);
}

}  // namespace shiftscope
