#include "export/text_tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "export/latex.hpp"

namespace shiftscope {
namespace {

std::string escapeMarkdown(std::string_view text) {
  std::string out;
  for (const char c : text) {
    if (std::string_view("\\`*_[]<>|&$~").find(c) != std::string_view::npos) out += '\\';
    out += c;
  }
  return out;
}

std::string latexTable(const TextTable& rows, bool prose) {
  const std::size_t columns = rows.front().size();
  std::string out = fmt::format("\\begin{{tabular}}{{l|{}{}}}\n",
                                std::string(columns - (prose ? 2 : 1), 'r'), prose ? "p{8cm}" : "");
  for (const auto& row : rows) {
    for (const std::string& cell : row)
      out += escapeLatex(cell) + (&cell == &row.back() ? " \\\\\n" : " & ");
    if (&row == rows.data()) out += "\\hline\n";
  }
  return std::string(needsUnicodeEngine(out) ? kUnicodeEngineNote : "") + out + "\\end{tabular}\n";
}

/// What the picture of a tree says about each state, as rows of a table by state.
TextTable treeRows(const Tree& tree) {
  TextTable rows{{"string"}, {"reports"}};
  for (Index state = 0; state < std::ssize(tree.parents); ++state) {
    const TreeNode node = tree.node(state);
    rows[0].push_back(state > 0 && node.grown ? rows[0][tree.parents[state] + 1] + node.label : "");
    rows[1].push_back(
        fmt::format("{}", fmt::join(std::span(node.outputs).first(node.outputs_known), ",")));
  }
  return rows;
}

InputError tooManyColumns() {
  return InputError(fmt::format("This table is past the limit of {} columns. Use a shorter text.",
                                grouped(kMaxExportFrames)));
}

}  // namespace

TextTable rowsOf(const Trace& trace, const Table& table, const EntryText& text) {
  const TableInfo& info = table.info();
  const auto& headings = table.slots().headings();
  TextTable rows{{info.key}};
  if (info.shape == TableShape::BySymbol) {
    rows.push_back({table.nameFor(info.key)});
    for (const auto& heading : headings) {
      rows[0].push_back(heading.label);
      rows[1].push_back(text(table, {heading.slot, 0}));
    }
    return rows;
  }
  const auto add_row = [&](std::string label, const auto& cell) {
    rows.push_back({std::move(label)});
    for (Index place = info.first_place; place < info.places; ++place)
      rows.back().push_back(cell(place));
  };
  rows.clear();
  add_row(info.key, [&](Index place) { return number(table.shownPlace(place)); });
  for (const auto& heading : headings)
    add_row(heading.label, [&](Index place) { return text(table, {heading.slot, place}); });
  if (table.bySymbol()) return rows;
  if (!info.keys_count && !info.keys_nodes && !info.keys_rows)
    add_row("P[" + info.key + "]", [&](Index place) {
      return place < trace.m() ? glyph(trace.problem().pattern[place]) : "";
    });
  add_row(table.nameFor(info.key), [&](Index place) { return text(table, {0, place}); });
  return rows;
}

TextTable trackRows(const Trace& trace, Index step) {
  const Frame frame = trace.frame(step);
  if (frame.tracks.empty())
    throw InputError(fmt::format("{} builds no table. Copy the trace instead.", trace.title()));
  if (trace.n() > kMaxExportFrames) throw tooManyColumns();
  TextTable rows{{"i"}, {frame.text_start > 0 ? "S[i]" : "T[i]"}};
  const SymbolView symbols =
      frame.text_start > 0 ? frame.upper.symbols.view() : trace.problem().text.view();
  for (const Track& track : frame.tracks) rows.push_back({track.label});
  if (frame.lattice) rows[1] = {"T"};
  for (Index i = frame.lattice ? -1 : 0; i < std::ssize(symbols); ++i) {
    rows[0].push_back(number(i + (frame.lattice ? 1 : trace.input().base)));
    rows[1].push_back(i < 0 ? "" : glyph(symbols[i]));
    for (std::size_t k = 0; k < frame.tracks.size(); ++k)
      rows[k + 2].push_back(i < frame.tracks[k].columns ? frame.tracks[k].cell(i).text : "");
  }
  return rows;
}

std::string formatTable(const TextTable& rows, Markup markup, bool prose) {
  if (markup == Markup::Latex) return latexTable(rows, prose);
  const bool markdown = markup == Markup::Markdown;
  const std::size_t columns = rows.front().size();
  const auto on_left = [&](std::size_t column) {
    return column == 0 || (prose && column + 1 == columns);
  };
  std::vector<std::size_t> widths(columns, 0);
  for (const auto& row : rows) {
    for (std::size_t k = 0; k < columns; ++k)
      widths[k] = std::max(widths[k], fromUtf8(row[k]).size());
  }
  std::string out;
  for (const auto& row : rows) {
    for (std::size_t k = 0; k < columns; ++k) {
      const std::string padding(widths[k] - fromUtf8(row[k]).size(), ' ');
      out += markdown ? "| " + escapeMarkdown(row[k]) + " "
                      : (on_left(k) ? row[k] + padding : padding + row[k]) + "  ";
    }
    out.erase(out.find_last_not_of(' ') + 1);
    out += markdown ? " |\n" : "\n";
    if (!markdown || &row != rows.data()) continue;
    for (std::size_t k = 0; k < columns; ++k) out += on_left(k) ? "|---" : "|--:";
    out += "|\n";
  }
  return out;
}

std::string csvField(std::string_view text) {
  const bool formula =
      !text.empty() && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos;
  if (!formula && text.find_first_of(",\"\r\n ") == std::string_view::npos)
    return std::string(text);
  std::string out = formula ? "\"'" : "\"";
  for (const char c : text) out.append(c == '"' ? 2 : 1, c);
  return out + "\"";
}

bool hasTooManyRows(const Trace& trace) {
  return std::ranges::any_of(trace.tables(), [](const Table* table) {
    return table->info().keys_rows && table->info().places > kMaxExportFrames;
  });
}

std::string tablesAsText(const Trace& trace, Index step, Markup markup) {
  if (hasTooManyRows(trace)) throw tooManyColumns();
  const bool in_one_row = trace.n() <= kMaxExportFrames && trace.frame(step).text_start > 0;
  if (trace.tables().empty() || in_one_row) return formatTable(trackRows(trace, step), markup);
  std::string out;
  for (const Table* table : trace.tables()) {
    TextTable rows = rowsOf(
        trace, *table, [step](const Table& own, Entry entry) { return own.textAt(entry, step); });
    const bool by_node = table->info().keys_nodes && !table->bySymbol();
    if (const auto tree = by_node ? trace.frame(step).tree : std::nullopt) {
      const TextTable more = treeRows(*tree);
      rows = {rows[0], more[0], rows[1], more[1]};
    }
    out += (out.empty() ? "" : "\n") + formatTable(rows, markup);
  }
  return out;
}

std::string traceAsText(const Trace& trace, const StepRange& range, Markup markup) {
  TextTable rows{{"Step", "Line", "Shift", "What happens"}};
  for (const Index step : positionsOf({View::Full, trace}, range)) {
    const Frame frame = trace.frame(step);
    rows.push_back({number(step), number(frame.step.line),
                    frame.step.phase == Phase::Search ? number(frame.step.reported()) : "",
                    frame.explanation()});
  }
  return formatTable(rows, markup, true);
}

}  // namespace shiftscope
