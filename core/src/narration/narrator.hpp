// The base of every narrator: the input in the textbook's letters, and the phrases that
// explanations share. docs/adding-an-algorithm.md says what a subclass provides.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "narration/trials.hpp"
#include "narration/unset.hpp"
#include "shiftscope/trace.hpp"
#include "words/sentence.hpp"
#include "words/wording.hpp"

namespace shiftscope {

/// The name of the term that every algorithm defines.
inline constexpr std::string_view kRule = "Rule";

class Narrator {
 public:
  explicit Narrator(const Input& given);
  /// For the narrator of a rule, which is a member of its algorithm's and adds to the same terms.
  Narrator(const Narrator&) = default;
  Narrator& operator=(const Narrator&) = delete;
  virtual ~Narrator() = default;

  [[nodiscard]] const std::vector<Term>& terms() const { return *terms_; }
  /// Adds what every frame of this algorithm shows, before the step has its say.
  virtual void dress(Frame&) const {}
  /// After the step has had its say: words the steps that open and close a phase, and adds the
  /// sizes to the variables.
  void finish(Frame& f, const Trace& trace) const;
  /// Adds what earlier steps have shown: the comparisons of the alignment, and what caused a move.
  virtual void recall(Frame& f, const Trace& trace) const;
  /// As `Trace::constants`.
  [[nodiscard]] virtual std::vector<Variable> constants() const { return {}; }
  [[nodiscard]] virtual std::vector<Fact> facts(const Trace&) const { return {}; }

 protected:
  /// The words of the first step, the search's first, and the last.
  virtual void tellStart(Frame& f, const Trace& trace) const;
  virtual void tellBegin(Frame& f, const Trace& trace) const;
  virtual void tellEnd(Frame& f, const Trace& trace) const;
  /// For the last step's sentence: "9 comparisons".
  [[nodiscard]] virtual std::string workDone(const Counters& totals) const;
  virtual void addSizes(Frame& f) const;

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

  /// Terms are listed in the order that they are defined.
  void define(std::string name, std::string meaning, std::optional<Phase> phase = {});
  void defineTable(Table& table, std::string definition);
  /// `gist` is a sentence for the step that begins the search.
  void defineRule(std::string rule, std::string gist);

  /// An index as the reader counts it.
  [[nodiscard]] Index at(Index index) const { return index + input.base; }
  /// The same for a position of the upper strip, in the phase of this frame.
  [[nodiscard]] Index above(const Frame& f, Index index) const {
    return at(index + (f.step.phase == Phase::Search ? text_start : 0));
  }
  /// A variable that is an index, one that is not, and one that holds the symbol of a table's slot.
  [[nodiscard]] Variable place(std::string name, Index index) const;
  static Variable amount(std::string name, Index value);
  static Variable symbolOf(std::string name, const Table& table, Index slot);
  /// "π[5] = 3", as the table stands at the end.
  static std::string valueOf(const Table& table, Entry entry);
  /// What Σ stands for in the code.
  void defineAlphabet();
  /// "T[10] = “a”" and "P[6] = “c”", with the symbols as they were typed.
  [[nodiscard]] std::string t(Index i) const;
  [[nodiscard]] std::string p(Index j) const;
  /// For a bracket: "suffix “ab”".
  [[nodiscard]] std::string labelled(std::string_view words, Index begin, Index end) const;
  /// P[begin..end) as typed.
  [[nodiscard]] SymbolView part(Index begin, Index end) const;
  [[nodiscard]] std::string prefix(Index length) const { return quote(part(0, length)); }

  /// Sets the headline of a comparison, in either phase.
  void tellComparison(Frame& f) const;
  void tellMatch(Frame& f) const;
  /// Sets the headline of a move.
  void tellShift(Frame& f) const;
  /// How far the comparisons at this shift have come, for an algorithm that starts afresh.
  [[nodiscard]] std::string progressRightwards(const Step& step) const;
  [[nodiscard]] std::string progressLeftwards(const Step& step) const;

  /// Shows the pattern alone.
  void showPattern(Frame& f) const;
  /// Shows the pattern over a copy of itself at `shift`, of which `agreed` is known to match.
  void showCopy(Frame& f, Index shift, Span agreed) const;

  const Input& input;
  /// As they are compared; `t`, `p` and `part` give the symbols as they were typed.
  const SymbolView T;
  const SymbolView P;
  const Index n;
  const Index m;
  /// Above 0 where the reader sees one string S, in which the text starts here.
  Index text_start = 0;

 private:
  std::shared_ptr<std::vector<Term>> terms_;
  std::shared_ptr<std::string> gist_;
};

/// Hands a note to the first of the rules' narrators that can explain it.
template <class Kind, class First, class... Others>
void passOn(Frame& frame, const Kind& note, const First& first, const Others&... others) {
  if constexpr (requires { first.explain(frame, note); }) {
    first.explain(frame, note);
  } else {
    passOn(frame, note, others...);
  }
}

/// Gives a frame the variables after its step, each with the value that the step has changed.
void showVariables(Frame& frame, const std::vector<Variable>& before,
                   const std::vector<Variable>& at_event, std::vector<Variable> after);

}  // namespace shiftscope
