#include "files/lessons/lesson_file.hpp"

#include <fmt/format.h>

#include <limits>

#include "files/built_in/courses.hpp"
#include "files/lessons/lesson_json.hpp"
#include "shiftscope/machine.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kLessonFormat = "shiftscope-lesson";
constexpr Index kLargest = std::numeric_limits<Index>::max();
constexpr std::array<std::string_view, 2> kPhaseNames{"preprocess", "search"};
constexpr std::array<std::string_view, 4> kValuesNames{"auto", "digits", "codes", "alphabet"};
constexpr std::array<std::string_view, 2> kPaceNames{"steps", "shifts"};
constexpr auto kObject = Json::value_t::object;
constexpr auto kArray = Json::value_t::array;

template <class Enum>
Enum enumOr(const Json& object, const char* key, std::span<const std::string_view> names) {
  return static_cast<Enum>(choiceOf(textOr(object, key, std::string(names.front())), names, key));
}

/// The first version's keys are fixed. Every later choice goes under "choices".
Json optionsToJson(const Options& options) {
  Json json{{"first", options.first},
            {"ignore_case", options.ignore_case},
            {"alphabet", toUtf8(options.alphabet)}};
  if (options.index_base) json["index_base"] = *options.index_base;
  if (options.radix) json["d"] = *options.radix;
  json["q"] = options.modulus;
  json["values"] = kValuesNames.at(static_cast<std::size_t>(options.values));
  json["galil"] = options.galil;
  if (options.course) json["course"] = options.course->id;
  for (const auto& [name, value] : options.choices) json["choices"][name] = value;
  return json;
}

Options optionsFromJson(const Json& json) {
  Options options{.first = flagOr(json, "first", false),
                  .ignore_case = flagOr(json, "ignore_case", false),
                  .alphabet = normalised(textOr(json, "alphabet", "")),
                  .modulus = wholeOr(json, "q", Options{}.modulus, 1, kMaxHashParameter),
                  .values = enumOr<Values>(json, "values", kValuesNames),
                  .galil = flagOr(json, "galil", false)};
  if (const Index base = wholeOr(json, "index_base", kNone, 0, 1); base != kNone)
    options.index_base = static_cast<int>(base);
  if (const Index radix = wholeOr(json, "d", kNone, 1, kMaxHashParameter); radix != kNone)
    options.radix = radix;
  options.course = findCourse(textOr(json, "course", std::string(kNoCourse)));
  const Json& later = partOf(json, "choices", kObject);
  for (const auto& item : later.items()) {
    const Choice* choice = findChoice(item.key());
    if (choice == nullptr)
      throw InputError(fmt::format("there is no choice called {}", quote(fromUtf8(item.key()))));
    choose(options, *choice, textOr(later, item.key().c_str(), ""));
  }
  return options;
}

Json studyToJson(const Exhibit& exhibit) {
  const GrowthPlan& plan = exhibit.study.growth;
  return {{"algorithms", exhibit.study.algorithms},
          {"clock", exhibit.clock},
          {"against", kAxisNames.at(static_cast<std::size_t>(plan.axis))},
          {"inputs", kFamilyNames.at(static_cast<std::size_t>(plan.family))},
          {"symbols", plan.symbols},
          {"seed", plan.seed}};
}

void studyFromJson(const Json& json, Exhibit& exhibit) {
  if (const Json& ids = partOf(json, "algorithms", kArray); !ids.is_null()) {
    if (ids.size() < 2 || ids.size() > 4) throw InputError("“algorithms” must name two to four");
    exhibit.study.algorithms.clear();
    for (const Json& id : ids)
      exhibit.study.algorithms.emplace_back(
          findAlgorithm(id.is_string() ? id.get<std::string>() : "").id);
  }
  exhibit.clock = wholeOr(json, "clock", 0, 0, kLargest);
  GrowthPlan& plan = exhibit.study.growth;
  plan.axis = enumOr<GrowthAxis>(json, "against", kAxisNames);
  plan.family = enumOr<InputFamily>(json, "inputs", kFamilyNames);
  plan.symbols = wholeOr(json, "symbols", plan.symbols, 2, kMaxGrowthSymbols);
  plan.seed = wholeOr(json, "seed", 1, 0, kLargest);
}

