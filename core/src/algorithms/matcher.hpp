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

class Matcher : public Narrator {
 public:
  explicit Matcher(const Input& given);
  Matcher(const Matcher&) = delete;
  Matcher& operator=(const Matcher&) = delete;
  ~Matcher() override = default;

  /// The variables of an algorithm that has no preprocessing.
  struct Setup {};
  static void prepare(auto&, Setup&) {}
  [[nodiscard]] const std::vector<const Table*>& tables() const { return listed_; }

  using Narrator::input;
  using Narrator::m;
  using Narrator::n;
  using Narrator::P;
  using Narrator::T;
  const bool first_only;
  const Pseudocode code;

  [[nodiscard]] bool has(std::string_view choice, std::string_view value = kOn) const {
    return chosen(input.problem, choice) == value;
  }
  /// Also defines it as a term, and gives it the course's name.
  /// A table that this problem's choices do not build is not `listed`.
  Table& addTable(TableInfo info, bool listed = true);

  /// The lines `compare`, `while j < m and P[j] = T[s+j]`, and `advance`, `j ← j + 1`.
  void compareRightwards(auto& rec, Index s, Index& j, auto note) const {
    while (rec.guard("compare", j < m) && rec.compare("compare", s + j, j, note)) {
      ++j;
      rec.ran("advance");
    }
  }

 private:
  std::deque<Table> tables_;
  std::vector<const Table*> listed_;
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
