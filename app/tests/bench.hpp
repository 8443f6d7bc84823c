// The application's state with a desktop that tests can read and script.
#pragma once

#include <thread>

#include "state/actions/document_actions.hpp"
#include "state/commands/commands.hpp"
#include "support.hpp"

namespace shiftscope {

inline void finishWork(Workbench& bench) {
  do {
    std::this_thread::yield();
    bench.advance(0);
  } while (bench.jobs.busy().running() || bench.jobs.rereading.running() ||
           bench.jobs.hinting.running());
}

inline void choose(Workbench& bench, std::string_view label) {
  ASSERT_TRUE(bench.prompt()) << "nothing is asked, so " << label << " is no answer";
  const auto& answers = bench.prompt()->answers;
  bench.answer(std::ranges::find(answers, label, &Prompt::Answer::label) - answers.begin());
  finishWork(bench);
}

class Bench : public testing::Test {
 protected:
  void press(std::initializer_list<std::string_view> keys) {
    for (const std::string_view key : keys) {
      EXPECT_TRUE(pressKey(bench, key)) << key;
      finishWork(bench);
    }
  }
  [[nodiscard]] Step step() const { return bench.shown()->trace.step(bench.playback.position()); }
  [[nodiscard]] std::string notice() const {
    return bench.notices.current().value_or(Notice{}).text;
  }
  [[nodiscard]] std::string asked() const { return bench.prompt().value_or(Prompt{}).title; }
  Desktop desktop(const std::string& config_folder) {
    return {.clipboard = [this] { return clipboard; },
            .set_clipboard = [this](const std::string& text) { clipboard = text.substr(0, 60); },
            .pictures_folder = folder.path,
            .config_folder = config_folder,
            .choose_file = [this](const FileQuery&, const Progress&) { return chosen; },
            .copy_png = [this](std::string_view png, const Progress&) { picture = png; }};
  }

  Scratch folder;
  std::string clipboard = "abcab";
  std::string picture;
  /// What the desktop's dialog gives.
  std::optional<std::string> chosen = folder / "week.shiftscope";
  Workbench bench{{{findExample("kmp-ababaca").exhibit}}, {.reduced_motion = true}, desktop("")};
};

}  // namespace shiftscope
