// Writes pictures and lessons to files, whole or not at all.
#pragma once

#include <array>

#include "export/reel.hpp"
#include "views/worksheet.hpp"

namespace shiftscope {

enum class Format { Png, Svg, Pdf, Gif, Html, Tikz, Lesson };
inline constexpr std::array<std::string_view, 7> kEndings{".png",  ".svg", ".pdf",       ".gif",
                                                          ".html", ".tex", ".shiftscope"};
/// Throws an InputError that lists the endings.
Format formatOf(const std::string& path);

inline constexpr double kSmallestScale = 0.1;
inline constexpr double kLargestScale = 16;

/// Throws InputError.
void checkScale(double scale);

struct ExportPlan {
  std::string path;
  StepRange range;
  /// PNG and SVG get a numbered file for each step, even if there is only one.
  bool series = false;
  const Palette* palette = palettes().data();
  double scale = 1;
  bool transparent = false;
  bool with_lesson = true;
  double seconds_per_step = 1;
  bool with_notes = true;
  bool operator==(const ExportPlan&) const = default;
};

/// The files that an export would write.
std::vector<std::string> exportPaths(const ExportPlan& plan, const Study& study);
/// `given` gives the title, notes and options that go with the study. Returns the files written.
std::vector<std::string> exportFiles(const ExportPlan& plan, const Study& study,
                                     const Exhibit& given, const Progress& progress = {});
std::string describeFiles(const std::vector<std::string>& paths);

/// With an empty `answers_path` there is no answer key. Returns the worksheet's remark.
std::string exportWorksheet(const WorksheetPlan& plan, const std::string& path,
                            const std::string& answers_path, const Progress& progress = {});

}  // namespace shiftscope
