#include "cli/link_reading.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "cli/options.hpp"
#include "shiftscope/keywords.hpp"
#include "shiftscope/practice.hpp"
#include "state/actions/link.hpp"

namespace shiftscope {
namespace {

/// The window's options and the comparisons', but none that names a file.
std::vector<OptionInfo> linkOptions() {
  constexpr std::array<std::string_view, 4> kCompared{"--algorithms", "--against", "--inputs",
                                                      "--symbols"};
  std::vector<OptionInfo> options = optionsOf(commandInfos().front());
  std::erase_if(options, [](const OptionInfo& option) {
    return option.value == "FILE" || option.name == "--encoding" ||
           option.name.ends_with("-format");
  });
  for (const OptionInfo& option :
       std::ranges::find(commandInfos(), "export", &CommandInfo::name)->options) {
    if (std::ranges::count(kCompared, option.name) > 0) options.push_back(option);
  }
  return options;
}

/// A "%" that begins no code stands for itself, and so does "+".
std::string unescaped(std::string_view escaped) {
  std::string bytes;
  for (std::size_t k = 0; k < escaped.size(); ++k) {
    unsigned code = 0;
    const char* digits = escaped.data() + k + 1;
    const bool coded = escaped[k] == '%' && k + 2 < escaped.size() &&
                       std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
    bytes += coded ? static_cast<char>(code) : escaped[k];
    if (coded) k += 2;
  }
  return bytes;
}

void addField(Arguments& arguments, std::string_view field) {
  static const std::vector<OptionInfo> options = linkOptions();
  const std::size_t sign = std::min(field.find('='), field.size());
  const std::string name = unescaped(field.substr(0, sign));
  const std::string value = unescaped(field.substr(std::min(sign + 1, field.size())));
  const auto option = std::ranges::find_if(options, [&](const OptionInfo& known) {
    return known.name == "--" + name || known.letter == "-" + name;
  });
  if (option == options.end()) {
    throw InputError(fmt::format("A link has no part called {}. An “&” in a text is written %26.",
                                 quote(fromUtf8(name))));
  }
  if (!isUtf8(value))
    throw InputError(fmt::format("Its part “{}” is damaged, or was cut short.", name));
  if (option->value.empty() && (value == "0" || value == "false")) return;
  const bool turns_off = value == kOff && findChoice(option->name.substr(2)) != nullptr;
  if (option->value.empty() && !value.empty() && value != "1" && value != "true" && !turns_off)
    throw InputError(fmt::format("Its part “{}” takes no value.", name));
  if (option->name == "--pattern") arguments.patterns.push_back(value);
  if (!arguments.values.emplace(option->name, value).second && option->name != "--pattern")
    throw InputError(fmt::format("It gives “{}” twice.", option->name.substr(2)));
}

Arguments argumentsOf(std::string_view fragment) {
  if (fragment.size() > kLongestLink)
    throw InputError(fmt::format("It is past the limit of {} characters.", grouped(kLongestLink)));
  Arguments arguments;
  while (!fragment.empty()) {
    const std::string_view field = fragment.substr(0, fragment.find('&'));
    if (!field.empty()) addField(arguments, field);
    fragment.remove_prefix(std::min(field.size() + 1, fragment.size()));
  }
  return arguments;
}

Launch launchOf(Arguments arguments, const std::string& own_lesson) {
  const bool seeds_chart = arguments.text("--view") == "growth" && arguments.has("--seed");
  const Index seed = arguments.whole("--seed", 0, 0, kLargestSeed);
  if (seeds_chart) arguments.values.erase("--seed");
  const bool stands_alone = arguments.has("--example") || arguments.has("--learn") ||
                            arguments.has("--seed") ||
                            (arguments.has("--text") && arguments.has("--pattern"));
  if (arguments.patterns.size() > 1 &&
      !takesKeywords(findAlgorithm(arguments.text("--algorithm", "kmp"))))
    throw InputError("It gives “pattern” twice.");
  Launch launch{.present = arguments.values.erase("--present") > 0,
                .from_page = !own_lesson.empty() && !stands_alone};
  if (launch.from_page) arguments.values["--lesson"] = own_lesson;
  if (arguments.values.empty()) return launch;
  layOptionsOver(arguments, launch);
  launch.path.clear();
  if (seeds_chart) launch.lesson->exhibits[launch.lesson->current].study.growth.seed = seed;
  return launch;
}

}  // namespace

Launch launchOfLink(std::string_view fragment, const std::string& own_lesson) {
  try {
    return launchOf(argumentsOf(fragment), own_lesson);
  } catch (const InputError& error) {
    Launch launch = fragment.empty() ? Launch{} : launchOfLink("", own_lesson);
    if (!launch.failure.empty()) return launch;
    const std::string_view cause = error.what();
    launch.failed = fragment.empty() ? "The page's lesson" : "The link";
    launch.failure = cause.starts_with("--") ? fmt::format("Its part {}", cause.substr(2)) : cause;
    return launch;
  }
}

}  // namespace shiftscope
