#include "programs/likeness.hpp"

#include <algorithm>
#include <list>
#include <set>

#include "faults/samples.hpp"
#include "programs/cases.hpp"
#include "shiftscope/algorithm.hpp"

namespace shiftscope::programs {
namespace {

/// A mistake that can be run.
class Suspect {
 public:
  Suspect(Problem edited, const Reading& reading)
      : problem(std::move(edited)), reading_(reading), machine_(problem.edited_code, problem) {}

  /// Its matches or its table, with a last number that says how it ended.
  std::vector<Index> behaviour(const Sample& sample) {
    const bool table = reading_.answer == AnswerForm::Table;
    const Index size = sample.size();
    const Execution& run =
        machine_.run(table ? Sample{U"", sample.patterns} : sample,
                     2'000 + 20 * size * std::ssize(sample.patterns[0]), table ? 5'000 : 0);
    std::vector<Index> values = run.shifts;
    std::map<std::vector<Index>, Index> entries;
    for (const ExecutedLine& line : run.log) {
      for (const Effect& effect : line.effects) {
        if (effect.kind == Effect::Kind::Entry) entries[effect.keys] = effect.value;
      }
    }
    for (const auto& [keys, value] : entries) values.push_back(value);
    values.push_back(static_cast<Index>(run.halt));
    return values;
  }

  bool explains(const Answered& answered) {
    const auto& [sample, reply] = answered;
    std::vector<Index> values = behaviour(sample);
    const auto halt = static_cast<Halt>(values.back());
    values.pop_back();
    if (reply.end != ProgramReply::End::Answered)
      return halt == (reply.end == ProgramReply::End::Crashed ? Halt::OutOfRange : Halt::Endless);
    if (reading_.answer == AnswerForm::Table) {
      // Many leave out the entry that serves after a match.
      const std::vector<Index> got = reading_.numbersIn(reply.output);
      if (got.size() + 1 == values.size()) values.pop_back();
      return got == values;
    }
    // One that returns at the first match does not meet what comes after.
    const bool returns = !values.empty() && (reading_.answer == AnswerForm::First ||
                                             reading_.answer == AnswerForm::FirstFrom1 ||
                                             reading_.answer == AnswerForm::Found);
    return (halt == Halt::Finished || returns) && reading_.says(reply.output, sample, values);
  }

  const Problem problem;

 private:
  const Reading& reading_;
  Machine machine_;
};

std::list<Suspect> suspectsFor(const std::vector<Reading>& readings, const CheckPlan& plan) {
  const Symbols letters = lettersOf(plan.alphabet);
  std::vector<const Mistake*> order;
  for (const Mistake& mistake : mistakes()) order.push_back(&mistake);
  // Of mistakes that answer alike, the one in the program's algorithm is named, or else in the
  // commonest.
  const std::string likely = plan.algorithm.empty() ? Problem{}.algorithm : plan.algorithm;
  std::ranges::stable_partition(order,
                                [&](const Mistake* one) { return one->algorithm == likely; });
  std::list<Suspect> suspects;
  for (const Mistake* mistake : order) {
    const Algorithm& algorithm = findAlgorithm(mistake->algorithm);
    if (algorithm.traits.keywords ||
        (!plan.algorithm.empty() && algorithm.family != findAlgorithm(plan.algorithm).family))
      continue;
    for (const Reading& reading : readings) {
      const bool table = reading.answer == AnswerForm::Table;
      if (table ? reading.table.algorithm != algorithm.id : &reading != &readings.front()) continue;
      Problem problem = table ? reading.table.problem() : Problem{std::string(algorithm.id)};
      problem = withSample(problem, {letters, {letters.substr(0, 1)}});
      if (algorithm.traits.hashes) problem.options.values = Values::Codes;
      for (const Index q : {13, 11, 101, 997, 1'000'000'007}) {
        problem.options.modulus = q;
        problem.edited_code = listingWith(*mistake, problem);
        if (!problem.edited_code.empty() && (q == 13 || algorithm.traits.hashes))
          suspects.emplace_back(problem, reading);
      }
    }
  }
  return suspects;
}

}  // namespace

std::optional<Problem> findLikeness(
    const std::vector<Reading>& readings, const std::vector<Answered>& known, const CheckPlan& plan,
    const std::function<std::vector<Answered>(const std::vector<Sample>&)>& more) {
  constexpr Index kForEach = 6;
  constexpr std::size_t kMostAsked = 24;
  std::list<Suspect> suspects = suspectsFor(readings, plan);
  const auto sift = [&](const std::vector<Answered>& answers) {
    for (const Answered& answered : answers) {
      // A row of bits holds no longer pattern.
      if (answered.first.patterns[0].size() <= 60)
        suspects.remove_if([&](Suspect& one) { return !one.explains(answered); });
    }
  };
  sift(known);
  if (suspects.empty()) return std::nullopt;
  // It must then fail where the first of them does, and side with one wherever they differ.
  Problem unedited = suspects.front().problem;
  unedited.edited_code = listingOf(unedited);
  const bool table = readings.front().answer == AnswerForm::Table;
  Suspect right(unedited, readings.front());
  std::vector<Sample> pool = samples::longer(9);
  for (Index length = 6; length > 1; --length)
    std::ranges::copy(samples::besideItself(length), std::back_inserter(pool));
  std::set<Sample> telling;
  for (Suspect& suspect : suspects) {
    Suspect& other = &suspect == &suspects.front() ? right : suspects.front();
    Index found = 0;
    for (std::size_t k = 0; k < pool.size() && found < kForEach && telling.size() < kMostAsked;
         k += table ? 7 : 1) {
      const Sample sample = samples::spelledIn(pool[k], lettersOf(plan.alphabet));
      if (!sample.text.empty() && suspect.behaviour(sample) != other.behaviour(sample))
        found += telling.insert(sample).second ? 1 : 0;
    }
  }
  // A fault that is found at once has left few answers to agree with.
  const std::vector<Sample> cases = programCases(plan.alphabet);
  for (std::size_t k = 36; k < std::min<std::size_t>(cases.size(), 100); k += 7)
    telling.insert(cases[k]);
  const std::vector<Answered> answers = more({telling.begin(), telling.end()});
  sift(answers);
  if (suspects.empty() || answers.empty()) return std::nullopt;
  return suspects.front().problem;
}

}  // namespace shiftscope::programs
