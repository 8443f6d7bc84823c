#include "files/lessons/page_lesson.hpp"

#include "files/json_input.hpp"
#include "files/lessons/lesson_file.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kOpening = R"(<script type="application/json" id="shiftscope-lesson">)";

}  // namespace

std::string pageWithLesson(std::string page, const Lesson& lesson) {
  std::string element(kOpening);
  // In ASCII it survives a server that names another encoding, and without "<" it cannot end early.
  for (const char c : dump(parseOwnJson(lessonToJson(lesson)), -1, true)) {
    if (c == '<') {
      element += "\\u003c";
    } else {
      element += c;
    }
  }
  return page.insert(std::min(page.rfind("</body>"), page.size()), element + "</script>");
}

std::string barePage(std::string bytes, const std::string& name) {
  constexpr std::string_view kClosing = "</script>";
  const bool is_ours = bytes.find("<canvas data-own") != std::string::npos;
  if (!is_ours || bytes.find("</body>") == std::string::npos) {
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
