#pragma once

#include "window/dialogs/path_row.hpp"

namespace shiftscope {

/// The whole lesson in one file: a web page, a PDF of its stops, or a worksheet.
class HandoutDialog {
 public:
  explicit HandoutDialog(const std::function<void()>& wake) : file_(wake) {}
  void draw(Ui& ui);

 private:
  enum class Kind { Page, Slides, Worksheet };
  void choose(const Workbench& bench, Kind kind, const std::string& folder);
  [[nodiscard]] std::vector<std::string> paths() const;

  PathRow file_;
  Kind kind_ = Kind::Page;
  bool with_notes_ = false;
  bool letter_ = false;
};

}  // namespace shiftscope
