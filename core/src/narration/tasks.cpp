#include "narration/tasks.hpp"

#include <algorithm>

#include "shiftscope/keywords.hpp"
#include "words/sentence.hpp"

namespace shiftscope {

WorksheetTask figureTask(WorksheetTask::Figure figure, const std::string& words) {
  return {figure, words, words};
}

WorksheetTask blanksTask(const std::vector<Blank>& blanks) {
  WorksheetTask task;
  for (const Blank& blank : blanks) {
    task.words += blank.words + "____________";
    task.answered += blank.words + blank.answer;
  }
  return task;
}

Blank matchesBlank(const Trace& trace) {
  return {"Matches at shifts: ", shiftsIn(trace.matches())};
}

Blank comparisonsBlank(const Trace& trace) {
  return {"     Comparisons: ", number(trace.totals().comparisons)};
}

std::string shiftsIn(const HitSet& hits) {
  std::string list;
  for (const Index shift : hits.list()) list += (list.empty() ? "" : ", ") + number(shift);
  return list.empty() ? "none" : list;
}

Tasks fillingTasks(const Trace& trace) {
  Tasks tasks;
  if (const Index count = std::ssize(trace.tables()); count > 0)
    tasks.push_back(figureTask(WorksheetTask::Figure::Tables,
                               say("Fill in the {count|table|tables}.", {{"count", count}})));
  if (const std::vector<Track> rows = trace.frame(trace.size()).tracks; !rows.empty())
    tasks.push_back(figureTask(
        WorksheetTask::Figure::Tracks,
        say(std::ranges::count(rows, false, &Track::given) == 1
                ? "Fill in the row “{row}” under the text."
                : "Under each text symbol, fill in the column as it is after reading that symbol.",
            {{"row", rows.back().label}})));
  return tasks;
}

WorksheetTask alignmentsTask() {
  return figureTask(WorksheetTask::Figure::Alignments,
                    "Write the pattern at each shift where symbols are compared, and number the "
                    "comparisons in order.");
}

WorksheetTask keywordMatchesTask(const Trace& trace) {
  const std::string words = "Name the keyword of each match. Matches at shifts: ";
  const std::vector<Symbols> keywords = keywordsOf(trace.problem());
  std::string list;
  for (const Occurrence& one : trace.occurrences(0, trace.n()))
    list += (list.empty() ? "" : ", ") +
            say("{s}\u00A0({K})", {{"s", one.begin}, {"K", spell(keywords[one.keyword])}});
  return {.words = words + std::string(44, '_'), .answered = words + list};
}

Tasks comparingTasks(const Trace& trace) {
  Tasks tasks = fillingTasks(trace);
  tasks.push_back(alignmentsTask());
  tasks.push_back(blanksTask({matchesBlank(trace), comparisonsBlank(trace)}));
  return tasks;
}

Tasks readingTasks(const Trace& trace) {
  Tasks tasks = fillingTasks(trace);
  tasks.push_back(blanksTask({matchesBlank(trace)}));
  return tasks;
}

}  // namespace shiftscope