Json positionToJson(const Bookmark& at) {
  return {{"phase", name(at.phase)},
          {"operations", at.operations},
          {"shift", at.shift},
          {"event", at.event},
          {"repeat", at.repeat}};
}

Bookmark positionFromJson(const Json& at) {
  return {enumOr<Phase>(at, "phase", kPhaseNames), wholeOr(at, "operations", 0, 0, kLargest),
          wholeOr(at, "shift", 0, 0, kLargest), textOr(at, "event", ""),
          wholeOr(at, "repeat", 0, 0, kLargest)};
}

Json stopToJson(const Stop& stop) {
  Json json{{"caption", stop.caption}};
  if (stop.clock) json["clock"] = *stop.clock;
  if (stop.view != View::Race) json["view"] = infoOf(stop.view).id;
  if (!stop.clock) json["position"] = positionToJson(stop.position);
  return json;
}

Stop stopFromJson(const Json& json) {
  if (!json.is_object() || json.contains("position") == json.contains("clock"))
    throw InputError("each of “stops” must have either a “position” or a “clock”");
  Stop stop{.caption = textOr(json, "caption", "")};
  if (json.contains("clock")) stop.clock = wholeOr(json, "clock", 0, 0, kLargest);
  if (stop.clock && json.contains("view")) stop.view = findView(textOr(json, "view", "")).view;
  if (!stop.clock) stop.position = positionFromJson(partOf(json, "position", kObject));
  return stop;
}

Json exhibitToJson(const Exhibit& exhibit) {
  checkWords(exhibit);
  const Problem& problem = exhibit.problem;
  Json json{{"title", exhibit.title},
            {"notes", exhibit.notes},
            {"algorithm", problem.algorithm},
            {"text", toUtf8(problem.text.view())},
            {"pattern", toUtf8(problem.pattern)},
            {"options", optionsToJson(problem.options)}};
  for (const Symbols& keyword : problem.more_patterns)
    json["more_patterns"].push_back(toUtf8(keyword));
  for (const Record& record : problem.text.records())
    json["records"].push_back({{"name", record.name}, {"start", record.start}});
  if (!problem.edited_code.empty()) json["code"] = linesOf(problem.edited_code);
  if (exhibit.study.own_input) json["own_input"] = true;
  if (exhibit.position) json["position"] = positionToJson(*exhibit.position);
  for (const Stop& stop : exhibit.stops) json["stops"].push_back(stopToJson(stop));
  if (exhibit.by_shifts) json["pace"] = kPaceNames.back();
  json["view"] = infoOf(exhibit.view).id;
  if (exhibit.study != StudyOptions{} || exhibit.clock != 0) json["compare"] = studyToJson(exhibit);
  if (exhibit.drill != Drill::None)
    json["practice"] = kDrillNames.at(static_cast<std::size_t>(exhibit.drill));
  return json;
}

Text textFromJson(const Json& json) {
  Symbols symbols = normalised(textOr(json, "text", ""));
  std::vector<Record> records;
  for (const Json& record : partOf(json, "records", kArray)) {
    const Index earliest = records.empty() ? 0 : records.back().start + 1;
    records.push_back({textOr(record, "name", ""),
                       wholeOr(record, "start", earliest, earliest, std::ssize(symbols))});
  }
  return {std::move(symbols), std::move(records)};
}

