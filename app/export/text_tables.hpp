// Tables and traces as text, to paste into notes, slides and spreadsheets.
#pragma once

#include <array>
#include <string>

#include "export/reel.hpp"
#include "views/totals.hpp"

namespace shiftscope {

enum class Markup { Text, Markdown, Latex };
inline constexpr std::array<std::string_view, 3> kMarkupNames{"text", "markdown", "latex"};

/// The first column is aligned left and the others right; with `prose`, the last one left too.
std::string formatTable(const TextTable& rows, Markup markup, bool prose = false);
/// Quoted where it has to be, and never read as a formula by a spreadsheet.
std::string csvField(std::string_view text);

/// The algorithm's tables as they are at a step; where it has none, its rows under the text.
/// Throws InputError if it has neither.
std::string tablesAsText(const Trace& trace, Index step, Markup markup);
using EntryText = std::function<std::string(const Table&, Entry)>;
/// One of those tables, with what `text` gives for each entry.
TextTable rowsOf(const Trace& trace, const Table& table, const EntryText& text);
/// The rows under the text. Throws InputError if there are none, or if the text is long.
TextTable trackRows(const Trace& trace, Index step);
/// Throws InputError past `kMaxExportFrames` steps.
std::string traceAsText(const Trace& trace, const StepRange& range, Markup markup);
/// Whether `tablesAsText` would refuse an index as too long.
bool hasTooManyRows(const Trace& trace);

}  // namespace shiftscope
