#pragma once

#include "views/caption.hpp"
#include "window/dialogs/dialogs.hpp"
#include "window/panels/canvas.hpp"
#include "window/panels/transport.hpp"

namespace shiftscope {

/// Lays the panels out over the whole window.
class Screen {
 public:
  explicit Screen(const std::function<void()>& wake) : dialogs_(wake) {}
  /// `zoom` is pixels for each logical pixel of the picture.
  void draw(Ui& ui, double zoom);

 private:
  /// The toolbar and the transport.
  void drawControls(Ui& ui);
  void drawPresentation(Ui& ui);
  /// At the top of `area`. Returns its height.
  double drawCaption(Ui& ui, const Rect& area);

  Canvas canvas_;
  SceneTexture title_;
  CaptionBand band_{{}, {}};
  SceneTexture caption_;
  Transport transport_;
  Dialogs dialogs_;
  /// Whether the controls are shown under the presentation.
  bool raised_ = false;
  int held_frames_ = 0;
};

}  // namespace shiftscope
