#include <map>

#include "platform/encodings.hpp"
#include "platform/page/page.hpp"
#include "platform/platform.hpp"
#include "platform/programs.hpp"

namespace shiftscope {

bool usesCommandKey() {
  static const bool uses = page::call("usesCommandKey");
  return uses;
}

std::string_view keyOnThisSystem(std::string_view key) {
  // Browsers leave Alt and Shift with a letter to pages, but for A, B, I, N, T and a few more.
  static const std::map<std::string_view, std::string_view> taken{{"Ctrl+1", "Alt+Shift+1"},
                                                                  {"Ctrl+2", "Alt+Shift+2"},
                                                                  {"Ctrl+3", "Alt+Shift+3"},
                                                                  {"Ctrl+4", "Alt+Shift+4"},
                                                                  {"Ctrl+5", "Alt+Shift+5"},
                                                                  {"Ctrl+6", ""},
                                                                  {"F6", "Alt+Shift+6"},
                                                                  {"F7", "Alt+Shift+7"},
                                                                  {"Ctrl+T", "Alt+Shift+8"},
                                                                  {"Ctrl+F", "Alt+Shift+9"},
                                                                  {"F10", "Alt+Shift+F"},
                                                                  {"Ctrl+E", "Alt+Shift+E"},
                                                                  {"Ctrl+Shift+E", "Alt+Shift+J"},
                                                                  {"Ctrl+L", "Alt+Shift+L"},
                                                                  {"Ctrl+N", "Alt+Shift+O"},
                                                                  {"Ctrl+Shift+M", "Alt+Shift+D"},
                                                                  {"Ctrl+R", "Alt+Shift+V"},
                                                                  {"F3", "Alt+Shift+Y"},
                                                                  {"Ctrl+B", "Alt+Shift+U"},
                                                                  {"Ctrl+K", "Alt+Shift+K"},
                                                                  {"F5", "Alt+Shift+G"},
                                                                  {"Shift+F5", "Alt+Shift+H"},
                                                                  {"F1", "Alt+Shift+Q"},
                                                                  {"Ctrl+Shift+S", ""},
                                                                  {"Ctrl+Shift+R", ""},
                                                                  {"Ctrl+Shift+N", "Alt+Shift+="},
                                                                  {"Ctrl+Shift+W", ""},
                                                                  {"Ctrl+Shift+L", ""},
                                                                  {"Ctrl+M", ""},
                                                                  {"Ctrl+Q", ""},
                                                                  {"Ctrl+D", ""},
                                                                  {"Ctrl+G", ""},
                                                                  {"Ctrl+PageUp", ""},
                                                                  {"Ctrl+PageDown", ""},
                                                                  {"Ctrl++", ""},
                                                                  {"Ctrl+=", ""},
                                                                  {"Ctrl+Shift+=", ""},
                                                                  {"Ctrl+-", ""},
                                                                  {"Ctrl+0", ""},
                                                                  {"F12", ""},
                                                                  {"Shift+F12", ""}};
  const auto found = taken.find(key);
  return found == taken.end() ? key : found->second;
}

std::string programPath() { return ""; }
std::string homeFolder() { return page::kDownloadFolder; }
std::string documentsFolder() { return homeFolder(); }

std::string fontAdvice() { return "Install a font for its script on this device."; }

std::optional<Converted> convertToUtf8(std::string_view bytes, const std::string& encoding) {
  const page::Value result =
      page::call("decode", page::addressOf(bytes.data()), bytes.size(), encoding);
  if (result.is_null()) return std::nullopt;
  return Converted{result.at("text"), result.at("read")};
}

std::vector<Ran> runPrograms(const std::vector<Invocation>&, const Progress&) {
  throw NotStarted("A page cannot run a program. That needs the desktop program.");
}

}  // namespace shiftscope
