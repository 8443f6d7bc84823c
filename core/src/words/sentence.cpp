#include "words/sentence.hpp"

#include <algorithm>
#include <stdexcept>

namespace shiftscope {
namespace {

/// `form` is what follows the name.
std::string filled(const Named& value, std::string_view form) {
  if (form.empty()) return value.text;
  const Index count = value.count.value();
  if (form.front() == ':') return counted(count, form.substr(1));
  const std::size_t bar = form.rfind('|');
  std::string chosen(count == 1 ? form.substr(1, bar - 1) : form.substr(bar + 1));
  const std::size_t sign = chosen.find('#');
  return sign == std::string::npos ? chosen : chosen.replace(sign, 1, grouped(count));
}

}  // namespace

Named::Named(std::string_view key, std::string&& words) : name(key), text(std::move(words)) {}
Named::Named(std::string_view key, const std::string& words) : name(key), text(words) {}
Named::Named(std::string_view key, Index value) : name(key), text(number(value)), count(value) {}
Named::~Named() = default;

std::string say(std::string_view sentence, std::initializer_list<Named> values) {
  std::string out;
  for (auto open = sentence.find('{'); open != std::string_view::npos; open = sentence.find('{')) {
    const std::string_view field = sentence.substr(open + 1, sentence.find('}', open) - open - 1);
    const std::string_view name = field.substr(0, field.find_first_of(":|"));
    const Named* value = std::ranges::find(values, name, &Named::name);
    if (value == values.end()) throw std::logic_error("No value for " + std::string(field));
    out.append(sentence.substr(0, open)).append(filled(*value, field.substr(name.size())));
    sentence.remove_prefix(open + field.size() + 2);
  }
  return out.append(sentence);
}

std::string together(std::initializer_list<std::string> sentences) {
  std::string out;
  for (const std::string& sentence : sentences)
    out.append(out.empty() || sentence.empty() ? "" : " ").append(sentence);
  return out;
}

std::string operand(Index value) { return value < 0 ? "(" + number(value) + ")" : number(value); }

}  // namespace shiftscope
