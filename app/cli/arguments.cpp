#include "cli/arguments.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <utility>

#include "cli/options.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

/// CLI11 gives some values a meaning, such as "", "{}" and "[[aa]]", and more with each version.
/// None of those begins with this.
constexpr char kGuard = '\x1F';

void declare(CLI::App& app, const CommandInfo& command, Arguments& arguments) {
  for (const OptionInfo& info : optionsOf(command)) {
    const std::string name(info.name);
    const std::string help(info.help);
    std::string names = info.letter.empty() ? name : fmt::format("{},{}", info.letter, name);
    if (name == "WORD") names = info.value == "FILE" ? "FILE" : "WHAT";
    const auto keep = [&arguments, name](const CLI::results_t& given) {
      arguments.values[name] = "";
      for (const std::string& value : given) {
        arguments.values[name] = value.substr(value.starts_with(kGuard) ? 1 : 0);
        if (name == "--pattern") arguments.patterns.push_back(arguments.values[name]);
      }
      return true;
    };
    CLI::Option* option = info.value.empty()
                              ? app.add_flag_callback(
                                    names, [keep] { keep({}); }, help)
                              : app.add_option(names, CLI::callback_t(keep), help)
                                    ->type_name(names == "FILE" ? "" : std::string(info.value));
    option->multi_option_policy(name == "--pattern" ? CLI::MultiOptionPolicy::TakeAll
                                                    : CLI::MultiOptionPolicy::TakeLast);
    if (std::ranges::count(problemOptions(), info.name, &OptionInfo::name) > 0 &&
        command.takes_problem)
      option->group("Problem");
  }
}

/// Puts the guard before each value, and parts the value from its option.
std::vector<std::string> guarded(const std::vector<std::string>& words, const CommandInfo& command,
                                 std::map<std::string, std::string>& turned) {
  const std::vector<OptionInfo> options = optionsOf(command);
  const auto takes_value = [&](std::string_view name) {
    return std::ranges::any_of(options, [&](const OptionInfo& o) {
      return !o.value.empty() && (o.name == name || o.letter == name);
    });
  };
  std::vector<std::string> out;
  bool only_words = false;
  bool is_value = false;
  for (const std::string& word : words) {
    if (std::exchange(is_value, false) || only_words || !word.starts_with('-') || word == "-") {
      out.push_back(kGuard + word);
      continue;
    }
    only_words = word == "--";
    const bool is_long = word.starts_with("--");
    const std::string name = word.substr(0, is_long ? word.find('=') : 2);
    const std::string rest = word.substr(name.size());
    // A flag that a course turns on is turned off as “--galil=off”.
    if (const Choice* choice = is_long ? findChoice(name.substr(2)) : nullptr;
        choice != nullptr && choice->kind == Choice::Kind::Flag &&
        (rest == "=off" || rest == "=on")) {
      turned[name] = rest.substr(1);
      out.push_back(name);
      continue;
    }
    out.push_back(takes_value(name) ? name : word);
    if (!takes_value(name)) continue;
    is_value = rest.empty();
    if (!is_value) out.push_back(kGuard + rest.substr(is_long || rest == "=" ? 1 : 0));
  }
  return out;
}

}  // namespace

std::string Arguments::text(std::string_view name, std::string_view fallback) const {
  const auto found = values.find(name);
  return found == values.end() ? std::string(fallback) : found->second;
}

void Arguments::refuseBoth(std::string_view one, std::string_view other) const {
  if (has(one) && has(other)) throw InputError(fmt::format("Give {} or {}, not both.", one, other));
}

Index Arguments::whole(std::string_view name, Index fallback, Index low, Index high) const {
  if (!has(name)) return fallback;
  const auto value = parseNumber(text(name));
  if (value && *value >= low && *value <= high) return *value;
  throw InputError(fmt::format("{} is {}; it must be a whole number from {} to {}.", name,
                               quote(fromUtf8(text(name))), grouped(low), grouped(high)));
}

double Arguments::decimal(std::string_view name, double fallback, double low, double high) const {
  if (!has(name)) return fallback;
  const std::string typed = text(name);
  char* end = nullptr;
  const double value = std::strtod(typed.c_str(), &end);
  if (*end == 0 && value >= low && value <= high) return value;
  throw InputError(fmt::format("{} is {}; it must be a number from {} to {}.", name,
                               quote(fromUtf8(typed)), low, high));
}

std::optional<Arguments> parseArguments(std::vector<std::string> words, std::ostream& out) {
  const auto& all = commandInfos();
  const auto named = std::ranges::find(all, words.empty() ? "" : words.front(), &CommandInfo::name);
  const CommandInfo& command = named == all.end() ? all.front() : *named;
  Arguments arguments{std::string(command.name)};
  if (!command.name.empty()) words.erase(words.begin());

  if (const auto dashes = std::ranges::find(words, "--");
      command.name == "check" && dashes != words.end()) {
    arguments.program.assign(std::next(dashes), words.end());
    words.erase(dashes, words.end());
  }

  CLI::App app(std::string(command.help) + ".",
               command.name.empty() ? "shiftscope" : "shiftscope " + arguments.command);
  app.allow_windows_style_options(false);
  declare(app, command, arguments);
  if (command.name.empty()) {
    app.description("String matching, one step at a time. With no command, opens the window.");
    app.set_version_flag("--version", "shiftscope " SHIFTSCOPE_VERSION);
    std::string footer = "Commands (each has its own --help):";
    for (const CommandInfo& other : std::span(all).subspan(1))
      footer += fmt::format("\n  {:<11}{}", other.name, other.help);
    app.footer(footer);
  }
  try {
    std::map<std::string, std::string> turned;
    words = guarded(words, command, turned);
    std::ranges::reverse(words);
    app.parse(words);
    for (const auto& [flag, value] : turned) arguments.values[flag] = value;
  } catch (const CLI::Success& request) {
    app.exit(request, out, out);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    std::string cause = error.what();
    std::erase(cause, kGuard);
    throw InputError(fmt::format("{}. See “{} --help”.", cause, app.get_name()));
  }
  return arguments;
}

}  // namespace shiftscope
