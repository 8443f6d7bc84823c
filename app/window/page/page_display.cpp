#include "window/page/page_display.hpp"

#include <imgui.h>

#include <utility>

namespace shiftscope {

using page::call;
using page::Value;

PageDisplay::PageDisplay(std::vector<Exhibit> own) : own_(std::move(own)) {
  page::on("errandProgress", [this](const Value& given) {
    errand_.report(given.at(0));
    return Value();
  });
  page::on("errandEnd", [this](const Value& given) {
    std::exchange(errand_, {}).end(given.at(0), given.at(1));
    return Value();
  });
}

void PageDisplay::resize(const Value& size) {
  pixels_ = {size.at("width"), size.at("height")};
  scale_ = size.at("scale");
}

bool PageDisplay::compact() const {
  // Below these, the full controls would be shrunk to under four fifths.
  return static_cast<float>(pixels_.first) < 860 * scale_ ||
         static_cast<float>(pixels_.second) < 500 * scale_;
}

std::function<void()> PageDisplay::run(Browser::Errand errand) {
  errand_ = std::move(errand);
  if (!errand_.lesson.empty())
    errand_.words.push_back(std::string("--lesson=") + page::kGivenLesson);
  call("startErrand", errand_.words, std::exchange(errand_.lesson, {}));
  return [] { call("stopErrand"); };
}

Desktop PageDisplay::services() {
  return {
      .wake = [] { call("wake"); },
      .clipboard = [this] { return std::exchange(pasted_, {}); },
      .set_clipboard = [](const std::string& text) { call("copyText", text); },
      .config_folder = page::kConfigFolder,
      .copy_png = [](std::string_view png,
                     const Progress&) { call("copyPng", page::addressOf(png.data()), png.size()); },
      .browser = Browser{.pick_file = [] { call("pickFile"); },
                         .ask_for_clipboard = [] { call("askForClipboard"); },
                         .address = [] { return call("address").get<std::string>(); },
                         .source = [] { return call("source").get<std::string>(); },
                         .exhibits = own_,
                         .run = [this](Browser::Errand errand) { return run(std::move(errand)); }}};
}

void PageDisplay::setPointer(int shape) {
  if (std::exchange(pointer_, shape) == shape) return;
  call("setPointer", shape == ImGuiMouseCursor_TextInput  ? "text"
                     : shape == ImGuiMouseCursor_Hand     ? "pointer"
                     : shape == ImGuiMouseCursor_ResizeEW ? "ew-resize"
                                                          : "default");
}

void PageDisplay::setTitle(const std::string& title) {
  if (title != title_) call("setTitle", title_ = title);
}

void PageDisplay::setFullScreen(bool wanted) {
  if (std::exchange(full_screen_, wanted) != wanted) call("setFullScreen", wanted);
}

}  // namespace shiftscope
