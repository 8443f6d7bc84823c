#include "cli/reports.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "export/text_tables.hpp"
#include "files/json_input.hpp"
#include "shiftscope/course.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

/// Millions of numbers are written in pieces, neither one by one nor all at once.
void writeIfLong(std::ostream& out, std::string& buffer) {
  if (buffer.size() < 65'536) return;
  out << buffer;
  buffer.clear();
}

void printShifts(std::ostream& out, const HitSet& hits, std::string_view separator) {
  std::string buffer;
  std::string_view before;
  for (Index shift = hits.next(0); shift != kNone; shift = hits.next(shift + 1)) {
    buffer.append(before).append(fmt::format_int(shift).c_str());
    before = separator;
    writeIfLong(out, buffer);
  }
  out << buffer;
}

std::string keyOf(const Table& table, Index slot) {
  return toUtf8(table.slots().keys().substr(slot, 1));
}

Json rowOf(const Table& table, Index slot) {
  const TableInfo& info = table.info();
  if (info.shape == TableShape::BySymbol) return table.at({slot, 0});
  if (info.shape == TableShape::BitsBySymbol) return table.textAt({slot, kNone}, kMaxSteps);
  Json values = Json::array();
  for (Index place = 0; place < info.places; ++place) values.push_back(table.at({slot, place}));
  return values;
}

void addTables(Json& tables, const Trace& trace) {
  for (const Table* table : trace.tables()) {
    // A table of symbols is a string among the facts.
    if (tables.contains(table->info().id) || table->info().holds_symbols) continue;
    Json& json = tables[table->info().id];
    if (!table->bySymbol()) json = rowOf(*table, 0);
    for (Index slot = 0; slot < table->slots().other(); ++slot)
      json[keyOf(*table, slot)] = rowOf(*table, slot);
  }
}

/// An algorithm has the same keys whatever a course's layout or the choices leave out.
Json tablesOf(const Trace& trace) {
  Json tables = Json::object();
  if (trace.tables().empty()) return tables;
  Problem plain = withoutCourse(trace.problem());
  plain.text = {};
  const bool laid_out = !layoutOf(trace.problem()).empty();
  addTables(tables, laid_out ? Trace(plain) : trace);
  if (const Frame ending = trace.frame(trace.size()); ending.text_start > 0) {
    const Track& row = ending.tracks.front();
    for (Index i = 0; i < row.columns && !row.cell(i).text.empty(); ++i)
      tables["joined"].push_back(std::stoll(row.cell(i).text));
  }
  // Hashes have no tables, and other choices might not suit the pattern. An index has all its own.
  if (plain.options.choices.empty() || trace.algorithm().offers("modulus") ||
      trace.algorithm().indexesText())
    return tables;
  plain.options.choices.clear();
  addTables(tables, Trace(plain));
  return tables;
}

void addEntry(Json& json, const Step& step) {
  const Table& table = *step.table;
  const bool shared = table.bySymbol() && step.entry.slot == table.slots().other();
  const Json symbol = shared ? Json() : Json(keyOf(table, step.entry.slot));
  json["table"] = table.info().id;
  if (table.info().shape == TableShape::StateBySymbol && step.entry.place != kNone) {
    json["key"] = Json::array({symbol, step.entry.place});
  } else {
    json["key"] = table.bySymbol() ? symbol : Json(step.entry.place);
  }
  if (table.info().holds_symbols) {
    json["value"] = toUtf8(Symbols{static_cast<Symbol>(step.value)});
    return;
  }
  json["value"] = table.info().shape == TableShape::BitsBySymbol ? rowOf(table, step.entry.slot)
                                                                 : Json(step.value);
}

Json stepToJson(const Frame& frame) {
  const Step& step = frame.step;
  Json json{{"step", step.index},
            {"phase", name(step.phase)},
            {"event", name(step.event)},
            {"line", step.line}};
  if (step.phase == Phase::Search) json["shift"] = step.reported();
  if (step.event == Event::Match && !frame.keywords.empty()) json["pattern"] = step.keyword;
  if (step.event == Event::Edge || step.event == Event::Output) json["value"] = step.value;
  if (step.event == Event::Compare || step.event == Event::Transition) json["i"] = step.i;
  if (step.event == Event::Compare) json.update({{"j", step.j}, {"equal", step.equal}});
  if (step.table != nullptr) addEntry(json, step);
  if ((frame.challenge && step.event != Event::Match) || step.event == Event::HashTest) {
    json["value"] = frame.challenge && !frame.challenge->bits.empty() ? Json(frame.challenge->bits)
                                                                      : Json(step.value);
  }
  if (frame.lattice && (step.event == Event::Compare || step.event == Event::Length))
    json["value"] = step.value;
  if (step.rule != 0) json["case"] = step.rule;
  json["say"] = frame.explanation();
  json["lines"] = frame.lines;
  Json& variables = json["variables"] = Json::object();
  for (const Variable& variable : frame.variables) {
    if (!variable.now.empty())
      variables[variable.name] = variable.whole ? Json(*variable.whole) : Json(variable.now);
  }
  return json;
}

constexpr std::array kCsvColumns{"step", "phase", "event", "line", "shift", "i",
                                 "j",    "equal", "table", "key",  "value", "say"};

std::string csvRow(const Json& json) {
  std::string row;
  for (const char* column : kCsvColumns) {
    const Json value = json.value(column, Json());
    if (value.is_string() || value.is_array()) {
      row += csvField(value.is_string() ? value.get<std::string>() : dump(value));
    } else if (!value.is_null()) {
      row += dump(value);
    }
    row += ',';
  }
  row.back() = '\n';
  return row;
}

void printRecords(std::ostream& out, const Trace& trace) {
  const HitSet& matches = trace.matches();
  const Record* current = nullptr;
  for (Index shift = matches.next(0); shift != kNone; shift = matches.next(shift + 1)) {
    const Record* record = trace.problem().text.recordAt(shift);
    if (record == nullptr) continue;
    if (record != current)
      out << (current != nullptr ? "\n" : "") << "In " << spell(fromUtf8(record->name), 60) << ":";
    current = record;
    out << ' ' << shift - record->start;
  }
  if (current != nullptr) out << '\n';
}

/// In the order that they are found. `print` appends one to a buffer.
void printOccurrences(std::ostream& out, const Trace& trace,
                      const std::function<void(std::string&, const Occurrence&)>& print) {
  constexpr Index kAtOnce = 4'096;
  const Frame ending = trace.frame(trace.size());
  std::string buffer;
  std::string_view before;
  for (Index begin = 0; begin < trace.n() && out.good(); begin += kAtOnce) {
    for (const Occurrence& one : ending.occurrences(begin, begin + kAtOnce)) {
      // One that goes on into the next range is printed with that.
      if (one.end <= begin + kAtOnce) print(buffer.append(std::exchange(before, ", ")), one);
    }
    writeIfLong(out, buffer);
  }
  out << buffer;
}

void printApproximateText(std::ostream& out, const Trace& trace) {
  const Index count = trace.totals().matches;
  if (count == 0) {
    out << (trace.facts().empty()
                ? "No match"
                : "Edit distance " + number(std::get<Index>(trace.facts().front().value)));
    return;
  }
  out << counted(count, "match", "matches") << ": ";
  printOccurrences(out, trace, [](std::string& buffer, const Occurrence& one) {
    buffer +=
        fmt::format("shift {} to {} with {}", one.begin, one.end, counted(one.distance, "edit"));
  });
}

void printMatchesText(std::ostream& out, const Trace& trace) {
  if (trace.algorithm().allowsEdits()) return printApproximateText(out, trace);
  const Index count = trace.totals().matches;
  const std::vector<Symbols> keywords = keywordsOf(trace.problem());
  out << (count == 0
              ? "No match"
              : counted(count, "match", "matches") + (count == 1 ? " at shift " : " at shifts "));
  if (keywords.size() == 1) return printShifts(out, trace.matches(), " ");
  printOccurrences(out, trace, [&](std::string& buffer, const Occurrence& one) {
    buffer += fmt::format("{} {}", one.begin, quote(keywords[one.keyword]));
  });
}

void printKeywordsJson(std::ostream& out, const Trace& trace) {
  Json patterns = Json::array();
  for (const Symbols& keyword : keywordsOf(trace.problem())) patterns.push_back(toUtf8(keyword));
  out << R"(, "patterns": )" << dump(patterns) << R"(, "matches": [)";
  printOccurrences(out, trace, [](std::string& buffer, const Occurrence& one) {
    buffer += fmt::format(R"({{"pattern": {}, "shift": {}}})", one.keyword, one.begin);
  });
  out << ']';
}

}  // namespace

