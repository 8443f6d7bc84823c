// The parts that an algorithm makes its worksheet of.
#pragma once

#include "shiftscope/trace.hpp"

namespace shiftscope {

using Tasks = std::vector<WorksheetTask>;

WorksheetTask figureTask(WorksheetTask::Figure figure, const std::string& words);

struct Blank {
  /// What stands before it.
  std::string words;
  std::string answer;
};
WorksheetTask blanksTask(const std::vector<Blank>& blanks);
Blank matchesBlank(const Trace& trace);
Blank comparisonsBlank(const Trace& trace);
/// "3, 7", or "none".
std::string shiftsIn(const HitSet& hits);

/// The tables and the rows under the text, as far as the trace has any.
Tasks fillingTasks(const Trace& trace);
WorksheetTask alignmentsTask();
WorksheetTask keywordMatchesTask(const Trace& trace);

/// Whole worksheets: for an algorithm that compares symbols, and for one that only reads them.
Tasks comparingTasks(const Trace& trace);
Tasks readingTasks(const Trace& trace);

}  // namespace shiftscope
