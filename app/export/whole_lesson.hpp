// A whole lesson in a file for its students.
#pragma once

#include "views/worksheet.hpp"

namespace shiftscope {

/// Where the web page is, which packages carry and a checkout builds; empty if it is not there.
std::string installedPage();
/// The page at `path`, without any lesson that it holds.
std::string readBarePage(const std::string& path);
/// `page` is the program's web page without a lesson. Students start at the first problem.
void exportPage(const std::string& path, const std::string& page, std::vector<Exhibit> exhibits,
                bool with_notes, const Progress& progress = {});

/// These two throw an InputError that names a problem which cannot be run.
void exportSlides(const std::string& path, const std::vector<Exhibit>& exhibits,
                  const Progress& progress = {});
WorksheetPlan worksheetOf(std::vector<Exhibit> exhibits, bool letter);

}  // namespace shiftscope
