#include "narration/trials.hpp"

#include <algorithm>
#include <stdexcept>

#include "words/sentence.hpp"

namespace shiftscope {
namespace {

Ghost ruledOut(const Input& input, Index shift, Span agreeing, Index place,
               const std::string& why) {
  return {.shift = shift,
          .label = "✗ " + why,
          .marks = {agreeing, {place, place + 1, Tone::Differ}},
          .ruled_out = 1,
          .agreeing = std::max<Index>(std::min<Index>(agreeing.end, std::ssize(input.pattern)) -
                                          std::max<Index>(agreeing.begin, 0),
                                      0)};
}

Ghost trialOf(const Frame& frame, const Input& input, const Evidence& evidence, Index move) {
  const Index shift = evidence.shift + move;
  if (auto clash = clashAt(frame, input, shift, evidence.known)) return *clash;
  const Index place = evidence.failed - shift;
  if (place < 0 || input.pattern[place] != input.pattern[place + move])
    throw std::logic_error("Nothing rules out " + nameOfMove(move));
  Ghost again = ruledOut(input, shift,
                         {evidence.known.begin - shift, evidence.known.end - shift, Tone::Known},
                         place, quote(input.problem.pattern[place]) + " again");
  // Only the strong rules know this, so it is the one to show.
  again.agreeing += std::ssize(input.pattern);
  return again;
}

}  // namespace

std::optional<Ghost> clashAt(const Frame& frame, const Input& input, Index shift, Span columns) {
  const Problem& problem = input.problem;
  const SymbolView upper = frame.upper.symbols.view();
  const Index begin = std::max(columns.begin, shift);
  const Index end =
      std::min({columns.end, shift + std::ssize(input.pattern), frame.upper.symbols.size()});
  for (Index column = begin; column < end; ++column) {
    const Index place = column - shift;
    const Symbol above = upper[column];
    if ((problem.options.ignore_case ? problem.fold(above) : above) != input.pattern[place])
      return ruledOut(input, shift, {begin - shift, place, Tone::Known}, place,
                      spell(problem.pattern[place]) + " ≠ " + spell(above));
  }
  return std::nullopt;
}

void ruleOutShorter(Frame& frame, const Input& input, const Evidence& evidence, Index move) {
  // No picture has room for more.
  constexpr Index kMostTried = 12;
  frame.evidence = evidence.known;
  for (Index shorter = 1; shorter < std::min(move, kMostTried + 1); ++shorter) {
    Ghost& ghost = frame.ghosts.emplace_back(trialOf(frame, input, evidence, shorter));
    ghost.name = nameOfMove(shorter);
    if (shorter == kMostTried) ghost.ruled_out = move - shorter;
  }
}

void showMove(Frame& frame, const Input& input, const Evidence& evidence, Index move,
              std::string label) {
  ruleOutShorter(frame, input, evidence, move);
  const Index shift = evidence.shift + move;
  frame.ghosts.push_back(
      {.shift = shift,
       .label = "✓ " + std::move(label),
       .chosen = true,
       .marks = {{evidence.known.begin - shift, evidence.known.end - shift, Tone::Focus}},
       .name = nameOfMove(move)});
}

void imagine(Frame& frame, const Input& input, Index column, SymbolView symbols) {
  const Index m = std::ssize(input.pattern);
  const Index end = column + std::ssize(symbols);
  Symbols text(std::max(m + std::min<Index>(m, 3), end), U'?');
  text.replace(column, symbols.size(), symbols);
  frame.upper = {
      "any text", text, {{0, column, Tone::Passed}, {end, std::ssize(text), Tone::Passed}}};
  frame.lower = Strip{"P", input.problem.pattern, {}};
  frame.imagined = true;
  frame.shift = 0;
  frame.occurrences = nullptr;
  frame.matches = frame.spurious = nullptr;
}

void imagineFailure(Frame& frame, const Input& input, Index column) {
  frame.upper.marks.push_back({column, column + 1, Tone::Differ});
  frame.pairs.push_back({column, column + 1, Tone::Differ});
  frame.above = {
      {{column, column + 1, Tone::Differ}, "not " + quote(input.problem.pattern[column])}};
  frame.focus = column;
}

std::string nameOfMove(Index move) { return "move " + number(move); }

std::string shorterMovesClash(Index move) {
  return say(move == 2   ? "Move 1 clashes"
             : move == 3 ? "Moves 1 and 2 clash"
                         : "Moves 1 to {last} clash",
             {{"last", move - 1}});
}

}  // namespace shiftscope
