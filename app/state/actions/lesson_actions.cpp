#include "state/actions/lesson_actions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files/built_in/examples.hpp"
#include "shiftscope/keywords.hpp"
#include "state/editing/consequences.hpp"

namespace shiftscope {
namespace {

std::string spellPatterns(const Problem& problem) {
  constexpr std::size_t kMost = 8;
  const std::vector<Symbols> keywords = keywordsOf(problem);
  std::string list = spell(keywords.front());
  for (std::size_t k = 1; k < std::min(keywords.size(), kMost); ++k)
    list += ", " + spell(keywords[k]);
  return keywords.size() > kMost ? list + ", …" : list;
}

}  // namespace

void author(Workbench& bench, const std::function<void(Version&)>& edit, std::string_view gesture) {
  bench.change(
      [&](Version& version) {
        version.authored = true;
        edit(version);
      },
      gesture);
}

std::string nameOf(const Exhibit& exhibit) {
  if (!exhibit.title.empty()) return exhibit.title;
  return fmt::format("{} · {}", spellPatterns(exhibit.problem), wordingOf(exhibit.problem).title);
}

bool concealsWords(const Exhibit& exhibit) {
  return exhibit.drill != Drill::None && isStock(exhibit);
}

std::string describeTrial(const Workbench& bench) {
  const Version& version = bench.editor().now();
  const Exhibit& tried = version.onShow();
  if (!tried.title.empty() && !hasOwnWords(tried))
    return concealsWords(bench.exhibit()) ? "An example" : tried.title;
  const Problem& now = tried.problem;
  const Problem& before = version.prepared().problem;
  std::vector<std::string> changes;
  if (givenKeywords(now) != givenKeywords(before))
    changes.push_back((now.more_patterns.empty() ? "P = " : "keywords ") + spellPatterns(now));
  if (now.text != before.text) changes.emplace_back("another text");
  if (now.algorithm != before.algorithm) changes.emplace_back(wordingOf(now).title);
  for (const Choice* choice : choices()) {
    const std::string value = given(now.options, *choice);
    if (!value.empty() && value != given(before.options, *choice))
      changes.push_back(
          fmt::format("{} = {}", choice->letter.empty() ? choice->name : choice->letter, value));
  }
  if (changes.empty()) return "What if?";
  return fmt::format("What if: {}", fmt::join(changes, ", "));
}

void addExhibit(Workbench& bench) {
  const Exhibit& shown = bench.exhibit();
  Exhibit added = seenFrom(shown, {.view = shown.view, .study = shown.study, .drill = shown.drill});
  if (hasOwnWords(added)) added.title = added.notes = "";
  added.stops.clear();
  added.by_shifts = bench.editor().now().prepared().by_shifts;
  author(bench, [&](Version& version) {
    Lesson& lesson = version.lesson;
    lesson.exhibits.insert(lesson.exhibits.begin() + lesson.current + 1, added);
    version.turnTo(lesson.current + 1);
  });
  bench.notices.say(
      fmt::format("Problem {} starts as a copy. Change its input or choose an example.",
                  bench.lesson().current + 1));
}

void removeExhibit(Workbench& bench) {
  author(bench, [](Version& version) {
    Lesson& lesson = version.lesson;
    lesson.exhibits.erase(lesson.exhibits.begin() + lesson.current);
    version.turnTo(std::min<Index>(lesson.current, std::ssize(lesson.exhibits) - 1));
  });
  bench.notices.say(shownKeys("Removed the problem. Undo (Ctrl+Z) brings it back."));
}

void moveExhibit(Workbench& bench, Index by) {
  author(bench, [by](Version& version) {
    Lesson& lesson = version.lesson;
    std::swap(lesson.exhibits[lesson.current], lesson.exhibits[lesson.current + by]);
    lesson.current += by;
  });
}

void setWords(Workbench& bench, std::string Exhibit::*which, const std::string& words) {
  const auto edit = [&](Version& version) {
    version.prepared().*which = words;
    checkWords(version.prepared());
    // A "what if" goes under its problem's title.
    if (version.trial && hasOwnWords(version.trial->exhibit)) version.trial->exhibit.*which = words;
  };
  author(bench, edit, which == &Exhibit::title ? "title" : "notes");
}

std::optional<Index> openingPosition(const Workbench& bench) {
  const Exhibit& prepared = bench.editor().now().prepared();
  const Exhibit& now = bench.exhibit();
  const bool same_tab = windowView(prepared.view, prepared.drill) == now.view &&
                        prepared.drill == now.drill &&
                        (!isCompared(now.view) || prepared.study == now.study);
  if (bench.shown() == nullptr || bench.trial() || !same_tab) return std::nullopt;
  return positionOf(prepared, *bench.shown());
}

bool canOpenHere(const Workbench& bench) {
  if (bench.shown() == nullptr || bench.trial()) return false;
  const std::optional<Index> opening = openingPosition(bench);
  return !opening || (!bench.practising() && *opening != bench.playback.position());
}

void openHere(Workbench& bench) {
  const Exhibit here = bench.snapshot();
  const bool borrowed = bench.borrowsAlgorithm();
  author(bench, [&](Version& version) {
    version.prepared() = here;
    version.here = viewpointOf(here);
  });
  bench.notices.say(fmt::format("This problem now opens here{}.",
                                borrowed ? fmt::format(", with {}", bench.title()) : ""));
}

void keepTrial(Workbench& bench) {
  bench.change(&Version::keepTrial);
  bench.notices.say(bench.exhibit().stops.empty()
                        ? shownKeys("Kept. Undo (Ctrl+Z) brings the earlier problem back.")
                        : std::string(kStopsMayBeOff));
}

}  // namespace shiftscope
