// Marks an answer and says what is wrong with it.
#include <algorithm>
#include <charconv>
#include <set>

#include "narration/trials.hpp"
#include "shiftscope/keywords.hpp"
#include "shiftscope/practice.hpp"
#include "words/sentence.hpp"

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

/// The right keywords in any order are spelled as the answer is.
std::optional<std::string> canonicalKeywords(const Question& question, std::string_view typed) {
  const auto set_of = [](std::string_view list) {
    const std::vector<Symbols> keywords = parseKeywords(fromUtf8(list));
    return std::set(keywords.begin(), keywords.end());
  };
  const std::set<Symbols> given = set_of(typed);
  const std::set<Symbols> right = set_of(question.answer);
  // One keyword with a space in it needs no quotation marks here.
  if (given == right || right == std::set{fromUtf8(typed)}) return question.answer;
  if (given.empty()) return std::nullopt;
  return toUtf8(writeKeywords({given.begin(), given.end()}));
}

/// Reads "2 5", "[2, 5)" and "top = 2, bottom = 5".
std::optional<Range> rangeIn(std::string_view typed) {
  constexpr std::string_view kDigits = "0123456789";
  std::vector<Index> ends;
  for (auto at = typed.find_first_of(kDigits); at != std::string_view::npos;
       at = typed.find_first_of(kDigits)) {
    const std::size_t end = std::min(typed.find_first_not_of(kDigits, at), typed.size());
    const auto value = parseNumber(typed.substr(at, end - at));
    if (!value) return std::nullopt;
    ends.push_back(*value);
    typed.remove_prefix(end);
  }
  return ends.size() == 2 ? std::optional(Range{ends[0], ends[1]}) : std::nullopt;
}

std::optional<std::string> canonicalRange(const Question& question, std::string_view typed) {
  const std::string word = tidy(typed);
  const std::optional<Range> range = rangeIn(typed);
  const bool empty = range ? question.answer == kEmptyAnswer &&
                                 range->first >= range->second + (question.half_open ? 0 : 1)
                           : word == kEmptyAnswer || word == "empty";
  if (empty) return std::string(kEmptyAnswer);
  return range ? std::optional(number(range->first) + ", " + number(range->second)) : std::nullopt;
}

std::optional<std::string> canonicalLetter(const Question& question, std::string_view typed) {
  Symbols symbols = fromUtf8(typed);
  if (symbols != U" ") std::erase(symbols, U' ');
  // A symbol that leaves no ink is answered as its cell shows it.
  if (toUtf8(symbols) == question.answer) return question.answer;
  return symbols.size() == 1 ? std::optional(glyph(symbols[0])) : std::nullopt;
}

std::string whatToAnswer(const Question& question) {
  switch (question.kind) {
    case AnswerKind::Bits:
      return say("Answer with {count} bits, each 0 or 1.",
                 {{"count", std::ssize(question.answer)}});
    case AnswerKind::Shift: return "Answer with the next shift, or with “stop”.";
    case AnswerKind::Verdict: return "Answer with match, spurious or neither.";
    case AnswerKind::Keywords: return "Answer with the keywords, with commas between them.";
    case AnswerKind::Range: return "Answer with two numbers, with a space between them.";
    case AnswerKind::Letter: return "Answer with one symbol.";
    case AnswerKind::Written: return question.written.form;
    default: return "Answer with a whole number.";
  }
}

/// The answer in the spelling of `Question::answer`; nothing if it is not of the question's kind.
std::optional<std::string> canonical(const Question& question, std::string_view typed) {
  if (question.kind == AnswerKind::Keywords) return canonicalKeywords(question, typed);
  if (question.kind == AnswerKind::Range) return canonicalRange(question, typed);
  if (question.kind == AnswerKind::Letter) return canonicalLetter(question, typed);
  if (question.kind == AnswerKind::Written) {
    const auto flaw = question.written.flaw(typed);
    return flaw ? std::optional(flaw->empty() ? question.answer : std::string(typed))
                : std::nullopt;
  }
  // What is asked for may be named first, as in "s=4" or "π[3] = 1".
  typed.remove_prefix(typed.rfind('=') + 1);
  std::string text = tidy(typed);
  if (question.kind == AnswerKind::Shift) {
    for (const std::string_view word : {"stop", "end", "done", "none", "finish", "over"}) {
      if (text.find(word) != std::string::npos) return std::string(kStopAnswer);
    }
    if (text.starts_with("shift")) typed.remove_prefix(typed.find_first_of("tT") + 1);
  }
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
  // A hash with no modulus can be larger than any other number that is read.
  if (text == question.answer) return text;
  const auto value = parseNumber(typed);
  return value ? std::optional(number(*value)) : std::nullopt;
}

/// Where `given` is the right move but not its shift, says what it is. Else empty.
std::string slipIn(const Trace& trace, Index from, Index given, Index right) {
  const int base = trace.input().base;
  const char* sentence = "";
  if (base == 1 && given == right + 1) {
    sentence =
        "If that is the number on the ruler above the pattern's first symbol, take one away: a "
        "shift counts the text symbols to the left of the pattern.";
  } else if (given == right + trace.m() - 1 + base && !trace.algorithm().potential) {
    sentence =
        "That is the number on the ruler above the pattern's last symbol. A shift counts the text "
        "symbols to the left of the pattern.";
  } else if (given == right - from) {
    sentence = "That is how far the pattern moves. Add the shift {from} that it is at.";
  }
  return say(sentence, {{"from", from}});
}

