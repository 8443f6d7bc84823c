#include "files/texts/code_file.hpp"

#include <algorithm>

#include "files/json_input.hpp"
#include "lesson/lesson.hpp"
#include "shiftscope/machine.hpp"

namespace shiftscope {
namespace {

std::vector<std::string> linesInJson(Json json, std::string_view algorithm) {
  if (json.is_array() && !json.empty() && json.front().is_object()) {
    const auto own = std::find_if(json.begin(), json.end(), [&](const Json& entry) {
      return textOr(entry, "id", "") == algorithm;
    });
    if (own == json.end())
      throw InputError("The list has no entry for " + std::string(algorithm) + ".");
    json = Json(*own);
  }
  std::vector<std::string> lines;
  for (const Json& line : json.is_object() ? partOf(json, "code", Json::value_t::array) : json) {
    if (!line.is_string()) throw InputError("Each line of the code must be a string.");
    lines.push_back(line);
  }
  return lines;
}

/// No statement begins with a digit.
void dropLineNumbers(std::vector<std::string>& lines) {
  const auto end_of_number = [](const std::string& line) {
    const std::size_t digit = line.find_first_not_of(' ');
    const std::size_t end = line.find_first_not_of("0123456789.:)", digit);
    return end == digit || end == std::string::npos ? 0 : end;
  };
  for (std::string& line : lines) line.erase(0, end_of_number(line));
}

}  // namespace

std::string readCode(std::string_view text, std::string_view algorithm) {
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  const bool is_json =
      start != std::string_view::npos && (text[start] == '[' || text[start] == '{');
  std::vector<std::string> lines =
      is_json ? linesInJson(parseJson(text), algorithm) : linesOf(text);
  for (std::string& line : lines) {
    Symbols plain;
    for (const Symbol c : fromUtf8(line))
      plain += c == U'\t' ? U"    " : c == 0xA0 ? U" " : c < U' ' ? U"" : Symbols{c};
    line = toUtf8(plain.erase(plain.find_last_not_of(U' ') + 1));
  }
  std::erase_if(lines, [](const std::string& line) { return line.starts_with("```"); });
  while (!lines.empty() && lines.back().empty()) lines.pop_back();
  if (lines.empty())
    throw InputError(
        "The code is empty. “shiftscope list algorithms --format json” prints each listing.");
  dropLineNumbers(lines);
  std::size_t margin = std::string::npos;
  for (const std::string& line : lines) margin = std::min(margin, line.find_first_not_of(' '));
  std::string code;
  for (const std::string& line : lines) code += line.substr(std::min(margin, line.size())) + "\n";
  checkCodeLength(code);
  return code;
}

}  // namespace shiftscope
