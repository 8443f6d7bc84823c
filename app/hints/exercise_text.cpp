#include "hints/exercise_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "hints/stray_symbols.hpp"
#include "shiftscope/course.hpp"
#include "shiftscope/keywords.hpp"
#include "shiftscope/practice.hpp"
#include "text/lookalikes.hpp"

namespace shiftscope {
namespace {

struct Fields : std::map<Field, Symbols> {
  /// Set where the pattern's field is a list.
  std::vector<Symbols> keywords;
};

/// Equations on slides are set in mathematical letters.
Symbol plainLetter(Symbol c) {
  const Plain plain = plainFormOf(c);
  return foldAscii(
      plain.disguise == Disguise::Styled && plain.symbols.size() == 1 ? plain.symbols[0] : c);
}

bool isLetter(Symbol c) { return plainLetter(c) >= U'a' && plainLetter(c) <= U'z'; }

/// Digits, capitals or a few letters over and over: no word of the sentence around it.
bool isBareString(SymbolView word) {
  const std::set<Symbol> distinct(word.begin(), word.end());
  return std::ranges::none_of(word, [](Symbol c) { return c >= U'a' && c <= U'z'; }) ||
         (word.size() >= 5 && 2 * distinct.size() <= word.size() + 1);
}

/// `rest` runs from the label to the next.
Symbols valueIn(SymbolView rest) {
  rest = withoutBlanks(rest);
  for (std::size_t end = 2; end <= rest.size(); ++end) {
    const bool ends_word = end == rest.size() || !isLetter(rest[end]);
    if (ends_word && withoutQuotes(rest.substr(0, end)).size() < end)
      return Symbols(withoutQuotes(rest.substr(0, end)));
  }
  rest = rest.substr(0, rest.find(U'\n'));
  const SymbolView first = rest.substr(0, rest.find(U' '));
  const SymbolView after = withoutBlanks(rest.substr(first.size()));
  const bool sentence_goes_on =
      std::ranges::any_of(after, isLetter) && !isBareString(after.substr(0, after.find(U' ')));
  if (first.size() > 1 && isBareString(first) && sentence_goes_on) rest = first;
  for (const SymbolView joint : {U" and the", U" and", U" in the", U" in", U" with"}) {
    if (rest.ends_with(joint)) rest.remove_suffix(joint.size());
  }
  return Symbols(rest.substr(0, rest.find_last_not_of(U" ,;.?，。") + 1));
}

/// The same for keywords in brackets, or after a label in the plural; else none.
std::vector<Symbols> keywordsIn(SymbolView rest, bool plural) {
  rest = withoutBlanks(rest);
  if (rest.starts_with(U'{') || rest.starts_with(U'[')) {
    const std::size_t close = rest.find(rest.front() == U'{' ? U'}' : U']');
    return parseKeywords(rest.substr(0, close == SymbolView::npos ? 0 : close + 1));
  }
  Symbols list(plural ? rest.substr(0, std::min(rest.find(U'\n'), rest.find(U". "))) : U"");
  for (const SymbolView joint : {U" and the", U" and", U" in the", U" in", U"."}) {
    if (list.ends_with(joint)) list.resize(list.size() - joint.size());
  }
  if (const std::size_t last = list.rfind(U" and "); last != Symbols::npos)
    list.replace(last, 4, U",");
  return parseKeywords(list);
}

Fields fieldsIn(SymbolView words) {
  Fields fields;
  FieldLabel open;
  for (std::size_t at = 0; at <= words.size(); ++at) {
    const FieldLabel label = at < words.size() && (at == 0 || !isLetter(words[at - 1]))
                                 ? labelAt(words, at)
                                 : FieldLabel{};
    if (label.field == Field::None && at < words.size()) continue;
    Symbols before(withoutBlanks(words.substr(open.end, at - open.end)));
    // "the pattern P = 26" has two words for one label.
    for (const SymbolView noun :
         {U"pattern", U"patterns", U"keywords", U"text", U"modulo", U"prime"}) {
      if (at < words.size() && before.size() > noun.size() && before.ends_with(noun))
        before.resize(before.size() - noun.size());
    }
    if (open.field == Field::Pattern && !fields.contains(open.field))
      fields.keywords = keywordsIn(before, open.plural);
    if (open.field != Field::None) fields.emplace(open.field, valueIn(before));
    open = label;
    at = std::max(at, label.end - (label.end > 0 ? 1 : 0));
  }
  for (const Field field : {Field::Modulus, Field::Radix}) {
    if (!fields.contains(field)) continue;
    Symbols& digits = fields[field];
    digits.erase(std::ranges::find_if_not(digits, isDigit), digits.end());
    const Index value = parseNumber(toUtf8(digits)).value_or(0);
    if (value < 1 || value > kMaxHashParameter) fields.erase(field);
  }
  std::erase_if(fields, [](const auto& field) { return field.second.empty(); });
  if (fields.keywords.size() < 2) fields.keywords.clear();
  return fields;
}

void fillIn(Problem& problem, const Fields& fields) {
  problem.text = fields.at(Field::Text);
  setKeywords(problem,
              fields.keywords.empty() ? std::vector{fields.at(Field::Pattern)} : fields.keywords);
  if (keywordsOf(problem).size() == 1 && !fields.keywords.empty())
    problem.algorithm = keywordAlgorithm().id;
  for (const Choice* choice : choices()) {
    if (!fields.contains(choice->field)) continue;
    choose(problem.options, *choice, toUtf8(fields.at(choice->field)));
    const auto reads_it = [&](const Algorithm& algorithm) {
      return uses({std::string(algorithm.id)}, *choice);
    };
    if (!uses(problem, *choice))
      problem.algorithm = std::ranges::find_if(algorithms(), reads_it)->id;
  }
}

}  // namespace

FieldLabel labelAt(SymbolView symbols, std::size_t at) {
  static const std::map<Symbols, Field> names{
      {U"t", Field::Text},          {U"txt", Field::Text},       {U"text", Field::Text},
      {U"p", Field::Pattern},       {U"pat", Field::Pattern},    {U"pattern", Field::Pattern},
      {U"haystack", Field::Text},   {U"needle", Field::Pattern}, {U"q", Field::Modulus},
      {U"modulus", Field::Modulus}, {U"d", Field::Radix},        {U"radix", Field::Radix},
      {U"base", Field::Radix}};
  static const std::set<Symbols> plurals{U"k", U"keywords", U"patterns", U"dictionary"};
  // Chinese courses name the field and then its letter, and their T is the pattern.
  std::optional<Field> named;
  for (const auto& [noun, field] :
       {std::pair{SymbolView(U"主串"), Field::Text}, {U"模式串", Field::Pattern}}) {
    if (!symbols.substr(at).starts_with(noun)) continue;
    named = field;
    at = std::min(symbols.find_first_not_of(U' ', at + noun.size()), symbols.size());
  }
  Symbols word;
  for (; at < symbols.size() && isLetter(symbols[at]); ++at) word += plainLetter(symbols[at]);
  // As in "T[1..n]".
  if (const auto close = symbols.substr(at, 12).find(U']');
      symbols.substr(at).starts_with(U'[') && close != SymbolView::npos)
    at += close + 1;
  while (at < symbols.size() && isBlank(symbols[at])) ++at;
  if (at == symbols.size() ||
      (plainLetter(symbols[at]) != U'=' && plainLetter(symbols[at]) != U':') ||
      !(named || names.contains(word) || plurals.contains(word)))
    return {};
  // A k is more often a number than a set of keywords.
  if (word == U"k" && !withoutBlanks(symbols.substr(at + 1)).starts_with(U'{')) return {};
  if (plurals.contains(word)) return {Field::Pattern, at + 1, true};
  return {named ? *named : names.at(word), at + 1};
}

std::optional<Hint> wholeExercise(const Problem& problem) {
  const std::vector<Symbols> keywords = keywordsOf(problem);
  const Symbols patterns = keywords.size() > 1 ? writeKeywords(keywords) : problem.pattern;
  for (const auto& [field, words] :
       {std::pair{Field::Text, problem.text.view()}, {Field::Pattern, patterns}}) {
    const Fields fields = fieldsIn(words);
    if (!fields.contains(Field::Text) || !fields.contains(Field::Pattern)) continue;
    std::string list = fmt::format("T = {}, P = {}", quote(fields.at(Field::Text)),
                                   quote(fields.at(Field::Pattern)));
    if (!fields.keywords.empty())
      list = fmt::format("T = {} and the keywords {}, for {}", quote(fields.at(Field::Text)),
                         quoteKeywords(fields.keywords), keywordAlgorithm().title);
    for (const Choice* choice : choices()) {
      if (fields.contains(choice->field))
        list += fmt::format(", {} = {}", choice->letter, toUtf8(fields.at(choice->field)));
    }
    Problem filled = problem;
    fillIn(filled, fields);
    const Form* form = formOf(filled);
    const bool course_adds =
        form != nullptr && std::ranges::any_of(form->choices, [&](const auto& set) {
          return chosen(filled, set.first) == set.second;
        });
    if (course_adds) list += fmt::format(". The rest stays as in {}", filled.options.course->title);
    return Hint{field, fmt::format("This looks like a whole exercise: {}.", list),
                "Fill in the fields", [fields](Problem& mended) { fillIn(mended, fields); }};
  }
  return std::nullopt;
}

}  // namespace shiftscope
