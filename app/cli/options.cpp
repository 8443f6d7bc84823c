#include "cli/options.hpp"

#include <array>
#include <deque>

namespace shiftscope {
namespace {

constexpr OptionInfo kAlgorithm{"--algorithm", "-a", "ID", "The algorithm; kmp unless given"};
constexpr OptionInfo kCourse{"--course", "", "COURSE",
                             "Follow a course's forms, names and index base"};
constexpr OptionInfo kStep{"--step", "", "STEP", "A number from 0, or last, match or spurious"};
constexpr OptionInfo kSteps{"--steps", "", "A:B", "Steps A to B, both included, or all"};
constexpr OptionInfo kAlgorithms{"--algorithms", "", "IDS",
                                 "Algorithms to compare, separated by commas"};
constexpr OptionInfo kView{
    "--view", "", "full|stage|table|alignments|hash-lab|compare|totals|growth|linear|present|break",
    "What to show"};
constexpr OptionInfo kPractice{"--practice", "", "predict|table|break",
                               "Open, or save a lesson that opens, in practice mode"};
constexpr OptionInfo kSeed{"--seed", "", "N", "The same seed gives the same problems everywhere"};
constexpr OptionInfo kLevel{"--level", "", "1|2|3", "How long the problems are; 2 unless given"};

constexpr std::array kProblem{
    OptionInfo{"--example", "", "EXAMPLE", "Start from a lecture example"},
    OptionInfo{"--learn", "", "kmp|rabin-karp|boyer-moore|keywords|suffix-array",
               "Start from a tour, which teaches that from nothing"},
    OptionInfo{"--lesson", "", "FILE", "Start from a lesson file or an exported PNG"},
    OptionInfo{"--problem", "", "N", "Which of the lesson's problems, from 1"},
    kAlgorithm,
    OptionInfo{"--text", "-t", "S", "The text, taken literally"},
    OptionInfo{"--text-file", "", "FILE", "The text from a file; - is standard input"},
    OptionInfo{"--pattern", "-p", "S",
               "The pattern, taken literally; for aho-corasick, once for each keyword"},
    OptionInfo{"--pattern-file", "", "FILE",
               "The pattern from a file; for aho-corasick, a list of keywords"},
    OptionInfo{"--keyword-format", "", "auto|lines",
               "How to read a file of keywords; lines takes each line literally"},
    OptionInfo{"--encoding", "", "NAME", "The files' encoding; detected unless given"},
    OptionInfo{"--text-format", "", "auto|plain|fasta|fastq|genbank|embl",
               "How to read the text's file; detected unless given"},
    OptionInfo{"--alphabet", "", "S", "All the symbols that may occur, in order"},
    kCourse,
    OptionInfo{"--code", "", "FILE",
               "Edited pseudocode: a whole listing, as list algorithms prints it"},
    OptionInfo{"--edited", "", "S", "The same, taken literally"},
    OptionInfo{"--mistake", "", "MISTAKE",
               "A classic mistake in the pseudocode; see list mistakes"},
    OptionInfo{
        "--own-input", "", "",
        "Run edited pseudocode on the text and pattern, not on the smallest input that fails"},
};

/// An option for each of the core's choices.
const std::vector<OptionInfo>& choiceOptions() {
  static std::deque<std::string> spellings;
  static const std::vector<OptionInfo> all = [] {
    std::vector<OptionInfo> options;
    for (const Choice* choice : choices()) {
      std::string value = choice->kind == Choice::Kind::Number ? "N" : "";
      for (const Choice::Value& each : choice->values) {
        if (choice->kind == Choice::Kind::Word)
          value.append(value.empty() ? "" : "|").append(each.id);
      }
      options.push_back(
          {spellings.emplace_back(optionOf(*choice)),
           spellings.emplace_back(choice->letter.empty() ? "" : "-" + std::string(choice->letter)),
           spellings.emplace_back(value), choice->help});
    }
    return options;
  }();
  return all;
}

std::vector<OptionInfo> withChoices(std::vector<OptionInfo> options) {
  options.insert(options.end(), choiceOptions().begin(), choiceOptions().end());
  return options;
}

std::vector<OptionInfo> exportOptions() {
  return {{"--output", "-o", "FILE", "Ends in .png, .svg, .pdf, .gif, .html, .tex or .shiftscope"},
          kStep,
          kSteps,
          {"--key-steps", "", "", "Of a range, keep only the shifts and hits"},
          kView,
          {"--theme", "", "light|dark|print", "light unless given"},
          {"--scale", "", "X", "Pixels for each logical pixel; 1 unless given"},
          {"--transparent", "", "", "Leave the background out (not for GIF)"},
          {"--no-lesson", "", "", "Leave the input out of a PNG"},
          {"--no-notes", "", "", "Leave the notes out of HTML, a PNG or a lesson"},
          {"--delay", "", "SECONDS", "How long a GIF shows each step; 1 unless given"},
          {"--copy", "", "text|markdown|latex",
           "Print the trace, or with --view table the table, as text; -o - is standard output"},
          {"--title", "", "S", "The lesson's title"},
          {"--notes", "", "S", "The lesson's notes"},
          kPractice,
          kAlgorithms,
          {"--against", "", "n|m|alphabet|keywords", "The growth chart's axis"},
          {"--inputs", "", "random|periodic|best|worst", "The growth chart's inputs"},
          {"--symbols", "", "N", "The growth chart's alphabet size"},
          kSeed};
}

}  // namespace

std::string optionOf(const Choice& choice) { return "--" + std::string(choice.name); }

std::span<const OptionInfo> problemOptions() {
  static const std::vector<OptionInfo> all = withChoices({kProblem.begin(), kProblem.end()});
  return all;
}

const std::vector<CommandInfo>& commandInfos() {
  static const std::vector<CommandInfo> all{
      {"",
       "Open the window",
       true,
       {{"WORD", "", "FILE", "A lesson, an exported PNG or a text"},
        kStep,
        {"--present", "", "", "Start full screen, in presenter mode"},
        kView,
        kPractice,
        kSeed,
        kLevel}},
      {"run",
       "Print the result of a search",
       true,
       {{"--format", "", "text|json", "text unless given"}}},
      {"trace",
       "Print every step",
       true,
       {{"--format", "", "text|jsonl|csv", "text unless given"}, kSteps}},
      {"export", "Write pictures or a lesson, with no display", true, exportOptions()},
      {"compare",
       "Print what each algorithm does on one input",
       true,
       {kAlgorithms, {"--format", "", "text|json|csv", "text unless given"}}},
      {"check",
       "Find the smallest input on which edited pseudocode, or a program after --, fails",
       true,
       {{"--format", "", "text|json", "text unless given"},
        {"WORD", "", "FILE", "A Python file with a function or a Solution class"},
        {"--function", "", "NAME", "Which of its functions"},
        {"--input", "", "text-first|pattern-first|text-first-args|pattern-first-args",
         "How the program takes its strings; worked out unless given"},
        {"--answer", "",
         "places|places-1|first|first-1|count|count-places|count-places-1|places-count|places-1-"
         "count|found|table",
         "What it prints; worked out unless given"},
        {"--cases", "", "", "Print the inputs and their right answers, and run nothing"},
        {"--output", "-o", "FILE", "Save the result as a lesson to step through"}}},
      {"handout",
       "Write a whole lesson as a web page, or its stops as a PDF",
       false,
       {{"WORD", "", "FILE", "The lesson"},
        {"--lesson", "", "FILE", "The same, as the other commands take it"},
        {"--output", "-o", "FILE", "Ends in .html or .pdf"},
        {"--with-notes", "", "", "Put the teacher's notes into the web page"},
        {"--page", "", "FILE", "A copy of shiftscope.html; the program's own unless given"}}},
      {"worksheet", "Write a PDF of problems and their answers; needs --seed or --lesson, and -o",
       false,
       withChoices({kAlgorithm,
                    {"--lesson", "", "FILE", "Set this lesson's own problems"},
                    kSeed,
                    {"--count", "", "K", "How many problems; 4 unless given"},
                    kLevel,
                    kCourse,
                    {"--paper", "", "a4|letter", "a4 unless given"},
                    {"--output", "-o", "FILE", "The worksheet"},
                    {"--answers", "", "FILE", "The answer key"}})},
      {"identify",
       "Print the forms and courses that give a table",
       false,
       {{"--pattern", "-p", "S", "The pattern; for failure links, once for each keyword"},
        {"--table", "", "S", "Its table, such as \"0 1 1 2 3\" or \"O=2 T=1 H=5\""},
        {"--format", "", "text|json", "text unless given"}}},
      {"list",
       "Print the algorithms, examples, courses or mistakes",
       false,
       {{"WORD", "", "algorithms|examples|courses|mistakes", "What to list"},
        {"--format", "", "text|json", "text unless given"}}},
  };
  return all;
}

std::vector<OptionInfo> optionsOf(const CommandInfo& command) {
  std::vector<OptionInfo> options = command.options;
  if (command.takes_problem)
    options.insert(options.end(), problemOptions().begin(), problemOptions().end());
  return options;
}

}  // namespace shiftscope
