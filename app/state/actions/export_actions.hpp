// Making files and copies of what is on show.
#pragma once

#include "export/exporter.hpp"
#include "export/text_tables.hpp"
#include "state/workbench.hpp"

namespace shiftscope {

/// Runs `write`, and then `finish` with the remark that it returns. A page, which has no threads,
/// has `errand` do the writing.
void startWriting(Workbench& bench, const std::string& label,
                  const std::function<std::string(const Progress&)>& write,
                  const std::function<Browser::Errand()>& errand,
                  const std::function<void(const std::string&)>& finish);
std::string describeWriting(const Workbench& bench, std::vector<std::string> paths);

/// The picture on show, under a name that is still free.
void savePicture(Workbench& bench);
void copyPicture(Workbench& bench);
void startExport(Workbench& bench, const ExportPlan& plan, const Study& study);
void startWorksheet(Workbench& bench, const WorksheetPlan& plan, const std::string& path,
                    const std::string& answers_path);
void copyTable(Workbench& bench, Markup markup);
void copyTrace(Workbench& bench, Markup markup);

}  // namespace shiftscope
