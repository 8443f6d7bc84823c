// Marks an answer and says what is wrong with it.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

/// In lower case, without spaces, and with every kind of dash as a hyphen.
std::string tidy(std::string_view typed) {
  Symbols kept;
  for (const Symbol symbol : fromUtf8(typed)) {
    if (!invisibleName(symbol).empty()) continue;
    const bool dash = symbol == U'−' || (symbol >= 0x2010 && symbol <= 0x2015);
    kept += dash ? U'-' : foldAscii(symbol);
  }
  return toUtf8(kept);
}

/// The answer in the spelling of `Question::answer`; nothing if it is not of the question's kind.
std::optional<std::string> canonical(const Question& question, std::string_view typed) {
  std::string text = tidy(typed);
  if (question.kind == AnswerKind::Verdict) {
    const auto shortens = [&](std::string_view word) {
      return !text.empty() && word.starts_with(text);
    };
    if (shortens("match") || shortens("yes")) return "match";
    if (shortens("spurioushit")) return "spurious";
    if (shortens("neither") || shortens("nomatch") || shortens("not")) return "neither";
    return std::nullopt;
  }
  if (question.kind == AnswerKind::Bits) {
    std::erase(text, ',');
    const bool bits =
        text.size() == question.answer.size() && text.find_first_not_of("01") == std::string::npos;
    return bits ? std::optional(text) : std::nullopt;
  }
  const auto value = parseNumber(typed);
  return value ? std::optional(number(*value)) : std::nullopt;
}

void refuteShift(const Trace& trace, Frame& frame, Index given, Index right) {
  const Index from = frame.shift;
  if (given <= from) {
    frame.reason =
        fmt::format("The pattern only moves right, so the next shift is greater than {}.", from);
    return;
  }
  if (given <= from + 2 * trace.m() + 1) {
    frame.ghosts.push_back({.shift = given, .label = fmt::format("your answer: shift {}", given)});
  }
  const Index match = trace.matches().next(from + 1);
  if (given < right) {
    frame.reason =
        "That move is safe, but the algorithm can go further: what it has seen rules this shift "
        "out.";
  } else if (match != kNone && match < given) {
    frame.reason = fmt::format("That shift would skip the match at {}.", match);
    frame.ghosts.push_back(
        {.shift = match, .label = "skipped match", .marks = {{0, trace.m(), Tone::Match}}});
  } else {
    frame.reason =
        "That is too far. No match happens to be lost here, but the algorithm's rule cannot know "
        "that.";
  }
}

void refuteVerdict(const Trace& trace, Frame& frame, const Question& question,
                   std::string_view given) {
  const Index s = frame.shift;
  const SymbolView window = trace.input().text.view().substr(s, trace.m());
  const Index j = std::ranges::mismatch(window, trace.input().pattern).in1 - window.begin();
  const int base = trace.input().base;
  if (question.answer == "match") {
    frame.pairs = {{0, trace.m(), Tone::Equal}};
    frame.reason = "Look again: no symbol of the pattern differs from the one above it.";
  } else if (given == "match") {
    frame.pairs = {{0, j, Tone::Equal}, {j, j + 1, Tone::Differ}};
    frame.reason = fmt::format("It is no match: T[{}] = {} differs from P[{}] = {}.", s + j + base,
                               spell(trace.problem().text.view()[s + j]), j + base,
                               spell(trace.problem().pattern[j]));
  } else if (!trace.algorithm().traits.hashes) {
    frame.reason = "Only an algorithm that hashes has spurious hits.";
  } else {
    frame.reason = given == "spurious"
                       ? "A spurious hit needs equal hashes, and this window's differs from p."
                       : "This window's hash equals p, so it is a hit of one kind or the other.";
  }
}

}  // namespace

std::optional<Index> parseNumber(std::string_view typed) {
  // Spaces may stand around a number or after its sign, but "1 2" is not twelve.
  const auto first_digit = typed.find_first_of("0123456789");
  if (first_digit == std::string_view::npos) return std::nullopt;
  const auto digits = typed.substr(first_digit, typed.find_last_of("0123456789") - first_digit + 1);
  if (digits.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  std::string text = tidy(typed);
  if (text.starts_with('+') && text[1] != '-') text.erase(0, 1);
  Index value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  // Far from the type's ends, so that callers can do arithmetic with it.
  constexpr Index kLargest = Index{1} << 60;
  const bool whole = error == std::errc{} && end == text.data() + text.size();
  return whole && value < kLargest && value > -kLargest ? std::optional(value) : std::nullopt;
}

Mark markAnswer(const Question& question, std::string_view typed) {
  const auto given = canonical(question, typed);
  if (!given) return Mark::Unreadable;
  return *given == question.answer ? Mark::Right : Mark::Wrong;
}

Frame feedbackFrame(const Trace& trace, const Question& question, std::string_view typed) {
  Frame frame = askingFrame(trace, question);
  const auto given = canonical(question, typed);
  if (!given) {
    frame.reason = "Answer with a whole number.";
    if (question.kind == AnswerKind::Bits)
      frame.reason = fmt::format("Answer with {} bits, each 0 or 1.", question.answer.size());
    if (question.kind == AnswerKind::Verdict)
      frame.reason = "Answer with match, spurious or neither.";
    return frame;
  }
  if (*given == question.answer) return frame;

  frame.mood = Tone::Differ;
  const bool bits = question.kind == AnswerKind::Bits;
  const Index value = bits ? std::ranges::mismatch(*given, question.answer).in1 - given->begin()
                           : parseNumber(typed).value_or(0);
  if (question.kind == AnswerKind::Verdict) {
    refuteVerdict(trace, frame, question, *given);
  } else if (question.kind == AnswerKind::Shift) {
    refuteShift(trace, frame, value, trace.step(question.step).shift);
  } else if (question.table == nullptr) {
    if (const auto challenge = trace.frame(question.step).challenge)
      frame.reason = challenge->why_not(value);
  } else if (bits) {
    question.table->refute(frame, {question.entry.slot, value}, (*given)[value] - '0');
  } else {
    question.table->refute(frame, question.entry, question.table->stored(value));
  }
  if (question.kind != AnswerKind::Verdict)
    frame.reason = fmt::format("Not {}. {}", spell(fromUtf8(*given), 33), frame.reason);
  return frame;
}

}  // namespace shiftscope