/// A problem that cannot be run as it stands still opens, so that the window can point at the
/// field.
Exhibit exhibitFromJson(const Json& json) {
  if (!json.is_object()) throw InputError("each problem must be a JSON object");
  Exhibit exhibit{.title = textOr(json, "title", ""), .notes = textOr(json, "notes", "")};
  Problem& problem = exhibit.problem;
  problem.algorithm = findAlgorithm(textOr(json, "algorithm", problem.algorithm)).id;
  problem.text = textFromJson(json);
  problem.pattern = normalised(textOr(json, "pattern", ""));
  for (const Json& keyword : partOf(json, "more_patterns", kArray)) {
    if (!keyword.is_string()) throw InputError("each of “more_patterns” must be a string");
    problem.more_patterns.push_back(normalised(keyword.get<std::string>()));
  }
  problem.options = optionsFromJson(partOf(json, "options", kObject));
  for (const Json& line : partOf(json, "code", kArray)) {
    if (!line.is_string()) throw InputError("each line of “code” must be a string");
    problem.edited_code += line.get<std::string>() + "\n";
  }
  checkCodeLength(problem.edited_code);
  exhibit.study.own_input = flagOr(json, "own_input", false);
  if (!json.contains("pattern")) throw InputError("a problem has no “pattern”");
  if (problem.text.size() > kMaxTextSymbols) check(problem);
  if (const Json& at = partOf(json, "position", kObject); !at.is_null())
    exhibit.position = positionFromJson(at);
  for (const Json& stop : partOf(json, "stops", kArray))
    exhibit.stops.push_back(stopFromJson(stop));
  exhibit.by_shifts = enumOr<bool>(json, "pace", kPaceNames);
  checkWords(exhibit);
  exhibit.view = findView(textOr(json, "view", "full")).view;
  studyFromJson(partOf(json, "compare", kObject), exhibit);
  exhibit.drill = enumOr<Drill>(json, "practice", kDrillNames);
  return exhibit;
}

}  // namespace

std::string lessonToJson(const Lesson& lesson) { return lessonToJson(lesson, Json()); }

std::string lessonToJson(const Lesson& lesson, const Json& session) {
  Json json{{"format", kLessonFormat},
            {"version", versionOf(lesson)},
            {"current", lesson.current},
            {"problems", Json::array()}};
  for (const Exhibit& exhibit : lesson.exhibits) json["problems"].push_back(exhibitToJson(exhibit));
  if (!session.is_null()) json["session"] = session;
  std::string text = dump(json, 2) + "\n";
  if (text.size() > kMaxLessonFile) {
    throw InputError(
        fmt::format("The lesson would be past the limit of {} MiB. Split it into several.",
                    kMaxLessonFile / kMebibyte));
  }
  return text;
}

Lesson lessonFromJson(std::string_view json, const std::string& name) {
  Json unused;
  return lessonFromJson(json, name, unused);
}

Lesson lessonFromJson(std::string_view json, const std::string& name, Json& session) {
  Index version = 0;
  Lesson lesson;
  try {
    const Json root = parseJson(json);
    if (textOr(root, "format", "") != kLessonFormat)
      throw InputError(fmt::format("its “format” is not “{}”", kLessonFormat));
    version = wholeOr(root, "version", kNone, 1, kLargest);
    if (version == kNone) throw InputError("it has no “version”");
    if (version <= kLessonVersion) {
      const Json& problems = partOf(root, "problems", kArray);
      if (problems.empty() || std::ssize(problems) > kMaxExhibits) {
        throw InputError(
            fmt::format("“problems” must hold 1 to {} problems", grouped(kMaxExhibits)));
      }
      lesson.current = wholeOr(root, "current", 0, 0, std::ssize(problems) - 1);
      for (const Json& problem : problems) lesson.exhibits.push_back(exhibitFromJson(problem));
      session = root.value("session", Json());
      return lesson;
    }
  } catch (const InputError& error) {
    const std::string_view cause = error.what();
    const std::string where =
        lesson.exhibits.empty() ? "" : fmt::format(" after problem {}", lesson.exhibits.size());
    throw InputError(fmt::format("“{}” is damaged or not a lesson{}: {}{}", name, where, cause,
                                 cause.ends_with('.') ? "" : "."));
  }
  throw InputError(
      fmt::format("“{}” was saved by a newer shiftscope (lesson version {}; this one reads up to "
                  "{}). Update shiftscope to open it.",
                  name, version, kLessonVersion));
}

}  // namespace shiftscope
