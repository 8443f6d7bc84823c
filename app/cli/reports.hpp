// What `run`, `trace` and `compare` print. Lists of shifts and steps are streamed, never held.
#pragma once

#include <ostream>

#include "export/reel.hpp"

namespace shiftscope {

void printResultText(std::ostream& out, const Trace& trace);
void printResultJson(std::ostream& out, const Trace& trace, bool names_pattern = false);

enum class TraceFormat { Text, Jsonl, Csv };
void printSteps(std::ostream& out, const Trace& trace, const StepRange& range, TraceFormat form);

/// An object for each run, and a row for each algorithm.
void printComparisonJson(std::ostream& out, const std::vector<Runs>& lanes);
void printComparisonCsv(std::ostream& out, const std::vector<Runs>& lanes);

}  // namespace shiftscope
