#include "window/page/page_window.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_opengl3.h>

#include <chrono>

#include "state/actions/document_actions.hpp"
#include "state/actions/link.hpp"
#include "state/actions/presenting_actions.hpp"
#include "state/actions/reading.hpp"
#include "state/actions/recovery.hpp"
#include "window/page/page_display.hpp"
#include "window/page/page_keys.hpp"
#include "window/window.hpp"

namespace shiftscope {
namespace {

using page::Value;
using Queue = InputQueue;

/// Until the user has chosen, the device's preferences hold.
Settings settingsFor(const Value& start) {
  if (start.at("hasSettings")) return loadSettings(page::kConfigFolder);
  return {.dark = start.at("dark"), .reduced_motion = start.at("reducedMotion")};
}

Launch launchFor(const Value& start, const LinkReader& read_link) {
  Launch launch = read_link(start.at("fragment"));
  launch.returning = start.at("returning");
  launch.draft = start.at("draft");
  launch.offered = start.at("offered").get<std::vector<std::string>>();
  return launch;
}

std::vector<Exhibit> ownExhibits(const LinkReader& read_link) {
  const Launch plain = read_link("");
  return plain.stored ? plain.stored->lesson.exhibits : std::vector<Exhibit>{};
}

ImVec2 placeIn(const Value& given) { return {given.at(0), given.at(1)}; }

class PageWindow {
 public:
  PageWindow(const Value& start, const LinkReader& read_link)
      : display_(ownExhibits(read_link)),
        window_(display_, launchFor(start, read_link), settingsFor(start)) {
    display_.resize(start.at("size"));
    watchInput();
    watchPage();
    on("link", [this, read_link](const Value& given) {
      window_.input().leaveAll();
      startAgain(window_.bench(), read_link(given.at(0)));
      // If it is refused, the address goes back to what is on show.
      link_ = given.at(0);
    });
  }

 private:
  /// For an event that has no answer and needs a frame.
  void on(const std::string& event, const std::function<void(const Value&)>& act) {
    page::on(event, [this, act](const Value& given) {
      window_.bench().attempt([&] { act(given); });
      window_.input().push(Queue::Redraw{});
      return Value();
    });
  }

  void watchInput() {
    Queue& queue = window_.input();
    page::on("key", [&](const Value& given) { return takeKey(given.at(0), queue, window_.ui()); });
    on("type", [&](const Value& given) {
      for (int erased = 0; erased < given.at(0); ++erased) pressNamed("Backspace", 0, queue);
      for (const Symbol symbol : fromUtf8(given.at(1).get<std::string>())) {
        symbol == U'\n' ? pressNamed("Enter", 0, queue) : queue.push(Queue::Character{symbol});
      }
    });
    on("paste", [&](const Value& given) {
      if (given.at(0).get<std::string>().empty()) throw InputError("The clipboard holds no text.");
      display_.offer(given.at(0));
      pressNamed("KeyV", commandModifier(), queue);
    });
    on("move", [&](const Value& given) { queue.push(Queue::Move{placeIn(given)}); });
    on("leave", [&](const Value&) { queue.push(Queue::Move{Queue::kAway}); });
    on("button", [&](const Value& given) {
      queue.push(Queue::Button{given.at(0), given.at(1) ? GLFW_MOD_SHIFT : 0});
    });
    on("wheel", [&](const Value& given) { queue.push(Queue::Wheel{given.at(0), given.at(1)}); });
    on("touch", [&](const Value& given) {
      queue.push(Touch{placeIn(given), given.at(2), given.at(3)});
    });
    on("open", [&](const Value& given) { queue.push(Queue::Drop{given.at(0)}); });
  }