void printResultText(std::ostream& out, const Trace& trace) {
  const Counters& totals = trace.totals();
  out << fmt::format("{}: n = {}, m = {}\n", trace.title(), trace.n(), trace.m());
  printMatchesText(out, trace);
  out << '\n';
  if (trace.problem().text.records().size() > 1) printRecords(out, trace);
  std::vector<std::string> constants;
  for (const Variable& constant : trace.constants()) {
    if (constant.whole) constants.push_back(constant.name + " = " + constant.now);
  }
  if (!constants.empty()) out << fmt::format("{}\n", fmt::join(constants, ", "));
  const Algorithm& algorithm = trace.algorithm();
  if (algorithm.counts(&Counters::spurious)) {
    out << counted(totals.spurious, "spurious hit") << (totals.spurious > 0 ? ": " : "");
    printShifts(out, trace.spurious(), " ");
    out << '\n';
  }
  if (algorithm.counts(&Counters::hash_tests))
    out << counted(totals.hash_tests, "hash test") << ", ";
  if (algorithm.counts(&Counters::transitions))
    out << counted(totals.transitions, "transition") << ", ";
  if (algorithm.triesShifts()) out << counted(totals.alignments, "alignment") << ", ";
  out << fmt::format("{}, {} in preprocessing, {}\n", counted(totals.comparisons, "comparison"),
                     grouped(totals.preprocessing_comparisons), counted(trace.size(), "step"));
  if (addsPreprocessing(trace.problem()) && totals.preprocessing_comparisons > 0)
    out << counted(Index{totals.comparisons} + totals.preprocessing_comparisons, "comparison")
        << " in all\n";
  for (const Fact& fact : trace.facts()) {
    std::string name = fact.name;
    std::ranges::replace(name, '_', ' ');
    if (const auto* words = std::get_if<std::string>(&fact.value))
      out << fmt::format("{}: “{}”\n", name, spell(fromUtf8(*words), 60));
  }
  if (trace.tables().empty()) return;
  out << '\n'
      << (hasTooManyRows(trace) ? "The index is too long to print; --format json has all of it.\n"
                                : tablesAsText(trace, trace.size(), Markup::Text));
}

