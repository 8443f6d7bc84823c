#include "checking/subjects.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <chrono>

#include "files/built_in/assets.hpp"
#include "files/built_in/courses.hpp"
#include "files/disk.hpp"
#include "files/json_input.hpp"
#include "platform/programs.hpp"

namespace shiftscope {
namespace {

std::string endOfErrors(const std::string& errors) {
  constexpr std::size_t kMostLines = 6;
  std::vector<std::string> lines = linesOf(
      std::string_view(errors).substr(errors.size() - std::min<std::size_t>(errors.size(), 900)));
  lines.erase(lines.begin(), lines.end() - static_cast<Index>(std::min(lines.size(), kMostLines)));
  return fmt::format("{}", fmt::join(lines, "\n"));
}

/// A terminal would obey them.
std::string withoutControls(std::string_view bytes) {
  Symbols symbols = fromUtf8(bytes);
  // A colour's code holds numbers.
  for (std::size_t at = 0; (at = symbols.find(U"\x1B[", at)) != Symbols::npos;)
    symbols.erase(
        at,
        std::min(symbols.find_first_not_of(U"0123456789;", at + 2), symbols.size() - 1) + 1 - at);
  std::erase_if(symbols, [](Symbol c) {
    return (c < U' ' && c != U'\n' && c != U'\t') || (c >= 0x7F && c < 0xA0);
  });
  return toUtf8(symbols);
}

/// A status alone is no crash: some programs say by it that nothing was found.
ProgramReply replyOf(const Ran& ran) {
  using End = ProgramReply::End;
  ProgramReply reply{.output = withoutControls(ran.output.substr(
                         0, ran.end == Ran::End::Flooded ? 2'000 : std::string::npos)),
                     .seconds = ran.seconds};
  if (ran.end == Ran::End::TimedOut) reply.end = End::TimedOut;
  if (ran.end == Ran::End::Flooded) reply.end = End::Flooded;
  if (ran.end == Ran::End::Crashed ||
      (ran.end == Ran::End::Exited && ran.status != 0 && !ran.errors.empty())) {
    reply.end = End::Crashed;
    const std::string said = withoutControls(endOfErrors(ran.errors));
    reply.errors = said + (said.empty() || ran.cause.empty() ? "" : "\n") + ran.cause;
  }
  return reply;
}

void refuseUncompiled(const Ran& ran) {
  for (const char* sign : {"error: compilation failed", "Could not find or load main class",
                           "error: file not found", "SyntaxError", "IndentationError", "TabError",
                           "ModuleNotFoundError", "can't open file", "Cannot find module"}) {
    if (ran.status != 0 && ran.errors.find(sign) != std::string::npos)
      throw InputError("The program does not compile or load, so nothing is judged:\n" +
                       withoutControls(endOfErrors(ran.errors)));
  }
}

Subject processSubject(const std::vector<std::string>& words, const Progress& alive) {
  // What is found on the PATH may be an interpreter, or may compile first, as Java does.
  const double first_limit = endingOf(words.back()) == ".py" ? 6
                             : fileExists(words.front())     ? 0.8
                                                             : 20;
  return {
      .run =
          [words, alive, first = true](const std::vector<ProgramCall>& calls,
                                       double limit) mutable {
            std::vector<Invocation> invocations;
            for (const ProgramCall& call : calls) {
              Invocation& one = invocations.emplace_back(Invocation{
                  words, call.as_arguments ? "" : call.first + "\n" + call.second + "\n", limit});
              if (call.as_arguments) one.words.insert(one.words.end(), {call.first, call.second});
            }
            const std::vector<Ran> all = runPrograms(invocations, alive);
            if (std::exchange(first, false)) refuseUncompiled(all.front());
            std::vector<ProgramReply> replies(all.size());
            std::ranges::transform(all, replies.begin(), replyOf);
            return replies;
          },
      .first_limit = first_limit};
}

/// assets/call_function.py says what passes between the two.
class PythonFile {
 public:
  PythonFile(const NamedProgram& program, Progress alive)
      : path_(program.words.front()), function_(program.function), alive_(std::move(alive)) {
    if (!fileExists(path_)) throw InputError("There is no file “" + path_ + "”.");
    for (const char* name : {"python3", "python", "py"}) {
      python_ = name;
      try {
        const auto start = std::chrono::steady_clock::now();
        const Ran ran = call({}, kLongestLoading);
        loading_ = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        if (ran.end == Ran::End::TimedOut) found_ = {{"python", name}, {"script", true}};
        if (const std::vector<Json> said = messagesIn(ran); !said.empty()) found_ = said.front();
      } catch (const NotStarted&) {
        continue;
      }
      // Windows has a "python" that only advertises its store.
      if (!found_.is_null()) break;
    }
    if (found_.is_null())
      throw InputError("Python 3 was not found. Install it, so that python3 or python starts it.");
    // A launcher in between can take longer than Python itself.
    python_ = textOr(found_, "python", python_);
  }

  /// Returns its title.
  std::string makeSubject(Subject& subject) {
    const std::string error = textOr(found_, "error", "");
    if (flagOr(found_, "script", false) && function_.empty()) {
      subject = processSubject({python_, path_}, alive_);
      return path_;
    }
    if (!error.empty())
      throw InputError("The file does not compile or load, so nothing is judged:\n" +
                       withoutControls(endOfErrors(error)));
    const auto listed = [&](const char* key) {
      return fmt::format("{}",
                         fmt::join(found_.value(key, std::vector<std::string>{"none"}), ", "));
    };
    const Json& names = found_["names"];
    if (names.empty())
      throw InputError(
          fmt::format("“{}” has no function {}. It has: {}.", path_, function_, listed("all")));
    if (names.size() > 1 && function_.empty())
      throw InputError(fmt::format(
          "“{}” has several functions that could be meant: {}. Name one with --function.", path_,
          listed("names")));
    function_ = names.front();
    if (const Index count = wholeOr(found_, "parameters", 0, 0, kMaxSteps);
        count != 1 && count != 2)
      throw InputError(fmt::format(
          "{} needs {} parameters. It can be given a text and a pattern; give the others defaults.",
          function_, count));
    subject = {.run = [this](const std::vector<ProgramCall>& calls,
                             double limit) { return replies(calls, limit); },
               .is_function = true};
    return "the function " + function_;
  }

 private:
  static constexpr double kLongestLoading = 4;

  [[nodiscard]] Ran call(const std::vector<ProgramCall>& calls, double limit) const {
    Invocation invocation{
        {python_, "-B", "-c", std::string(assets::call_function_py), path_, function_}, "", limit};
    for (const ProgramCall& one : calls)
      invocation.input += dump(Json::array({one.first, one.second})) + "\n";
    return runPrograms({invocation}, alive_).front();
  }

  static std::vector<Json> messagesIn(const Ran& ran) {
    std::vector<Json> messages;
    for (const std::string& line : linesOf(ran.output)) {
      if (Json message = Json::parse(line, nullptr, false); message.is_object())
        messages.push_back(std::move(message));
    }
    return messages;
  }

  [[nodiscard]] std::vector<ProgramReply> replies(const std::vector<ProgramCall>& calls,
                                                  double limit) const {
    const Ran ran = call(calls, limit + 2 * loading_);
    const std::vector<Json> messages = messagesIn(ran);
    std::vector<ProgramReply> all;
    for (std::size_t k = 1; k < messages.size() && k <= calls.size(); ++k) {
      const Json& said = messages[k];
      using End = ProgramReply::End;
      all.push_back({said.contains("flooded") ? End::Flooded
                     : said.contains("crash") ? End::Crashed
                                              : End::Answered,
                     withoutControls(textOr(said, "output", "")),
                     withoutControls(endOfErrors(textOr(said, "crash", ""))),
                     said.value("seconds", 0.0)});
    }
    // A later call has had less than its own time, so it is made again.
    if (!all.empty()) return all;
    ProgramReply reply = replyOf(ran);
    reply.output.clear();
    if (reply.end == ProgramReply::End::Answered)
      reply = {ProgramReply::End::Crashed, "", "The function ended Python."};
    return {reply};
  }

  std::string path_;
  std::string function_;
  Progress alive_;
  std::string python_;
  Json found_;
  double loading_ = 0;
};

}  // namespace

CheckedProgram checkNamedProgram(const NamedProgram& program, CheckPlan plan) {
  const auto start = std::chrono::steady_clock::now();
  if (program.words.empty()) throw InputError("Name the program to check.");
  const std::string& first = program.words.front();
  const std::string ending = endingOf(first);
  if (ending == ".java")
    throw InputError("A Java file is checked as the command “java " + first + "”.");
  if (ending == ".c" || ending == ".cpp" || ending == ".cc")
    throw InputError("“" + first + "” is source code. Compile it, and name the program.");
  const bool is_python = ending == ".py" && program.words.size() == 1;
  if (!is_python && !program.function.empty())
    throw InputError("A function can be named only in a Python file.");
  if (plan.alphabet.find_first_of(SymbolView(U"\n\r\0", 3)) != Symbols::npos)
    throw InputError("The alphabet cannot hold a line break, since each string is a line.");

  // While a program runs, the share stays as it was.
  double share = 0;
  const Progress report = plan.progress;
  const Progress alive = [&](double done) {
    share = std::max(share, done);
    if (report) report(share);
  };
  plan.progress = alive;
  plan.courses = courses();
  CheckedProgram checked{fmt::format("{}", fmt::join(program.words, " "))};
  Subject subject = processSubject(program.words, alive);
  std::optional<PythonFile> python;
  if (is_python) checked.title = python.emplace(program, alive).makeSubject(subject);
  subject.elapsed = [start] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  checked.report = checkProgram(subject, plan);
  return checked;
}

std::vector<std::string> wordsOfCommand(std::string_view line) {
  std::vector<std::string> words;
  char quote = 0;
  bool within = false;
  for (const char c : line) {
    const bool apart = quote == 0 && c == ' ';
    if (!apart && !within) words.emplace_back();
    const bool opens = quote == 0 && (c == '"' || (c == '\'' && !within));
    within = !apart;
    if (opens || c == quote) {
      quote = opens ? c : '\0';
    } else if (!apart) {
      words.back() += c;
    }
  }
  return words;
}

}  // namespace shiftscope