  void watchPage() {
    Workbench& bench = window_.bench();
    on("wake", [](const Value&) {});
    on("resize", [this](const Value& given) { display_.resize(given.at(0)); });
    on("fail", [&](const Value& given) { bench.notices.warn(given.at(0)); });
    on("refuseFile", [&](const Value& given) {
      bench.ask({"The file was not opened", given.at(0), {{"Close"}}});
    });
    on("leftFullScreen", [&](const Value&) {
      if (bench.presentation.on()) stopPresenting(bench);
    });
    on("newContext", [](const Value&) { ImGui_ImplOpenGL3_DestroyDeviceObjects(); });
    page::on("turn", [this](const Value&) { return turn(); });
    page::on("places", [this](const Value&) { return window_.places().value_or(""); });
    page::on("work", [](const Value&) { return page::doWork(); });
    page::on("store", [&](const Value&) {
      turn();
      window_.store(Workbench::Moment::Closing);
      return bench.editor().unsaved() || bench.editor().hasTypedTrial();
    });
  }

  /// Takes all that is queued while the browser still counts it as the user's doing, which opening
  /// a keyboard, a picker or the full screen needs.
  Value turn() {
    const auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(200);
    std::optional<double> wait = window_.turn();
    while (window_.input().pending() && std::chrono::steady_clock::now() < end)
      wait = window_.turn();
    const Ui& ui = window_.ui();
    const Workbench& bench = window_.bench();
    const bool in_popup = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    const bool answering = bench.practising() && !in_popup;
    // A screen reader cannot follow faster play, and would fall behind.
    const bool rushing = bench.playback.playing() && bench.playback.stepsASecond() > 1;
    return {{"wait", wait ? Value(*wait) : Value()},
            {"typing", !ui.typing.empty() || (answering && (!ui.touched || ui.answer_touched))},
            {"scrolls", in_popup || ui.scrollable},
            {"caret", {ui.typing_at.x * ui.scale, ui.typing_at.y * ui.scale}},
            {"explanation", rushing ? Value() : Value(withoutDirectionMarks(ui.description))},
            {"reading", rushing || wait == 0.0 ? Value() : reading()},
            {"message", withoutDirectionMarks(spokenMessage())},
            // The first link is noted at once, or a quick edit would pass for what was opened.
            {"link", wait == 0.0 && link_ ? Value() : newLink()}};
  }

  [[nodiscard]] Value reading() {
    const Ui& ui = window_.ui();
    const auto [title, caption, tables] = readingOf(window_.bench());
    Speech speech = ui.speech;
    if (const Quiz* quiz = window_.bench().quiz())
      speech.fields.emplace_back("answer", quiz->typed());
    return {{"title", withoutDirectionMarks(title)},
            {"caption", caption},
            {"tables", tables},
            {"fields", speech.fields},
            {"typedIn", ui.typing.empty() ? "answer" : ui.typing},
            {"popup", withoutDirectionMarks(speech.popup)},
            {"focused", withoutDirectionMarks(speech.focused)}};
  }

  [[nodiscard]] std::string spokenMessage() {
    const Workbench& bench = window_.bench();
    if (bench.prompt()) return bench.prompt()->title + " " + bench.prompt()->words;
    if (bench.jobs.busy().running()) return bench.jobs.busy().label() + "…";
    const Notice notice = bench.notices.current().value_or(Notice{});
    return bench.refusal() && !notice.error ? bench.refusal()->message : notice.text;
  }

  /// Null while the address is to stay as it is, which it does until something changes.
  Value newLink() {
    if (window_.bench().shown() == nullptr || window_.bench().prompt()) return {};
    const std::string now = linkOf(window_.bench()).value_or("");
    return std::exchange(link_, now).value_or(now) == now ? Value() : Value(now);
  }

  PageDisplay display_;
  Window window_;
  std::optional<std::string> link_;
};

}  // namespace

void openInPage(const Value& start, const LinkReader& read_link) {
  // It lasts as long as the page.
  [[maybe_unused]] static const auto* const window = new PageWindow(start, read_link);
}

}  // namespace shiftscope
