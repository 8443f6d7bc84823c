// Edited pseudocode beside the right one, a line at a time, on one input.
#pragma once

#include "shiftscope/faults.hpp"
#include "shiftscope/mistakes.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

struct EditedLine {
  std::string text;
  /// That of the original line here.
  Phase phase = Phase::Search;
  bool changed = false;
  /// The original line that stood in its place, if one did.
  std::string was;
  /// Those that came after it and are gone.
  std::vector<std::string> gone;
};

/// The problem's code, set against its algorithm's own.
std::vector<EditedLine> editedLines(const Problem& problem);

class Breaking {
 public:
  /// Runs the smallest input that fails, or else the problem's own. A CodeError becomes `error`.
  Breaking(const Problem& problem, bool own_input, const Progress& progress = {});

  [[nodiscard]] const std::vector<EditedLine>& lines() const { return lines_; }
  [[nodiscard]] const std::optional<CodeError>& error() const { return error_; }
  [[nodiscard]] const Finding& finding() const { return finding_; }
  /// Null unless the code is a classic mistake that has shown itself.
  [[nodiscard]] const Mistake* mistake() const { return mistake_; }
  /// The verdict in a sentence.
  [[nodiscard]] std::string verdict() const;
  /// The right algorithm on the input that is run.
  [[nodiscard]] const Trace& trace() const { return *trace_; }

  /// A step for each line that runs, and one for the result.
  [[nodiscard]] Index size() const { return std::ssize(edited_.log) + 1; }
  /// The step at which the runs first do something different; else the last, or 0 with no fault.
  [[nodiscard]] Index opening() const { return opening_; }
  /// Of its step, only the index, the phase and the line are set.
  [[nodiscard]] Frame frame(Index step) const;
  /// Each table as the edited run has it, over the right run's.
  [[nodiscard]] std::vector<Sheet> tables(Index step) const;

  /// One of the two runs.
  struct Run : Execution {
    std::vector<std::string> names;
    /// The pattern's shift at each line, as far as the line shows it.
    std::vector<Index> places;
  };

 private:
  friend class BreakingNarrator;
  friend class BreakingStep;
  void findParting();

  std::vector<EditedLine> lines_;
  std::optional<CodeError> error_;
  Finding finding_;
  bool own_input_;
  const Mistake* mistake_ = nullptr;
  std::optional<Trace> trace_;
  Run edited_;
  Run right_;
  /// The step of each run at which they part, and what each does there; null if it has ended.
  std::optional<std::array<Index, 2>> parting_;
  std::array<std::optional<Effect>, 2> deeds_;
  Index opening_ = 0;
};

}  // namespace shiftscope
