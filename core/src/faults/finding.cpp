#include <algorithm>

#include "shiftscope/algorithm.hpp"
#include "shiftscope/faults.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

std::optional<Index> firstLacking(std::vector<Index> some, std::vector<Index> others) {
  std::ranges::sort(some);
  std::ranges::sort(others);
  std::vector<Index> rest;
  std::ranges::set_difference(some, others, std::back_inserter(rest));
  return rest.empty() ? std::nullopt : std::optional(rest.front());
}

}  // namespace

std::string_view name(Verdict verdict) {
  constexpr std::array kNames{"no-fault-found", "wrong", "out-of-range",
                              "endless",        "slow",  "crash"};
  return kNames.at(static_cast<std::size_t>(verdict));
}

std::optional<Index> Finding::missed() const { return firstLacking(expected, got); }
std::optional<Index> Finding::invented() const { return firstLacking(got, expected); }

std::string Finding::fault() const {
  switch (verdict) {
    case Verdict::NoFaultFound: return "";
    case Verdict::OutOfRange: return "goes out of range";
    case Verdict::Endless: return "does not stop";
    case Verdict::Slow: return "is slow";
    case Verdict::Crash: return "crashes";
    case Verdict::Wrong: break;
  }
  if (missed()) return "misses a match";
  return std::ranges::count(expected, invented()) > 0 ? "reports a match twice"
                                                      : "reports a false match";
}

std::string codeOf(const Problem& problem) {
  if (!findAlgorithm(problem.algorithm).editable)
    throw InputError("The code of “" + wordingOf(problem).title +
                         "” cannot be edited and run. Choose another algorithm, such as kmp.",
                     Field::Algorithm);
  return problem.edited_code.empty() ? listingOf(problem) : problem.edited_code;
}

std::vector<Index> matchesIn(const Sample& sample) {
  std::vector<Index> shifts;
  for (const Symbols& pattern : sample.patterns) {
    for (auto at = sample.text.find(pattern); at != Symbols::npos;
         at = sample.text.find(pattern, at + 1))
      shifts.push_back(static_cast<Index>(at));
  }
  std::ranges::sort(shifts);
  return shifts;
}

Problem withSample(Problem problem, const Sample& sample) {
  problem.text = sample.text;
  setKeywords(problem, sample.patterns);
  if (chosen(problem, "values") != "alphabet") problem.options.alphabet.clear();
  return problem;
}

}  // namespace shiftscope
