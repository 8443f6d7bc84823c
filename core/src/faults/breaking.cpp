#include "shiftscope/breaking.hpp"

#include <algorithm>
#include <set>

#include "shiftscope/keywords.hpp"
#include "words/sentence.hpp"

namespace shiftscope {
namespace {

constexpr Index kMostLoggedLines = 5'000;

Breaking::Run logged(const std::string& code, const Input& input) {
  Machine machine(code, input.problem);
  Sample sample{Symbols(input.text.view()), input.more_patterns};
  sample.patterns.insert(sample.patterns.begin(), input.pattern);
  Breaking::Run run{machine.run(sample, kMostLoggedLines + 1, kMostLoggedLines), machine.names()};
  const Index n = input.text.size();
  const Index m = std::ssize(input.pattern);
  const Index s = std::ranges::find(run.names, "s") - run.names.begin();
  Index place = 0;
  for (const ExecutedLine& line : run.log) {
    if (line.compares && line.in_text >= 0 && line.in_pattern[0] >= 0) {
      place = line.in_text - line.in_pattern[0];
    } else if (!line.effects.empty()) {
      const Effect& last = line.effects.back();
      const bool steps_state = line.in_text >= 0 && !line.reads.empty() &&
                               line.reads.back().keys.size() == 2 &&
                               !takesKeywords(findAlgorithm(input.problem.algorithm));
      const Index value = std::clamp(last.value, -m, n);
      if (steps_state) place = line.in_text + 1 - value;
      if (last.kind == Effect::Kind::Report ||
          (last.kind == Effect::Kind::Variable && last.name == s))
        place = value;
    }
    run.places.push_back(place);
  }
  return run;
}

/// Ends a run that does not stop where it first comes back to the same line with the same values.
void cutAtRepeat(Breaking::Run& run, Index from) {
  constexpr Index kMostAfterParting = 60;
  std::set<std::pair<int, std::vector<std::optional<Index>>>> seen;
  Index end = 0;
  for (bool fresh = true;
       end < std::ssize(run.log) && end <= from + kMostAfterParting && (fresh || end <= from);
       ++end)
    fresh = seen.emplace(run.log[end].line, run.log[end].variables).second;
  run.log.resize(end);
}

}  // namespace

Breaking::Breaking(const Problem& problem, bool own_input, const Progress& progress)
    : lines_(editedLines(problem)), own_input_(own_input) {
  Sample input{Symbols(problem.text.view().substr(0, kMaxSampleSymbols)), keywordsOf(problem)};
  try {
    if (own_input) finding_ = judgeOwnInput(problem);
    if (!own_input && !problem.edited_code.empty()) finding_ = findFault(problem, progress);
  } catch (const CodeError& error) {
    error_ = error;
  }
  if (finding_.isFault()) mistake_ = mistakeIn(problem);
  Problem shown = problem;
  if (finding_.isFault() && !own_input) {
    shown = withSample(problem, finding_.sample);
  } else if (input.size() > kMaxSampleSymbols) {
    // The start of a long text serves to watch the code run.
    shown.text = input.text.substr(0, 40);
    setKeywords(shown, {problem.pattern});
  }
  trace_.emplace(shown);
  if (error_ || finding_.verdict == Verdict::Slow) return;
  edited_ = logged(codeOf(problem), trace_->input());
  right_ = logged(listingOf(problem), trace_->input());
  findParting();
  if (finding_.verdict == Verdict::Endless) cutAtRepeat(edited_, parting_ ? parting_->front() : 0);
  opening_ = parting_ ? parting_->front() : finding_.isFault() ? size() - 1 : 0;
}

void Breaking::findParting() {
  using Deeds = std::vector<std::pair<Index, Effect>>;
  // What only one of them has a name for says nothing.
  const auto deeds_of = [](const Run& run, const Run& other) {
    Deeds deeds;
    for (Index step = 0; step < std::ssize(run.log); ++step) {
      for (const Effect& effect : run.log[step].effects) {
        if (std::ranges::count(other.names, run.names[effect.name]) > 0)
          deeds.emplace_back(step, effect);
      }
    }
    return deeds;
  };
  const Deeds yours = deeds_of(edited_, right_);
  const Deeds rights = deeds_of(right_, edited_);
  const auto [your, right] =
      std::ranges::mismatch(yours, rights, [&](const auto& one, const auto& other) {
        const Effect& a = one.second;
        const Effect& b = other.second;
        return a.kind == b.kind && edited_.names[a.name] == right_.names[b.name] &&
               a.keys == b.keys && a.value == b.value;
      });
  const bool your_end = your == yours.end();
  const bool right_end = right == rights.end();
  const bool cut =
      (your_end && edited_.halt == Halt::Endless) || (right_end && right_.halt == Halt::Endless);
  if ((your_end && right_end) || cut) return;
  parting_ = {your_end ? size() - 2 : your->first,
              right_end ? std::ssize(right_.log) - 1 : right->first};
  if (!your_end) deeds_[0] = your->second;
  if (!right_end) deeds_[1] = right->second;
}

std::string Breaking::verdict() const {
  if (error_) return error_->what();
  const bool edited = std::ranges::any_of(
      lines_, [](const EditedLine& line) { return line.changed || !line.gone.empty(); });
  const char* sentence =
      own_input_ ? (finding_.isFault() ? "On this input, this version {fault}."
                                       : "No fault shows on your input.")
      : finding_.verdict == Verdict::Slow
          ? "This version finds the matches, but its work grows faster than the original's."
      : finding_.isFault() ? "This version {fault}. The smallest input found:"
      : !edited            ? "Edit any line, or pick a classic mistake, and see what breaks."
      : finding_.complete_up_to > 0
          ? "No fault found in {tried} inputs, among them all of two letters with n + m ≤ {size}."
          : "No fault found in {tried} inputs.";
  return say(sentence, {{"fault", finding_.fault()},
                        {"tried", grouped(finding_.tried)},
                        {"size", finding_.complete_up_to}});
}

}  // namespace shiftscope
