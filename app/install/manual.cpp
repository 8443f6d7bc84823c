#include "install/manual.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/options.hpp"
#include "files/built_in/examples.hpp"
#include "shiftscope/mistakes.hpp"

namespace shiftscope {
namespace {

std::string roff(std::string_view text) {
  std::string out;
  for (const char c : text)
    out += c == '-'   ? std::string_view("\\-")
           : c == '|' ? std::string_view("|\\:")
                      : std::string_view(&c, 1);
  return out;
}

std::string manOptions(std::span<const OptionInfo> options) {
  std::string out;
  for (const OptionInfo& option : options) {
    const std::string letter =
        option.letter.empty() ? "" : fmt::format("\\fB{}\\fR, ", roff(option.letter));
    const std::string name =
        option.name == "WORD" ? "" : fmt::format("\\fB{}\\fR ", roff(option.name));
    out += fmt::format(".TP\n{}{}\\fI{}\\fR\n{}.\n", letter, name, roff(option.value),
                       roff(option.help));
  }
  return out;
}

/// The words that can follow an option; empty for free text.
std::string choicesOf(const OptionInfo& option) {
  std::string words;
  if (option.value == "ID" || option.value == "IDS") {
    for (const Algorithm& algorithm : algorithms()) words += std::string(algorithm.id) + " ";
  } else if (option.value == "EXAMPLE") {
    for (const Example& example : examples()) words += example.id + " ";
  } else if (option.value == "COURSE") {
    for (const CoursePointer& course : courses()) words += course->id + " ";
  } else if (option.value == "MISTAKE") {
    for (const Mistake& mistake : mistakes()) words += std::string(mistake.id) + " ";
  } else if (option.value == "STEP") {
    words = "last match spurious";
  } else if (option.value.find('|') != std::string_view::npos) {
    words = option.value;
    std::ranges::replace(words, '|', ' ');
  }
  return words;
}

}  // namespace

std::string manPage() {
  std::string page = fmt::format(
      ".TH SHIFTSCOPE 1 \"\" \"shiftscope {}\"\n.ad l\n.SH NAME\nshiftscope \\- string matching, "
      "one step at a time\n.SH SYNOPSIS\n",
      SHIFTSCOPE_VERSION);
  for (const CommandInfo& command : commandInfos()) {
    page += fmt::format("\\fBshiftscope {}\\fR {}[\\fIOPTIONS\\fR]\n.br\n", command.name,
                        command.takes_problem ? "[\\fIPROBLEM\\fR] " : "");
  }
  page += ".SH DESCRIPTION\nOnly the window needs a display. In the window, F1 lists the keys.\n";
  for (const CommandInfo& command : commandInfos()) {
    page += fmt::format(".SS shiftscope {}\n{}.\n{}", command.name, command.help,
                        manOptions(command.options));
  }
  return page + ".SH PROBLEM\nAn example or a lesson, and options that override it.\n" +
         manOptions(problemOptions()) +
         ".SH EXIT STATUS\n0, also when nothing is found; 2 for a wrong call or bad input; 1 for a "
         "failure of the disk or the display; 3 where check finds a fault.\n"
         ".SH FILES\n.TP\n.I $XDG_CONFIG_HOME/shiftscope/\nThe settings and the last lesson.\n";
}

std::string bashCompletion() {
  std::string names;
  std::string values;
  std::string options;
  for (const CommandInfo& command : commandInfos()) {
    names += std::string(command.name) + " ";
    std::string words = "--help";
    for (const OptionInfo& option : optionsOf(command)) {
      words += " " + (option.name == "WORD" ? choicesOf(option) : std::string(option.name));
      if (option.value.empty() || option.name == "WORD") continue;
      const std::string letter =
          option.letter.empty() ? "" : fmt::format("|{}:{}", command.name, option.letter);
      values += fmt::format("    {}:{}{}) words='{}' ;;\n", command.name, option.name, letter,
                            choicesOf(option));
    }
    options += fmt::format("    {}:*) words='{}'{} ;;\n", command.name, words,
                           command.name.empty() ? "\" --version $commands\"" : "");
  }
  return fmt::format(
      "_shiftscope() {{\n  local commands='{}' command= words=\n"
      "  ((COMP_CWORD > 1)) && [[ \" $commands \" == *\" ${{COMP_WORDS[1]}} \"* ]] && "
      "command=${{COMP_WORDS[1]}}\n"
      "  case $command:$3 in\n{}{}  esac\n  mapfile -t COMPREPLY < <(compgen -W \"$words\" -- "
      "\"$2\")\n}}\n"
      "complete -o default -F _shiftscope shiftscope\n",
      names, values, options);
}

}  // namespace shiftscope
