#include "programs/convention.hpp"

#include <algorithm>
#include <set>

#include "programs/cases.hpp"

namespace shiftscope::programs {
namespace {

using Ending = ProgramReply::End;

/// The easy inputs that are answered rightly, where one with no match counts half; 0 if the answers
/// could as well be right ones in another convention.
Index scoreOf(const Reading& reading, const std::vector<Answered>& answers) {
  const bool table = reading.answer == AnswerForm::Table;
  Index right = 0;
  Index telling = 0;
  bool only_misses = !table;
  for (const auto& [sample, reply] : answers) {
    const std::vector<Index> shifts = matchesIn(sample);
    if (reply.end != Ending::Answered) continue;
    if (reading.accepts(reply.output, sample)) {
      ++right;
      telling += table || !shifts.empty() ? 1 : 0;
      continue;
    }
    bool part = false;
    for (unsigned kept = 0; !table && kept < 1U << std::min<std::size_t>(shifts.size(), 6);
         ++kept) {
      std::vector<Index> some;
      for (std::size_t k = 0; k < shifts.size() && k < 6; ++k) {
        if ((kept >> k & 1U) != 0) some.push_back(shifts[k]);
      }
      part = part || reading.says(reply.output, sample, some);
    }
    only_misses = only_misses && part;
  }
  return telling > 0 && (only_misses || 3 * right >= 2 * std::ssize(answers)) ? right + telling : 0;
}

Index fullScore(const std::vector<Answered>& answers) {
  return 2 * std::ssize(answers) - std::ranges::count_if(answers, [](const Answered& one) {
           return matchesIn(one.first).empty();
         });
}

/// The way of calling that has failed, where nothing that the program has answered depends on its
/// input; else null. Then no convention of answers could be the cause.
const Guess* onlyFailing(const std::vector<Guess>& tried, bool call_is_known) {
  std::set<std::string> outputs;
  for (const Guess& guess : tried) {
    for (const auto& [sample, reply] : guess.answers) {
      if (reply.end == Ending::Answered) outputs.insert(reply.output);
    }
  }
  const auto first_with = [&](std::initializer_list<Ending> ends) {
    return std::ranges::find_if(tried, [&](const Guess& guess) {
      return std::ranges::any_of(guess.answers, [&](const Answered& one) {
        return std::ranges::count(ends, one.second.end) > 0;
      });
    });
  };
  auto found = first_with({Ending::TimedOut, Ending::Flooded});
  // A program also crashes if it wants something else, such as a count in front.
  if (found == tried.end() && call_is_known) found = first_with({Ending::Crashed});
  return outputs.size() <= 1 && found != tried.end() ? &*found : nullptr;
}

std::vector<Reading> readingsOf(InputForm input, const std::vector<Answered>& answers,
                                const CheckPlan& plan) {
  std::vector<Reading> all;
  for (std::size_t k = 0; k + 1 < kAnswerFormNames.size(); ++k)
    all.push_back({input, static_cast<AnswerForm>(k)});
  // Recognising a table takes a while.
  const auto fits = [&](const Reading& one) { return scoreOf(one, answers) == fullScore(answers); };
  const bool settled =
      plan.answer ? plan.answer != AnswerForm::Table : std::ranges::any_of(all, fits);
  Index looked = settled ? 3 : 0;
  for (const auto& [sample, reply] : answers) {
    if (reply.end != Ending::Answered || reply.output.size() > 2'000 ||
        all.front().numbersIn(reply.output).size() < 3 || ++looked > 3)
      continue;
    for (const Convention& table : tablesIn(reply.output, sample, plan.courses)) {
      const auto same = [&](const Reading& one) {
        return one.answer == AnswerForm::Table && one.table.describe() == table.describe();
      };
      if (std::ranges::none_of(all, same)) all.push_back({input, AnswerForm::Table, table});
    }
  }
  std::erase_if(all, [&](const Reading& one) { return plan.answer && one.answer != *plan.answer; });
  return all;
}

[[noreturn]] void askAbout(const Answered& answered, InputForm input) {
  const auto& [sample, reply] = answered;
  const ProgramCall call = Reading{input}.callFor(sample);
  const std::string shown =
      toUtf8(fromUtf8(reply.end == Ending::Crashed ? reply.errors : reply.output).substr(0, 600));
  throw UnknownConvention("Cannot tell how the program is called and how it answers. Given “" +
                          call.first + "” and “" + call.second + "”, it " +
                          (reply.end == Ending::Crashed ? "failed:\n"
                           : shown.empty()              ? "printed nothing."
                                                        : "printed:\n") +
                          shown.substr(0, shown.find_last_not_of("\r\n") + 1));
}

}  // namespace

std::vector<Answered> ask(const Subject& subject, const Reading& reading,
                          std::span<const Sample> cases, double limit,
                          const std::function<bool(const Answered&)>& enough) {
  std::vector<Answered> answers;
  while (answers.size() < cases.size()) {
    std::vector<ProgramCall> calls;
    for (const Sample& sample : cases.subspan(answers.size()))
      calls.push_back(reading.callFor(sample));
    for (ProgramReply& reply : subject.run(calls, limit)) {
      const Answered& last = answers.emplace_back(cases[answers.size()], std::move(reply));
      if (last.second.end == Ending::TimedOut || (enough && enough(last))) return answers;
    }
  }
  return answers;
}

Guess guessConvention(const Subject& subject, const CheckPlan& plan) {
  const std::vector<Sample> easy = easyCases(lettersOf(plan.alphabet));
  Guess best;
  Index best_score = 0;
  std::vector<Guess> tried;
  double limit = subject.first_limit;
  for (std::size_t k = 0; k < (subject.is_function ? 2 : kInputFormNames.size()) &&
                          best_score < 2 * std::ssize(easy) - 1;
       ++k) {
    const auto input = static_cast<InputForm>(k);
    if (plan.input && k != static_cast<std::size_t>(*plan.input) % (subject.is_function ? 2 : 4))
      continue;
    const std::vector<Answered> answers = ask(subject, {input}, easy, limit);
    const ProgramReply& first = answers.front().second;
    if (first.end != Ending::TimedOut) limit = std::min(0.5 + 10 * first.seconds, limit);
    if (first.end == Ending::TimedOut) limit = std::min(limit, 0.3 + limit / 8);
    tried.push_back({{{input, plan.answer.value_or(AnswerForm::Places)}}, answers});
    for (const Reading& reading : readingsOf(input, answers, plan)) {
      const Index score = scoreOf(reading, answers);
      if (score > best_score) best = {{}, answers};
      if (score > 0 && score >= best_score &&
          (best.readings.empty() || best.readings[0].input == input))
        best.readings.push_back(reading);
      best_score = std::max(best_score, score);
    }
  }
  if (best_score > 0) return best;

  if (plan.answer != AnswerForm::Table) {
    if (plan.input && plan.answer) return tried.front();
    if (const Guess* failing = onlyFailing(tried, plan.input || subject.is_function))
      return *failing;
  }
  const auto speaks = std::ranges::find_if(tried, [](const Guess& one) {
    return one.answers.front().second.end == Ending::Answered &&
           !one.answers.front().second.output.empty();
  });
  const Guess& shown = speaks != tried.end() ? *speaks : tried.front();
  askAbout(shown.answers.front(), shown.readings.front().input);
}

}  // namespace shiftscope::programs
