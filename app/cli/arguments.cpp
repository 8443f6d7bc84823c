#include "cli/arguments.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "cli/options.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

void declare(CLI::App& app, const CommandInfo& command, Arguments& arguments) {
  for (const OptionInfo& info : optionsOf(command)) {
    const std::string name(info.name);
    const std::string help(info.help);
    const std::string names = info.letter.empty() ? name : fmt::format("{},{}", info.letter, name);
    const auto keep = [&arguments, name](const CLI::results_t& given) {
      arguments.values[name] = given.empty() ? "" : given.back();
      return true;
    };
    CLI::Option* option = info.value.empty() ? app.add_flag_callback(
                                                   names, [keep] { keep({}); }, help)
                                             : app.add_option(names, CLI::callback_t(keep), help)
                                                   ->type_name(std::string(info.value));
    option->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    if (std::ranges::count(problemOptions(), info.name, &OptionInfo::name) > 0 &&
        command.takes_problem)
      option->group("Problem");
  }
}

/// CLI11 reads "--text=" as an option that still needs its value.
std::vector<std::string> withEmptyValuesApart(const std::vector<std::string>& words) {
  std::vector<std::string> out;
  bool is_value = false;
  for (const std::string& word : words) {
    const auto takes_value = [&](std::string_view name) {
      return std::ranges::any_of(problemOptions(), [&](const OptionInfo& o) {
        return !o.value.empty() && !name.empty() && (o.name == name || o.letter == name);
      });
    };
    if (!is_value && word.ends_with('=') && takes_value(word.substr(0, word.size() - 1))) {
      out.insert(out.end(), {word.substr(0, word.size() - 1), ""});
    } else {
      out.push_back(word);
    }
    is_value = !is_value && takes_value(word);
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
    words = withEmptyValuesApart(words);
    std::ranges::reverse(words);
    app.parse(words);
  } catch (const CLI::Success& request) {
    app.exit(request, out, out);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw InputError(fmt::format("{}. See “{} --help”.", error.what(), app.get_name()));
  }
  return arguments;
}

}  // namespace shiftscope
