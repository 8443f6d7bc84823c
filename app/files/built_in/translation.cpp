#include "files/built_in/translation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "shiftscope/hashing.hpp"
#include "shiftscope/mistakes.hpp"

namespace shiftscope {
namespace {

using Glossary = std::map<std::string, std::string>;

void addPlaces(Glossary& glossary, const Trace& from, const Trace& to) {
  for (const auto& [name, length] : {std::pair{'T', from.n()}, {'P', from.m()}}) {
    for (Index k = 0; k < length; ++k) {
      glossary[fmt::format("{}[{}]", name, k + from.input().base)] =
          fmt::format("{}[{}]", name, k + to.input().base);
    }
  }
}

std::string bareNameOf(const Table& table) {
  return table.info().notation.substr(0, table.info().notation.find_first_of("[("));
}

void addEntries(Glossary& glossary, const Table& from, const Table& to, Index end) {
  const Index more = from.info().holds_borders ? to.shown(0) - from.shown(0) : 0;
  const char* offset = more > 0 ? " (the length plus 1)" : more < 0 ? " (the length less 1)" : "";
  const auto add = [&](Entry own, Entry theirs) {
    if (!from.valueAt(own, end) || !to.valueAt(theirs, end)) return;
    glossary[from.nameOf(own)] = to.nameOf(theirs);
    glossary[from.nameOf(own) + " = " + from.textAt(own, end)] =
        to.nameOf(theirs) + " = " + to.textAt(theirs, end) + offset;
  };
  glossary["table " + bareNameOf(from)] = "table " + bareNameOf(to);
  if (from.info().shape != to.info().shape) return;
  // A table of places to try next has each border one place later.
  const Index later = from.info().holds_borders && !to.info().holds_borders ? 1 : 0;
  for (Index slot = 0; slot <= (from.bySymbol() ? from.slots().other() : 0); ++slot) {
    for (Index place = 0; place < std::min(from.info().places, to.info().places - later); ++place)
      add({slot, place}, {slot, place + later});
  }
}

Glossary glossaryOf(const Trace& from, const Trace& to) {
  Glossary glossary;
  addPlaces(glossary, from, to);
  for (std::size_t k = 0; k < std::min(from.tables().size(), to.tables().size()); ++k)
    addEntries(glossary, *from.tables()[k], *to.tables()[k], std::max(from.size(), to.size()));
  return glossary;
}

std::string reworded(std::string_view words, const Glossary& glossary) {
  std::string out;
  while (!words.empty()) {
    // Of two phrases that both fit, the longer sorts later.
    const auto found = std::find_if(glossary.rbegin(), glossary.rend(), [&](const auto& phrase) {
      return words.starts_with(phrase.first);
    });
    const bool known = found != glossary.rend();
    out += known ? found->second : words.substr(0, 1);
    words.remove_prefix(known ? found->first.size() : 1);
  }
  return out;
}

/// Forms divide their work into steps differently, but compare alike.
Bookmark sameMoment(const Bookmark& at, const Trace& from, const Trace& to) {
  if (at.phase == Phase::Search) return at;
  const Step own = from.step(stepOf(from, at));
  Bookmark found = at;
  to.visit(0, [&](const Step& step) {
    if (step.event == own.event &&
        step.counters.preprocessing_comparisons == own.counters.preprocessing_comparisons)
      found = bookmarkOf(to, step.index);
    return step.phase == Phase::Preprocess;
  });
  return found;
}

std::string sameMistake(const Problem& own, const Problem& theirs) {
  const Mistake* made = mistakeIn(own);
  for (const Mistake& mistake : mistakes()) {
    if (made != nullptr && mistake.why == made->why && mistake.algorithm == theirs.algorithm)
      return listingWith(mistake, theirs);
  }
  return "";
}

std::string inForm(const std::string& algorithm, const Course& course) {
  const Form* form = sameInOtherForm(course, findAlgorithm(algorithm));
  return form != nullptr ? form->algorithm : algorithm;
}

}  // namespace

const Form* kinIn(const Course& course, const Algorithm& algorithm) {
  if (const Form* same = course.formOf(algorithm.id)) return same;
  const auto kin = std::ranges::find_if(course.forms, [&](const Form& form) {
    return findAlgorithm(form.algorithm).family == algorithm.family;
  });
  return kin == course.forms.end() ? nullptr : &*kin;
}

const Form* sameInOtherForm(const Course& course, const Algorithm& algorithm) {
  return algorithm.potential ? kinIn(course, algorithm) : nullptr;
}

Problem heldAgainst(const Problem& own, const CoursePointer& course) {
  Problem held = own;
  held.options.course = course;
  const Form* form = formOf(held);
  if (form == nullptr) return held;
  for (const auto& [name, value] : form->choices) {
    const Choice* choice = findChoice(name);
    const std::string kept = choice != nullptr ? chosen(own, name) : value;
    if (kept == value) continue;
    // Only d has no default to hold it at.
    choose(held.options, *choice, kept.empty() ? number(Hasher(Input(own)).d()) : kept);
  }
  return held;
}

Exhibit translated(const Exhibit& own, const CoursePointer& course) {
  Exhibit exhibit = own;
  Problem& problem = exhibit.problem;
  problem.algorithm = inForm(problem.algorithm, *course);
  problem = heldAgainst(problem, course);
  // Also for an algorithm that the course does not teach, so that one tour has one numbering.
  if (course->base)
    problem.options.index_base = formOf(problem) != nullptr ? std::nullopt : course->base;
  problem.edited_code = sameMistake(own.problem, problem);

  const Trace from(own.problem);
  const Trace to(problem);
  const Glossary glossary = glossaryOf(from, to);
  const bool same_steps = problem.algorithm == own.problem.algorithm;
  if (own.position && !same_steps) exhibit.position = sameMoment(*own.position, from, to);
  for (Stop& stop : exhibit.stops) {
    stop.caption = reworded(stop.caption, glossary);
    if (!stop.clock && !same_steps) stop.position = sameMoment(stop.position, from, to);
  }
  return exhibit;
}

}  // namespace shiftscope