/// With the pair that rules it out: for a move that is too short, one that the algorithm has seen.
Ghost answeredShift(const Trace& trace, Frame& frame, Index given, const Step& asked) {
  const std::optional<Span> seen =
      given < asked.shift ? trace.frame(asked.index).evidence : std::nullopt;
  std::optional<Ghost> clash = seen ? clashAt(frame, trace.input(), given, *seen) : std::nullopt;
  frame.evidence = seen;
  if (!clash) clash = clashAt(frame, trace.input(), given, {given, trace.n()});
  Ghost ghost = clash.value_or(Ghost{.shift = given});
  ghost.name = "shift " + number(given);
  ghost.ruled_out = 0;
  return ghost;
}

void refuteShift(const Trace& trace, Frame& frame, Index given, const Step& asked) {
  const Index from = frame.shift;
  const Index right = asked.shift;
  if (asked.event == Event::Done) {
    frame.reason =
        trace.problem().options.first && asked.counters.matches > 0
            ? "The search was asked to stop at the first match."
        : trace.algorithm().potential
            ? "The whole text has been read, so the search stops here."
            : "No text symbol follows the pattern to decide a move, so the search stops here.";
    return;
  }
  const Index match = trace.matches().next(from + 1);
  const bool skips = match != kNone && match < given;
  const std::initializer_list<Named> values{{"from", from}, {"given", given}, {"match", match}};
  if (given > from && given <= from + 2 * trace.m() + 1)
    frame.ghosts.push_back(answeredShift(trace, frame, given, asked));
  if (skips)
    frame.ghosts.push_back({.shift = match,
                            .label = "✓ a match",
                            .marks = {{0, trace.m(), Tone::Match}},
                            .name = "missed"});
  const std::string slip = slipIn(trace, from, given, right);
  if (!slip.empty() && given != right + 1) {
    frame.reason = slip;
    return;
  }
  frame.reason = together(
      {say(given <= from ? "The pattern only moves right, so the next shift is greater than {from}."
           : given < right ? "That move is safe, but the algorithm can go further: what it has "
                             "seen rules this shift out."
           : skips         ? "That shift would skip the match at {match}."
           : slip.empty()  ? "That is too far. No match happens to be lost here, but the "
                             "algorithm's rule cannot know that."
                           : "That is too far.",
           values),
       slip});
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
    frame.reason = say("It is no match: T[{i}] = {upper} differs from P[{j}] = {lower}.",
                       {{"i", s + j + base},
                        {"upper", quote(trace.problem().text.view()[s + j])},
                        {"j", j + base},
                        {"lower", quote(trace.problem().pattern[j])}});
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
  return *given == question.answer || (question.stops && *given == kStopAnswer) ? Mark::Right
                                                                                : Mark::Wrong;
}

Frame feedbackFrame(const Trace& trace, const Question& question, std::string_view typed) {
  Frame frame = askingFrame(trace, question);
  const auto given = canonical(question, typed);
  if (!given) {
    frame.reason = whatToAnswer(question);
    return frame;
  }
  if (markAnswer(question, typed) == Mark::Right) return frame;

  frame.mood = Tone::Differ;
  if (question.kind == AnswerKind::Written) {
    frame.reason = question.written.flaw(typed).value_or("");
    return frame;
  }
  if (question.kind == AnswerKind::Keywords) {
    const auto challenge = trace.frame(question.step).challenge;
    frame.reason = challenge && challenge->why_not_these
                       ? challenge->why_not_these(parseKeywords(fromUtf8(*given)))
                       : question.hint;
    return frame;
  }
  if (*given == kStopAnswer) {
    frame.reason =
        readsWholeText(trace.problem())
            ? "It does not stop yet. This algorithm goes on until it has read the whole text."
            : "It does not stop yet. After its next move the pattern still fits under the text.";
    return frame;
  }
  const bool bits = question.kind == AnswerKind::Bits;
  const Index value = bits ? std::ranges::mismatch(*given, question.answer).in1 - given->begin()
                           : parseNumber(*given).value_or(0);
  if (question.kind == AnswerKind::Verdict) {
    refuteVerdict(trace, frame, question, *given);
  } else if (question.kind == AnswerKind::Shift) {
    refuteShift(trace, frame, value, trace.step(question.step));
  } else if (question.kind == AnswerKind::Range) {
    const auto challenge = trace.frame(question.step).challenge;
    frame.reason = challenge
                       ? challenge->why_not_range(rangeIn(*given).value_or(Range{.empty = true}))
                       : question.hint;
  } else if (question.table == nullptr) {
    const auto challenge = trace.frame(question.step).challenge;
    frame.reason = challenge && challenge->why_not ? challenge->why_not(value) : question.hint;
  } else if (!question.table->refute) {
    frame.reason = question.table->info().definition;
  } else if (question.kind == AnswerKind::Letter) {
    question.table->refute(frame, question.entry, fromUtf8(*given).front());
  } else if (bits) {
    question.table->refute(frame, {question.entry.slot, value}, (*given)[value] - '0');
  } else {
    question.table->refute(frame, question.entry, question.table->stored(value));
  }
  if (question.kind != AnswerKind::Verdict)
    frame.reason =
        together({say("Not {given}.", {{"given", spell(fromUtf8(*given), 33)}}), frame.reason});
  return frame;
}

}  // namespace shiftscope
