// The lit lines and the variables, against the pseudocode as it is executed from its text.
#include <regex>
#include "every_algorithm.hpp"
#include "shiftscope/machine.hpp"

namespace shiftscope {
namespace {

FOR_EVERY_ALGORITHM(Code);
FOR_ALGORITHMS(EditableCode, isEditable);

std::vector<Frame> framesOf(const Trace& trace) {
  std::vector<Frame> frames;
  for (Index k = 0; k < trace.size(); ++k) frames.push_back(trace.frame(k));
  return frames;
}

std::string spelled(const std::string& name, Index value, const Trace& trace) {
  if (name == "K") return toUtf8(keywordsOf(trace.problem()).at(value));
  if (name == "a" || name == "c")
    return value == kOtherKey ? "other" : spell(static_cast<Symbol>(value));
  if (name != "D") return number(value);
  std::string bits;
  for (Index j = 0; j < trace.m(); ++j) bits += number(value >> j & 1);
  return bits;
}

std::string spelledQueue(const ExecutedLine& line) {
  if (!line.queue) return "";
  std::string states;
  for (std::size_t k = 0; k < line.queue->size(); ++k)
    states += (k > 0 ? " " : "") + (k < 5 ? number((*line.queue)[k]) : "…");
  return "[" + states + "]";
}

TEST_P(EditableCode, RunsAsItsTextSays) {
  forRandomTraces(runsShorter() ? 40 : 120, [](const Trace& recorded) {
    // Close checkpoints, so that most steps are reached from one.
    const Trace trace(recorded.problem(), {.checkpoint_spacing = 5});
    Machine machine(listingOf(trace.problem()), trace.problem());
    const Sample sample{Symbols(trace.problem().text.view()), keywordsOf(trace.problem())};
    const Execution& by_hand = machine.run(sample, 100'000, 100'000);
    ASSERT_EQ(by_hand.halt, Halt::Finished) << by_hand.cause;
    const std::vector<std::string>& names = machine.names();
    std::vector<Index> shifts;
    for (const auto& [keyword, shift] : oracle::reportsOf(trace)) shifts.push_back(shift);
    EXPECT_EQ(by_hand.shifts, shifts);
    std::size_t at = 0;
    for (const Frame& frame : framesOf(trace)) {
      SCOPED_TRACE("step " + number(frame.step.index) + ": " + frame.headline);
      const Event event = frame.step.event;

      // Where the last step has run the last line, the end lights that again.
      if (event == Event::Done && at == by_hand.log.size()) --at;
      for (const int line : frame.lines) ASSERT_EQ(line, by_hand.log.at(at++).line);
      if (frame.awaits_line) {
        ASSERT_EQ(event, Event::Shift);
        --at;
      }
      for (const Variable& variable : frame.variables) {
        if (variable.name == "queue" && at > 0)
          ASSERT_EQ(variable.now, spelledQueue(by_hand.log[at - 1]));
        const Index name = std::ranges::find(names, variable.name) - names.begin();
        if (variable.now.empty() || at == 0 || name == std::ssize(names)) continue;
        if (const auto value = by_hand.log[at - 1].variables[name])
          ASSERT_EQ(variable.now, spelled(variable.name, *value, trace)) << variable.name;
      }
    }
    EXPECT_EQ(at, by_hand.log.size());
  });
}

TEST_P(Code, ChangesAVariableOnlyWithALineThatAssignsIt) {
  forRandomTraces(60, [](const Trace& trace) {
    const auto code = pseudocode(trace.input());
    std::map<std::string, std::string> before;
    for (const Frame& frame : framesOf(trace)) {
      std::string lit;
      std::uint64_t bits = 0;
      for (const int line : frame.lines) {
        lit += " " + code.at(line - 1).text + "\n";
        bits |= lineBit(line);
      }
      EXPECT_EQ(bits, frame.step.lines);
      if (frame.step.index > 0) EXPECT_NE(bits & lineBit(frame.step.line), 0);
      std::map<std::string, std::string> now;
      for (const Variable& variable : frame.variables) {
        const std::string& name = variable.name;
        if (!variable.now.empty()) now[name] = variable.now;
        const bool differs =
            now.contains(name) && before.contains(name) && before[name] != now[name];
        const bool assigned = lit.find(" " + name + " ←") != std::string::npos ||
                              lit.find("for " + name + " ") != std::string::npos ||
                              (name == "queue" && lit.find(" queue\n") != std::string::npos);
        ASSERT_TRUE(assigned || !(differs || variable.changed))
            << name << " at step " << frame.step.index << " with\n"
            << lit;
      }
      before = now;
    }
  });
}

TEST_P(Code, HasEveryNameOnShow) {
  forRandomTraces(60, [&](const Trace& trace) {
    static const std::regex name(R"((?:^|[^\w\[(])?\b([a-zLRD]|low|d1)\b(?![\[(]))");
    for (const CodeLine& line : pseudocode(trace.input())) {
      const Frame frame = trace.frame(line.phase == Phase::Search ? trace.size() : 0);
      for (std::sregex_iterator it(line.text.begin(), line.text.end(), name), end; it != end; ++it)
        ASSERT_EQ(std::ranges::count(frame.variables, (*it)[1].str(), &Variable::name), 1)
            << (*it)[1] << " in " << line.text;
      ASSERT_FALSE(std::regex_search(line.text, std::regex(R"(\bl\b|\^)"))) << line.text;
    }
  });
}

TEST_P(Code, HasEveryLineOfEveryVariantReached) {
  Random random(8);
  for (const Options& variant : oracle::variantsOf(GetParam())) {
    std::uint64_t reached = 0;
    for (int k = 0; k < 150; ++k) {
      const Problem problem = oracle::inVariant(randomProblem(random), variant);
      if (problem.pattern.size() == 1) continue;
      for (const Step& step : oracle::stepsOf(Trace(problem))) reached |= step.lines;
    }
    for (const CodeLine& line :
         pseudocode(Input(oracle::inVariant({GetParam(), U"", U"ab"}, variant))))
      EXPECT_NE(reached & lineBit(line.number), 0) << line.text;
  }
}

TEST(GalilsRule, IsInTheCodeOnlyWhenItIsOn) {
  for (const bool on : {false, true}) {
    std::string code;
    for (const CodeLine& line : pseudocode(Input({"boyer-moore-full", U"", U"ab", {.galil = on}})))
      code += line.text;
    EXPECT_EQ(code.find("low") != std::string::npos, on);
    EXPECT_EQ(code.find("Galil") != std::string::npos, on);
  }
}

TEST_P(Code, AMoveShowsWhereThePatternWasAndWhy) {
  forRandomTraces(40, [](const Trace& trace) {
    if (trace.algorithm().room.ghosts == 0 || trace.algorithm().traits.keywords) return;
    const std::vector<Frame> frames = framesOf(trace);
    for (std::size_t k = 1; k < frames.size(); ++k) {
      const Frame& frame = frames[k];
      const Frame& last = frames[k - 1];
      if (frame.step.phase != Phase::Search || !frame.lower || frame.shift == last.shift ||
          last.step.phase != Phase::Search || frame.upper.label != last.upper.label)
        continue;
      ASSERT_FALSE(frame.ghosts.empty()) << frame.headline;
      EXPECT_EQ(frame.ghosts.front().shift, last.shift);
      if (last.step.table != nullptr)
        EXPECT_EQ(std::ranges::count(frame.lit, last.step.table, &Lit::table), 1);
      // A length that is copied from the mirror compares nothing.
      for (Index j = 0; j < trace.m() && last.step.event != Event::Length; ++j) {
        if (toneAt(last.pairs, j) == Tone::Differ)
          EXPECT_EQ(toneAt(frame.ghosts.front().marks, j), Tone::Differ);
      }
    }
  });
}

TEST_P(Code, APairThatWasComparedIsNeverDrawnAsKnown) {
  forRandomTraces(60, [](const Trace& trace) {
    std::set<std::pair<Index, Index>> compared;
    for (const Frame& frame : framesOf(trace)) {
      if (frame.step.event == Event::Begin) compared.clear();
      if (frame.step.event == Event::Compare)
        compared.emplace(frame.step.i + frame.text_start, frame.step.j);
      for (Index j = 0; frame.lower && j < trace.m(); ++j) {
        if (toneAt(frame.pairs, j) == Tone::Known)
          ASSERT_FALSE(compared.contains({frame.shift + j, j})) << frame.headline;
      }
    }
  });
}

}  // namespace
}  // namespace shiftscope
