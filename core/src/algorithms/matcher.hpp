// The base of every algorithm: the input in the textbook's letters, its tables, and the phrases
// that explanations share. docs/adding-an-algorithm.md says what a subclass provides.
#pragma once

#include <algorithm>
#include <deque>
#include <utility>

#include "trace/engine_of.hpp"
#include "words/sentence.hpp"
#include "words/wording.hpp"

namespace shiftscope {

class Matcher {
 public:
  explicit Matcher(const Input& given);
  Matcher(const Matcher&) = delete;
  Matcher& operator=(const Matcher&) = delete;
  ~Matcher() = default;

  /// The variables of an algorithm that has no preprocessing.
  struct Setup {};
  static void prepare(auto&, Setup&) {}
  static std::vector<Variable> variables(const Setup&) { return {}; }
  static void dress(Frame&) {}
  [[nodiscard]] const std::vector<const Table*>& tables() const { return listed_; }
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }

  const Input& input;
  const SymbolView T;
  const SymbolView P;
  const Index n;
  const Index m;
  const bool first_only;
  const Pseudocode code;

 protected:
  [[nodiscard]] bool has(std::string_view choice, std::string_view value = kOn) const {
    return chosen(input.problem, choice) == value;
  }
  /// A sentence for this problem's choices, as `withChoices` makes it.
  [[nodiscard]] std::string worded(std::string_view sentence) const {
    return withChoices(sentence, input.problem);
  }
  /// The course's letter for a variable.
  [[nodiscard]] std::string letter(std::string_view own) const {
    return withNames(own, input.problem);
  }

  /// Also defines it as a term, and gives it the course's name.
  Table& addTable(TableInfo info);
  /// For a table that this problem's choices do not build.
  void leaveOut(const Table& table);
  void define(std::string name, std::string meaning, std::optional<Phase> phase = {});

  void defineRule(std::string rule) { define(std::string(kRule), std::move(rule), Phase::Search); }

  /// The lines `compare`, `while j < m and P[j] = T[s+j]`, and `advance`, `j ← j + 1`.
  void compareRightwards(auto& rec, Index s, Index& j, auto note) const {
    while (rec.guard("compare", j < m) && rec.compare("compare", s + j, j, note)) {
      ++j;
      rec.ran("advance");
    }
  }

  /// An index as the reader counts it.
  [[nodiscard]] Index at(Index index) const { return index + input.base; }
  /// A variable that is an index, one that is not, and one that holds the symbol of a table's slot.
  [[nodiscard]] Variable place(std::string name, Index index) const;
  static Variable amount(std::string name, Index value);
  static Variable symbolOf(std::string name, const Table& table, Index slot);
  /// "π[5] = 3", as the table stands at the end.
  static std::string valueOf(const Table& table, Entry entry);
  /// What Σ stands for in the code.
  void defineAlphabet();
  /// "T[10] = a" and "P[6] = c", with the symbols as they were typed.
  [[nodiscard]] std::string t(Index i) const;
  [[nodiscard]] std::string p(Index j) const;
  /// For a bracket: "suffix “ab”".
  [[nodiscard]] std::string labelled(std::string_view words, Index begin, Index end) const;
  [[nodiscard]] std::string shown(Symbol symbol) const {
    return quotes_ ? quote(symbol) : spell(symbol);
  }
  /// P[begin..end) as typed.
  [[nodiscard]] SymbolView part(Index begin, Index end) const;
  [[nodiscard]] std::string prefix(Index length) const { return quote(part(0, length)); }

  /// Sets the headline of a comparison, in either phase.
  void tellComparison(Frame& f) const;
  void tellMatch(Frame& f) const;
  /// Adds to the reason, if the pattern no longer fits.
  void tellShift(Frame& f) const;
  /// How far the comparisons at this shift have come, for an algorithm that starts afresh.
  [[nodiscard]] std::string progressRightwards(const Step& step) const;
  [[nodiscard]] std::string progressLeftwards(const Step& step) const;

  /// Shows the pattern alone.
  void showPattern(Frame& f) const;
  /// Shows the pattern over a copy of itself at `shift`, of which `agreed` is known to match.
  void showCopy(Frame& f, Index shift, Span agreed) const;

 private:
  std::deque<Table> tables_;
  std::vector<const Table*> listed_;
  std::vector<Term> terms_;
  /// Set where a bare symbol could be read as a variable, as in “P[3] = i”.
  bool quotes_;
};

inline constexpr std::string_view kEveryShiftFamily = "One shift at a time";
inline constexpr std::string_view kAutomatonFamily = "Automata";
inline constexpr std::string_view kBorderFamily = "Knuth–Morris–Pratt";
inline constexpr std::string_view kJumpFamily = "Boyer–Moore";

/// Bounds that several algorithms share.
Bound everyPairBound(const Problem& problem);
Bound twiceTheTextBound(const Problem& problem);
Bound onceTheTextBound(const Problem& problem);

/// Whether look-ups meet each of the cases 1 to `Cases`.
template <int Cases>
bool meetsEveryCase(std::span<const Step> steps) {
  for (int rule = 1; rule <= Cases; ++rule) {
    if (std::ranges::find(steps, rule, &Step::rule) == steps.end()) return false;
  }
  return true;
}

}  // namespace shiftscope
