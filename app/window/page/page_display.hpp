// The page's canvas, whose WebGL context the page has made.
#pragma once

#include "platform/page/page.hpp"
#include "window/shell/display.hpp"

namespace shiftscope {

class PageDisplay : public Display {
 public:
  /// `own` are the problems that the page came with.
  explicit PageDisplay(std::vector<Exhibit> own);

  /// `size` is as the page describes its canvas.
  void resize(const page::Value& size);
  /// The page can read the clipboard only while the user pastes, so it hands the text over.
  void offer(std::string pasted) { pasted_ = std::move(pasted); }

  Desktop services() override;
  [[nodiscard]] std::pair<int, int> pixels() const override { return pixels_; }
  [[nodiscard]] float contentScale() const override { return scale_; }
  [[nodiscard]] bool compact() const override;
  /// A hidden page is given no frames.
  [[nodiscard]] bool hidden() const override { return false; }
  void setPointer(int shape) override;
  void setTitle(const std::string& title) override;
  void setFullScreen(bool wanted) override;
  void keepSize(Settings&) const override {}
  void swap() override {}

 private:
  std::function<void()> run(Browser::Errand errand);

  std::vector<Exhibit> own_;
  std::pair<int, int> pixels_;
  float scale_ = 1;
  std::string pasted_;
  Browser::Errand errand_;
  int pointer_ = -1;
  std::string title_;
  bool full_screen_ = false;
};

}  // namespace shiftscope
