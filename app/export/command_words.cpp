#include "export/command_words.hpp"

#include <fmt/format.h>

#include "shiftscope/course.hpp"

namespace shiftscope {

std::vector<std::string> commandWords(const ExportPlan& plan, View view) {
  const StepRange& range = plan.range;
  std::vector<std::string> words{"export",
                                 "--output=" + plan.path,
                                 fmt::format("--view={}", infoOf(view).id),
                                 fmt::format("--theme={}", plan.palette->id),
                                 fmt::format("--scale={}", plan.scale),
                                 fmt::format("--delay={}", plan.seconds_per_step),
                                 range.first == range.last && !plan.series
                                     ? fmt::format("--step={}", range.first)
                                     : fmt::format("--steps={}:{}", range.first, range.last)};
  if (range.key_steps) words.emplace_back("--key-steps");
  if (plan.transparent && formatOf(plan.path) != Format::Gif) words.emplace_back("--transparent");
  if (!plan.with_lesson) words.emplace_back("--no-lesson");
  if (!plan.with_notes) words.emplace_back("--no-notes");
  return words;
}

std::vector<std::string> commandWords(const WorksheetPlan& plan, const std::string& path,
                                      const std::string& answers_path) {
  const char* paper = plan.letter ? "--paper=letter" : "--paper=a4";
  if (!plan.own.empty())
    return {"worksheet", "--output=" + path, "--answers=" + answers_path, paper};
  std::vector<std::string> words{"worksheet",
                                 "--output=" + path,
                                 "--answers=" + answers_path,
                                 "--algorithm=" + plan.algorithm,
                                 fmt::format("--seed={}", plan.seed),
                                 fmt::format("--count={}", plan.count),
                                 fmt::format("--level={}", plan.level),
                                 paper};
  if (plan.options.course) words.push_back("--course=" + plan.options.course->id);
  for (const Choice* choice : choices()) {
    const std::string value = given(plan.options, *choice);
    if (!value.empty()) words.push_back(fmt::format("--{}={}", choice->name, value));
  }
  return words;
}

}  // namespace shiftscope
