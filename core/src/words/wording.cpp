#include "words/wording.hpp"

#include <algorithm>

#include "shiftscope/course.hpp"
#include "words/listing.hpp"

namespace shiftscope {
namespace {

/// Replaces each `open` … `close`, innermost first, by what `choose` makes of the part between.
std::string expanded(std::string text, std::string_view open, std::string_view close,
                     const auto& choose) {
  for (auto end = text.find(close); end != std::string::npos; end = text.find(close)) {
    const std::size_t at = text.rfind(open, end);
    const std::string part = text.substr(at + open.size(), end - at - open.size());
    text.replace(at, end + close.size() - at, choose(part));
  }
  return text;
}

/// Of "a|b", or of "a" alone with an empty second.
std::string_view half(std::string_view both, bool first) {
  const std::size_t bar = std::min(both.find('|'), both.size());
  return first ? both.substr(0, bar) : both.substr(std::min(bar + 1, both.size()));
}

/// The end of the word at `at`, where Greek letters count as letters and an apostrophe joins.
std::size_t wordEnd(std::string_view text, std::size_t at) {
  for (; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\xCE' || c == '\xCF') {
      ++at;
    } else if ((c < 'a' || c > 'z') && (c < 'A' || c > 'Z') && (c < '0' || c > '9') && c != '\'') {
      break;
    }
  }
  return at;
}

/// The bracket that closes the one at `open`.
std::size_t closing(std::string_view text, std::size_t open) {
  for (int depth = 0;; ++open) {
    depth += text.at(open) == '(' || text[open] == '[' ? 1 : 0;
    depth -= text[open] == ')' || text[open] == ']' ? 1 : 0;
    if (depth == 0) return open;
  }
}

}  // namespace

std::string withChoices(std::string_view text, const Problem& problem) {
  return expanded(std::string(text), "«", "»", [&](std::string_view part) {
    const std::string_view test = part.substr(0, part.find(':'));
    const std::string_view name = test.substr(0, test.find('='));
    const std::string_view value = name == test ? kOn : test.substr(name.size() + 1);
    return half(part.substr(test.size() + 1), chosen(problem, name) == value);
  });
}

std::string inBase(std::string_view text, int base) {
  return expanded(std::string(text), "{", "}",
                  [&](std::string_view both) { return half(both, base == 0); });
}

std::string withKeys(std::string_view notation, std::string_view keys) {
  constexpr std::string_view kDot = "·";
  std::string text(notation);
  const std::size_t comma = keys.find(", ");
  if (const auto last = text.rfind(kDot);
      last != text.find(kDot) && comma != std::string_view::npos) {
    text.replace(last, kDot.size(), keys.substr(0, comma));
    keys.remove_prefix(comma + 2);
  }
  return text.replace(text.find(kDot), kDot.size(), keys);
}

std::string withNames(std::string_view text, const Problem& problem) {
  const Form* form = formOf(problem);
  if (form == nullptr || form->names.empty()) return std::string(text);
  std::string out;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    end = std::max(wordEnd(text, at), at + 1);
    const auto name = form->names.find(text.substr(at, end - at));
    const bool known = name != form->names.end();
    const bool is_table = known && name->second.find("·") != std::string::npos;
    if (is_table && end < text.size() && (text[end] == '(' || text[end] == '[')) {
      const std::size_t close = closing(text, end);
      out += withKeys(name->second, withNames(text.substr(end + 1, close - end - 1), problem));
      end = close + 1;
    } else {
      out += known && !is_table ? std::string_view(name->second) : text.substr(at, end - at);
    }
  }
  return out;
}

Wording wordingOf(const Problem& problem) {
  const Algorithm& own = findAlgorithm(problem.algorithm);
  Wording wording{std::string(own.title),
                  std::string(own.course),
                  std::string(own.idea),
                  std::string(own.how),
                  std::string(own.cost),
                  {},
                  {},
                  own.listing};
  if (own.adapt != nullptr) own.adapt(problem, wording);
  wording.preprocess_code = wording.listing->marked(Phase::Preprocess);
  wording.search_code = wording.listing->marked(Phase::Search);
  if (const Form* form = formOf(problem)) {
    wording.course = problem.options.course->title;
    if (!form->title.empty()) wording.title = form->title;
    for (std::string* words : {&wording.idea, &wording.how}) *words = withNames(*words, problem);
  }
  return wording;
}

}  // namespace shiftscope
