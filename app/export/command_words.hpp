// The command lines that write what a plan would. An export's needs --lesson as well.
#pragma once

#include "export/exporter.hpp"

namespace shiftscope {

std::vector<std::string> commandWords(const ExportPlan& plan, View view);
std::vector<std::string> commandWords(const WorksheetPlan& plan, const std::string& path,
                                      const std::string& answers_path);

}  // namespace shiftscope
