// The words above a picture that a class sees.
#pragma once

#include "lesson/lesson.hpp"
#include "scene/palette.hpp"

namespace shiftscope {

struct TitleBand {
  std::string title;
  std::string details;
};
/// With no `title`, the problem speaks for itself. `place` is such as "2 of 4", or empty.
TitleBand titleBand(const std::string& title, const Problem& problem, View view,
                    const std::string& place);

/// The scene is as high as the words need.
Scene layOutTitle(std::string_view title, std::string_view details, const Palette& palette,
                  double width);

enum class Reader { Class, Desk };

/// Room for the longest caption of some stops, so the picture under it never moves.
class CaptionBand {
 public:
  /// `screen` is the size of the band and the picture together.
  CaptionBand(std::vector<Stop> stops, Point screen, Reader reader = Reader::Class);
  [[nodiscard]] bool isFor(const std::vector<Stop>& stops, Point screen, Reader reader) const {
    return screen == screen_ && reader == reader_ && stops == stops_;
  }
  /// The caption is whole. The height is 0 if no stop has one.
  [[nodiscard]] Scene layOut(std::string_view caption, const Palette& palette) const;

 private:
  [[nodiscard]] std::vector<std::string> rowsOf(std::string_view caption) const;

  std::vector<Stop> stops_;
  Point screen_;
  Reader reader_;
  Font font_;
  double height_ = 0;
};

}  // namespace shiftscope
