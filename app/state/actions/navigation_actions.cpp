#include "state/actions/navigation_actions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "state/actions/code_actions.hpp"
#include "state/actions/hash_actions.hpp"
#include "text/unicode.hpp"

namespace shiftscope {

void activate(Workbench& bench, const Hotspot& spot, double share) {
  const Study* study = bench.shown();
  if (study == nullptr) return;
  const auto position = static_cast<Index>(std::clamp(share, 0.0, 1.0) * real(spot.value - 1));
  if (spot.action == Action::Overview &&
      (study->length() == 1 || bench.practising() || study->breaking ||
       study->trace.algorithm().indexesText()))
    return bench.viewport.scrollPart(Action::ScrollText, position);
  if (Quiz* quiz = bench.quiz()) {
    if (spot.action == Action::TableEntry)
      quiz->choose(*quiz->trace().tables().at(spot.table), {spot.other, spot.value});
    return;
  }
  switch (spot.action) {
    case Action::Define: return bench.requests.open(Request::HowItWorks);
    case Action::ToggleAlignments: bench.settings.alignments = !bench.settings.alignments; return;
    case Action::AlignmentsBar:
      return bench.viewport.scrollPart(
          Action::ScrollAlignments,
          static_cast<Index>(std::clamp(share, 0.0, 1.0) * real(spot.value + 1)));
    case Action::EditLine: return startTyping(bench, static_cast<int>(spot.value));
    case Action::Seek: return bench.seek(spot.value);
    case Action::Overview: return bench.seek(stepOfPosition(study->trace, position), false);
    case Action::PickModulus: return setNumber(bench, Field::Modulus, spot.value);
    case Action::ToggleBreakpoint:
      if (bench.playback.breakpoints.erase(static_cast<int>(spot.value)) == 0)
        bench.playback.breakpoints.insert(static_cast<int>(spot.value));
      return;
    case Action::TableEntry: {
      const Index written = study->trace.tables()
                                .at(spot.table)
                                ->writtenAt({spot.other, spot.value}, study->trace.size());
      if (written != kNone && study->view == View::Full) bench.seek(written);
      return;
    }
    case Action::LoadSample: {
      const StudyOptions options = bench.exhibit().study;
      Exhibit exhibit{
          .problem = growthInput(options.growth, options.algorithms.at(spot.other), spot.value),
          .study = options};
      exhibit.problem.fold = foldCase;
      exhibit.problem.options.alphabet.clear();
      return bench.tryOut(exhibit);
    }
    default: return;
  }
}

void goTo(Workbench& bench, Destination kind, std::string_view typed) {
  const Study* study = bench.shown();
  if (study == nullptr) return;
  if (study->breaking && kind != Destination::Step)
    throw InputError("In edited code, go to a step.");
  const Trace& trace = study->trace;
  Index low = 0;
  Index high = study->length() - 1;
  if (kind == Destination::Position)
    std::tie(low, high) =
        std::pair<Index, Index>(trace.input().base, trace.n() - 1 + trace.input().base);
  if (kind == Destination::Match)
    std::tie(low, high) = std::pair<Index, Index>(1, trace.totals().matches);
  if (high < low)
    throw InputError(kind == Destination::Match ? "There is no match." : "The text is empty.");
  std::string digits(typed);
  std::erase(digits, ',');
  const Index value = parseNumber(digits).value_or(low - 1);
  if (value < low || value > high)
    throw InputError(
        fmt::format("Give a whole number from {} to {}.", grouped(low), grouped(high)));
  if (kind == Destination::Step) return bench.seek(value);
  const bool unvisited = kind == Destination::Position && trace.algorithm().indexesText() &&
                         trace.occurrences(value - low, value - low + 1).empty();
  if (unvisited) {
    bench.viewport.scrollPart(Action::ScrollText, value - low);
    return bench.notices.say(
        "An index comes only to its matches, and none is there. The text shows that place.");
  }
  const Index step = kind == Destination::Match ? stepOfMatch(trace, value).value_or(0)
                                                : stepOfPosition(trace, value - low);
  bench.seek(study->view == View::Race ? trace.step(step).counters.tests() : step);
}

}  // namespace shiftscope