void printResultJson(std::ostream& out, const Trace& trace, bool names_pattern) {
  const Counters& c = trace.totals();
  out << fmt::format(R"({{"algorithm": "{}", "n": {}, "m": {}, "shifts": [)", trace.algorithm().id,
                     trace.n(), trace.m());
  printShifts(out, trace.matches(), ", ");
  out << fmt::format(
      R"(], "steps": {}, "comparisons": {}, "preprocessing_comparisons": {}, "alignments": {}, "hash_tests": {}, )"
      R"("transitions": {}, "lookups": {}, "work": {}, "tables": {})",
      trace.size(), c.comparisons, c.preprocessing_comparisons, c.alignments, c.hash_tests,
      c.transitions, c.lookups, c.work(), dump(tablesOf(trace)));
  if (trace.algorithm().counts(&Counters::spurious)) {
    out << R"(, "hash": {)";
    for (const Variable& constant : trace.constants())
      out << fmt::format(R"("{}": {}, )", constant.name, constant.whole ? constant.now : "null");
    out << R"("spurious": [)";
    printShifts(out, trace.spurious(), ", ");
    out << "]}";
  }
  for (const Fact& fact : trace.facts())
    out << ", \"" << fact.name
        << "\": " << dump(std::visit([](const auto& value) { return Json(value); }, fact.value));
  if (trace.algorithm().allowsEdits()) {
    out << R"(, "occurrences": [)";
    printOccurrences(out, trace, [](std::string& buffer, const Occurrence& one) {
      buffer += fmt::format(R"({{"start": {}, "end": {}, "distance": {}}})", one.begin, one.end,
                            one.distance);
    });
    out << ']';
  }
  if (takesKeywords(trace.algorithm())) printKeywordsJson(out, trace);
  if (names_pattern) out << R"(, "pattern": )" << dump(toUtf8(trace.problem().pattern));
  Json records;
  for (const Record& record : trace.problem().text.records())
    records.push_back({{"name", record.name}, {"start", record.start}});
  if (!records.is_null()) out << R"(, "records": )" << dump(records);
  out << '}';
}

void printSteps(std::ostream& out, const Trace& trace, const StepRange& range, TraceFormat form) {
  if (form == TraceFormat::Csv) out << fmt::format("{}\n", fmt::join(kCsvColumns, ","));
  trace.narrate(range.first, [&](const Frame& frame) {
    if (form == TraceFormat::Text) {
      out << fmt::format("{:>5}  line {:>2}  {}\n", frame.step.index, frame.step.line,
                         frame.explanation());
    } else {
      out << (form == TraceFormat::Csv ? csvRow(stepToJson(frame))
                                       : dump(stepToJson(frame)) + "\n");
    }
    return frame.step.index < range.last && out.good();
  });
}

void printComparisonJson(std::ostream& out, const std::vector<Runs>& lanes) {
  const char* before = "[";
  for (const Runs& lane : lanes) {
    for (const Trace& trace : lane.each())
      printResultJson(out << std::exchange(before, ",\n "), trace, lane.each().size() > 1);
  }
  out << "]\n";
}

void printComparisonCsv(std::ostream& out, const std::vector<Runs>& lanes) {
  out << "algorithm,n,m,matches,preprocessing,preprocessing_comparisons,comparisons,hash_tests,"
         "transitions,lookups,alignments,spurious,work,bound,bound_formula\n";
  for (const Runs& lane : lanes) {
    const Trace& trace = lane.first();
    const Counters& c = lane.totals();
    const Bound bound = lane.bound();
    out << fmt::format("{},{},{},{},{},{},{},{},{},{},{},{},{},{},{}\n", trace.algorithm().id,
                       trace.n(), lane.m(), c.matches, c.preprocessingWork(),
                       c.preprocessing_comparisons, c.comparisons, c.hash_tests, c.transitions,
                       c.lookups, c.alignments, c.spurious, c.work(),
                       bound.value ? number(*bound.value) : "", csvField(bound.formula));
  }
}

}  // namespace shiftscope
