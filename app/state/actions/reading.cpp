#include "state/actions/reading.hpp"

#include "export/text_tables.hpp"
#include "state/actions/presenting_actions.hpp"
#include "state/actions/stop_actions.hpp"

namespace shiftscope {
namespace {

std::vector<TextTable> tablesOnShow(const Workbench& bench, const Study& study) {
  constexpr Index kMostEntries = 4'000;
  constexpr Index kLongestRow = 200;
  if (study.view == View::Totals) return {totalsTable(study.lanes)};
  if (!infoOf(study.view).glides) return {};
  const Trace& trace = study.trace;
  const Index step = bench.playback.position();
  const Quiz* quiz = bench.quiz();
  std::vector<TextTable> tables;
  for (const Table* table : trace.tables()) {
    if (table->info().places * std::ssize(table->slots().headings()) > kMostEntries) continue;
    tables.push_back(rowsOf(trace, *table, [&](const Table& own, Entry entry) {
      return quiz != nullptr ? quiz->textOf(own, entry) : own.textAt(entry, step);
    }));
  }
  if (quiz == nullptr && trace.n() <= kLongestRow && !trace.frame(step).tracks.empty())
    tables.push_back(trackRows(trace, step));
  return tables;
}

}  // namespace

Reading readingOf(const Workbench& bench) {
  const auto [title, details] = titleBandOf(bench);
  Reading reading{title + ". " + details, captionOnShow(bench)};
  if (bench.shown() != nullptr) reading.tables = tablesOnShow(bench, *bench.shown());
  return reading;
}

}  // namespace shiftscope
