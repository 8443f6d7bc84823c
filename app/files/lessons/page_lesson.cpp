#include "files/lessons/page_lesson.hpp"

#include <algorithm>

#include "files/json_input.hpp"
#include "files/lessons/lesson_file.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kOpening = R"(<script type="application/json" id="shiftscope-lesson">)";
constexpr std::string_view kPiece = R"(<script type="text/plain" data-piece)";

/// The number in the first attribute that opens so.
std::optional<Index> numberAfter(std::string_view page, std::string_view opening) {
  const std::size_t at = page.find(opening);
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view rest = page.substr(at + opening.size(), 12);
  return parseNumber(std::string(rest.substr(0, rest.find('"'))));
}

/// The progress bar counts the program's pieces. A "</body>" alone may be in a released page's
/// script.
bool isWhole(std::string_view page) {
  Index pieces = 0;
  std::size_t last = 0;
  for (auto at = page.find(kPiece); at != std::string_view::npos; at = page.find(kPiece, at + 1)) {
    ++pieces;
    last = at;
  }
  return pieces == numberAfter(page, R"(value="0" max=")") &&
         page.find("</body>", last) != std::string_view::npos;
}

}  // namespace

std::string pageWithLesson(std::string page, const Lesson& lesson) {
  if (versionOf(lesson) > numberAfter(page, R"(data-lesson-version=")").value_or(2))
    throw InputError("This copy of shiftscope.html is too old for the lesson. Use a newer one.");
  std::string element(kOpening);
  // In ASCII it survives a server that names another encoding, and without "<" it cannot end early.
  for (const char c : dump(parseOwnJson(lessonToJson(lesson)), -1, true)) {
    if (c == '<') {
      element += "\\u003c";
    } else {
      element += c;
    }
  }
  // Before the program, so that a page which runs has its lesson, however its download ended.
  return page.insert(std::min({page.find(kPiece), page.rfind("</body>"), page.size()}),
                     element + "</script>");
}

std::string barePage(std::string bytes, const std::string& name) {
  constexpr std::string_view kClosing = "</script>";
  const bool is_ours = bytes.find("<canvas data-own") != std::string::npos;
  if (!is_ours || !isWhole(bytes)) {
    throw InputError("“" + name +
                     (is_ours ? "” is cut short. Download it again."
                              : "” is not shiftscope for browsers. Choose shiftscope.html."));
  }
  if (const std::size_t at = bytes.rfind(kOpening); at != std::string::npos)
    bytes.erase(at, std::min(bytes.find(kClosing, at), bytes.size()) + kClosing.size() - at);
  return bytes;
}

std::optional<std::string_view> lessonInPage(std::string_view bytes) {
  if (!bytes.starts_with("<!") && !bytes.starts_with("\xEF\xBB\xBF<!")) return std::nullopt;
  const std::size_t at = bytes.rfind(kOpening);
  if (at == std::string_view::npos) return std::nullopt;
  bytes.remove_prefix(at + kOpening.size());
  return bytes.substr(0, bytes.find('<'));
}

}  // namespace shiftscope
