#include "state/actions/hash_actions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "state/actions/course_actions.hpp"

namespace shiftscope {
namespace {

const Choice& choiceIn(Field field) {
  return **std::ranges::find(choices(), field, &Choice::field);
}

}  // namespace

std::string numberOfField(const Workbench& bench, Field field) {
  std::string value = chosen(bench.problem(), choiceIn(field).name);
  if (!value.empty()) return value;
  return number(bench.shown() != nullptr && bench.algorithm().offers("modulus")
                    ? Hasher(bench.shown()->trace.input()).d()
                    : 10);
}

void typeNumber(Workbench& bench, Field field, const std::string& typed) {
  const Choice& choice = choiceIn(field);
  const auto value = parseNumber(typed);
  if (typed.empty() ? choice.usual.empty()
                    : std::ranges::count(choice.values, typed, &Choice::Value::id) > 0) {
    setChoice(bench, choice, typed, choice.letter);
  } else if (value && *value >= choice.least && *value <= kMaxHashParameter) {
    setNumber(bench, field, *value);
  } else {
    bench.refuse(
        {field,
         fmt::format("{} must be a whole number from {} to {}{}.", choice.letter, choice.least,
                     grouped(kMaxHashParameter),
                     choice.values.empty() ? "" : fmt::format(", or {}", choice.values.front().id)),
         typed});
  }
}

void setNumber(Workbench& bench, Field field, Index value) {
  value = std::clamp<Index>(value, choiceIn(field).least, kMaxHashParameter);
  setChoice(bench, choiceIn(field), number(value), choiceIn(field).letter);
}

void stepNumber(Workbench& bench, Field field, Index by) {
  for (Index value = parseNumber(numberOfField(bench, field)).value_or(Options{}.modulus - by) + by;
       value >= choiceIn(field).least && value <= kMaxHashParameter; value += by) {
    if (field != Field::Modulus || !bench.primes_only || isPrime(value))
      return setNumber(bench, field, value);
  }
}

void plant(Workbench& bench) {
  if (bench.shown() == nullptr) return;
  bench.jobs.task.start(
      "Planting", [&bench, trace = bench.shown()->trace](const Progress& progress) -> Job::Finish {
        return [&bench, before = trace.problem(), base = trace.input().base,
                planting = plantSpuriousHit(trace.input(), progress)] {
          const Problem& now = bench.problem();
          if (now.text != before.text || now.pattern != before.pattern ||
              now.options != before.options)
            return;
          if (!planting.text) throw InputError(planting.failure);
          std::string changes;
          for (const Index i : planting.changed) {
            changes += fmt::format("{}T[{}] from {} to {}", changes.empty() ? "" : ", ", i + base,
                                   quote(before.text.view()[i]), quote(planting.text->view()[i]));
          }
          bench.changeProblem([&](Problem& problem) {
            problem.text = planting.text.value_or(problem.text);
            problem.options.first = false;
          });
          bench.settleAt(planting.shift);
          bench.notices.say(
              fmt::format("Planted a spurious hit at shift {} by changing {}. Undo ({}) brings the "
                          "text back.",
                          planting.shift, changes, shownKeys("Ctrl+Z")));
        };
      });
}

}  // namespace shiftscope
