#include "programs/answers.hpp"

#include <algorithm>
#include <charconv>

namespace shiftscope {
namespace {

struct AnswerShape {
  Index base = 0;
  bool places = false;
  bool count_before = false;
  bool count_after = false;
  const char* words = "";
};

/// In the order of AnswerForm.
constexpr std::array<AnswerShape, 10> kAnswerShapes{
    {{0, true, false, false, "all places, from 0"},
     {1, true, false, false, "all places, from 1"},
     {0, false, false, false, "the first place, from 0"},
     {1, false, false, false, "the first place, from 1"},
     {0, false, true, false, "the number of matches"},
     {0, true, true, false, "a count and the places, from 0"},
     {1, true, true, false, "a count and the places, from 1"},
     {0, true, false, true, "the places, from 0, and a count"},
     {1, true, false, true, "the places, from 1, and a count"},
     {0, false, false, false, "whether there is a match"}}};

const AnswerShape& shapeOf(AnswerForm form) {
  return kAnswerShapes.at(static_cast<std::size_t>(form));
}
bool givesFirst(AnswerForm form) {
  return form == AnswerForm::First || form == AnswerForm::FirstFrom1;
}

std::vector<Index> inAnswerForm(std::vector<Index> shifts, AnswerForm form) {
  const AnswerShape& shape = shapeOf(form);
  const Index count = std::ssize(shifts);
  if (form == AnswerForm::Found) return {count > 0 ? 1 : 0};
  if (givesFirst(form)) return {count > 0 ? shifts.front() + shape.base : -1};
  if (!shape.places) shifts.clear();
  for (Index& shift : shifts) shift += shape.base;
  if (shape.count_before) shifts.insert(shifts.begin(), count);
  if (shape.count_after) shifts.push_back(count);
  return shifts;
}

bool isAsciiLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool isAsciiDigit(char c) { return c >= '0' && c <= '9'; }

std::vector<Index> numbersAmongWords(std::string_view text) {
  std::vector<Index> numbers;
  for (std::size_t at = 0, end = 0;
       (at = text.find_first_of("0123456789", end)) != std::string_view::npos;) {
    end = std::min(text.find_first_not_of("0123456789", at), text.size());
    const char before = at > 0 ? text[at - 1] : ' ';
    const std::string_view after = text.substr(end);
    // "int64", "0-based".
    if (isAsciiLetter(before) || (after.size() > 1 && after[0] == '-' && isAsciiLetter(after[1])))
      continue;
    Index value = kMaxSteps;
    std::from_chars(text.data() + at, text.data() + end, value);
    const bool negative = (before == '-' && (at < 2 || !isAsciiDigit(text[at - 2]))) ||
                          text.substr(0, at).ends_with("−");
    numbers.push_back(negative ? -value : value);
  }
  return numbers;
}

std::optional<bool> yesOrNo(std::string_view text) {
  std::optional<bool> said;
  std::string word;
  for (const char c : std::string(text) + " ") {
    if (isAsciiLetter(c)) {
      word += static_cast<char>(foldAscii(c));
      continue;
    }
    if (word == "false" || word == "no" || word == "not") return false;
    if (word == "true" || word == "yes" || word == "found") said = true;
    word.clear();
  }
  return said;
}

/// As it stands, for labelled entries, and as its numbers alone.
std::array<std::string, 2> spellingsOfTable(const std::string& output) {
  std::string row;
  for (const Index value : numbersAmongWords(output)) row += std::to_string(value) + ", ";
  return {output, row};
}

}  // namespace

std::vector<Index> answerTo(const Sample& sample, AnswerForm form) {
  return inAnswerForm(matchesIn(sample), form);
}

namespace programs {

ProgramCall Reading::callFor(const Sample& sample) const {
  ProgramCall call{toUtf8(sample.text), toUtf8(sample.patterns.front()),
                   input >= InputForm::TextFirstArguments};
  if (input == InputForm::PatternFirst || input == InputForm::PatternFirstArguments)
    call.first.swap(call.second);
  return call;
}

std::vector<Index> Reading::numbersIn(const std::string& output) const {
  std::vector<Index> numbers = numbersAmongWords(output);
  if (const auto said = yesOrNo(output); answer == AnswerForm::Found && numbers.empty() && said)
    return {*said ? 1 : 0};
  return numbers;
}

bool Reading::says(const std::string& output, const Sample& sample,
                   const std::vector<Index>& shifts) const {
  std::vector<Index> got = numbersIn(output);
  const AnswerShape& shape = shapeOf(answer);
  if (shifts.empty()) {
    // Nothing, or any number that can be no place.
    const bool counts = shape.count_before || shape.count_after || answer == AnswerForm::Found;
    return got.size() <= 2 && std::ranges::all_of(got, [&](Index value) {
             return value == -1 || (value == 0 && (counts || shape.base == 1)) ||
                    (answer == AnswerForm::First && value == std::ssize(sample.text));
           });
  }
  if (shape.places && got.size() > 1)
    std::sort(got.begin() + (shape.count_before ? 1 : 0), got.end() - (shape.count_after ? 1 : 0));
  return got == inAnswerForm(shifts, answer);
}

bool Reading::accepts(const std::string& output, const Sample& sample) const {
  if (answer == AnswerForm::Table) {
    return std::ranges::any_of(spellingsOfTable(output), [&](const std::string& typed) {
      try {
        return checkTable(table, sample.patterns.front(), typed).second;
      } catch (const InputError&) {
        return false;
      }
    });
  }
  std::vector<Index> shifts = matchesIn(sample);
  if (says(output, sample, shifts)) return true;
  // C counts bytes.
  for (Index& shift : shifts) shift = std::ssize(toUtf8(SymbolView(sample.text).substr(0, shift)));
  return says(output, sample, shifts);
}

Finding Reading::judge(const ProgramReply& reply, const Sample& sample) const {
  using End = ProgramReply::End;
  if (reply.end == End::Answered && accepts(reply.output, sample)) return {};
  Finding found{.verdict = reply.end == End::Answered  ? Verdict::Wrong
                           : reply.end == End::Crashed ? Verdict::Crash
                                                       : Verdict::Endless,
                .sample = sample,
                .expected = answer == AnswerForm::Table
                                ? checkTable(table, sample.patterns.front(), "0, 0").first
                                : answerTo(sample, answer),
                .got = numbersIn(
                    reply.output.substr(0, reply.end == End::Answered ? std::string::npos : 200))};
  found.cause = reply.end == End::Crashed    ? reply.errors
                : reply.end == End::Flooded  ? "prints without end"
                : reply.end == End::TimedOut ? "has not stopped in time"
                                             : "";
  return found;
}

std::string Reading::describe(bool is_function) const {
  const ProgramCall call = callFor({U"the text", {U"the pattern"}});
  const std::string gives =
      answer == AnswerForm::Table ? "the table " + table.describe() : shapeOf(answer).words;
  if (answer == AnswerForm::Table && call.first == "the pattern")
    return "It takes the pattern, and gives " + gives + ".";
  return "It takes " + call.first + " and then " + call.second +
         (is_function         ? ""
          : call.as_arguments ? " as arguments"
                              : " on a line each") +
         ", and gives " + gives + ".";
}

std::vector<Convention> tablesIn(const std::string& output, const Sample& sample, Courses courses) {
  for (const std::string& typed : spellingsOfTable(output)) {
    try {
      if (auto fitting = identifyTyped(sample.patterns, typed, courses).fitting; !fitting.empty())
        return fitting;
    } catch (const InputError&) {
      continue;
    }
  }
  return {};
}

}  // namespace programs
}  // namespace shiftscope
