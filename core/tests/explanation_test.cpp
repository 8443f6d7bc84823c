// Reads every explanation back and checks what it claims against the input and the definitions.
#include <regex>

#include "every_algorithm.hpp"
#include "shiftscope/hashing.hpp"

namespace shiftscope {
namespace {

FOR_EVERY_ALGORITHM(Explanations);

std::string ascii(std::string text) {
  for (const auto& [from, to] : {std::pair{"−", "-"}, {"·", "*"}, {"π", "pi"}, {"δ", "delta"}}) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from)) {
      text.replace(at, std::string_view(from).size(), to);
    }
  }
  return text;
}

int forEachClaim(const std::string& text, const std::regex& form, const auto& check) {
  int claims = 0;
  for (std::sregex_iterator it(text.begin(), text.end(), form), end; it != end; ++it, ++claims)
    check(*it);
  return claims;
}

Index num(const std::ssub_match& digits) { return std::stoll(digits.str()); }

int checkSymbolsAndSums(const Trace& trace, const std::string& text) {
  static const std::regex symbol_claim(R"(([TP])\[(\d+)\] = ([a-d]))");
  static const std::regex sum_claim(R"((\d+) ([-+]) (\d+) = (-?\d+))");
  const int claims = forEachClaim(text, symbol_claim, [&](const std::smatch& m) {
    const SymbolView symbols = m[1] == "T" ? trace.problem().text.view() : trace.problem().pattern;
    EXPECT_EQ(toUtf8(symbols.substr(num(m[2]) - trace.input().base, 1)), m[3]);
  });
  return claims + forEachClaim(text, sum_claim, [&](const std::smatch& m) {
           EXPECT_EQ(m[2] == "+" ? num(m[1]) + num(m[3]) : num(m[1]) - num(m[3]), num(m[4]));
         });
}

void checkTableClaims(const Trace& trace, const std::string& text) {
  static const std::regex by_place(R"((pi|F|next|good|prev|z)[\[(](\d+)[\])] = (-?\d+))");
  static const std::regex by_state(R"(delta\((\d+), ([a-d])\) = (\d+))");
  static const std::regex last(R"(Last\(([a-d])\) = (-?\d+))");
  static const std::regex jump(
      R"(i = (\d+) \+ (\d+) - min\((\d+)( - 1)?, (1 \+ )?\(?(-?\d+)\)?\) = (\d+))");
  const Symbols& pattern = trace.problem().pattern;
  const int base = trace.input().base;
  forEachClaim(text, by_place, [&](const std::smatch& m) {
    const std::map<std::string, std::string> ids{
        {"F", "failure"}, {"good", "good_suffix"}, {"prev", "previous"}};
    const std::string id = ids.contains(m[1]) ? ids.at(m[1]) : m[1].str();
    EXPECT_EQ(oracle::tables(trace.problem()).at(id).at(num(m[2]) - base) +
                  (id == "next" || id == "previous"              ? base
                   : chosen(trace.problem(), "layout") == "ends" ? base - 1
                                                                 : 0),
              num(m[3]));
  });
  forEachClaim(text, by_state, [&](const std::smatch& m) {
    EXPECT_EQ(oracle::longestPrefix(pattern, pattern.substr(0, num(m[1])) + fromUtf8(m[2].str()),
                                    trace.m()),
              num(m[3]));
  });
  forEachClaim(text, last, [&](const std::smatch& m) {
    EXPECT_EQ(oracle::lastPlace(pattern, fromUtf8(m[1].str())[0]) + base, num(m[2]));
  });
  forEachClaim(text, jump, [&](const std::smatch& m) {
    const Index second = (m[5].matched ? 1 : 0) + num(m[6]);
    EXPECT_EQ(num(m[1]) + num(m[2]) - std::min(num(m[3]) - (m[4].matched ? 1 : 0), second),
              num(m[7]));
  });
}

void checkHeadline(const Trace& trace, const Frame& frame) {
  const Step& step = frame.step;
  const auto says = [&](const std::string& part) {
    return frame.headline.find(part) != std::string::npos;
  };
  const int base = trace.input().base;
  if (step.event == Event::Compare) {
    EXPECT_TRUE(frame.headline.starts_with("P[" + number(step.j + base) + "]"));
    EXPECT_TRUE(says(std::string(step.equal ? "equals " : "differs from ") +
                     (step.phase == Phase::Search ? "T[" : "P[") + number(step.i + base) + "]"));
  } else if (step.event == Event::Shift || step.event == Event::Match ||
             step.event == Event::Spurious) {
    EXPECT_TRUE(says("shift " + number(step.reported())));
  } else if (step.event == Event::Write) {
    EXPECT_TRUE(says(step.table->nameOf(step.entry)) &&
                says(step.table->textAt(step.entry, step.index)));
  } else if (step.event == Event::Hash || step.event == Event::HashTest ||
             step.event == Event::Length) {
    EXPECT_TRUE(says(number(step.value)));
  }
}

TEST_P(Explanations, AgreeWithTheirSteps) {
  int claims = 0;
  forRandomTraces(50, [&](const Trace& trace) {
    const auto code = pseudocode(trace.input());
    for (Index k = 0; k < trace.size(); ++k) {
      const Frame frame = trace.frame(k);
      const std::string text = ascii(frame.explanation());
      SCOPED_TRACE(text);
      ASSERT_FALSE(frame.headline.empty() || frame.reason.empty() || frame.variables.empty());
      EXPECT_EQ((text + frame.working).find_first_of("{}^"), std::string::npos);
      EXPECT_EQ(code.at(frame.step.line - 1).phase, frame.step.phase);
      checkHeadline(trace, frame);
      claims += checkSymbolsAndSums(trace, text);
      checkTableClaims(trace, text);
    }
  });
  EXPECT_GT(claims, 100);
}

TEST_P(Explanations, PointAtALineThatDoesTheThing) {
  forRandomTraces(30, [](const Trace& trace) {
    const auto code = pseudocode(trace.input());
    for (const Step& step : oracle::stepsOf(trace)) {
      const std::string& line = code.at(step.line - 1).text;
      EXPECT_EQ(line.find('{'), std::string::npos);
      if (step.event == Event::Match) EXPECT_NE(line.find("report"), std::string::npos) << line;
      if (step.event == Event::Compare) EXPECT_NE(line.find('P'), std::string::npos) << line;
    }
  });
}

TEST_P(Explanations, MarkOnlyTruePairsAndStayInTheirRoom) {
  forRandomTraces(80, [](const Trace& trace) {
    const Room& room = trace.algorithm().room;
    for (Index k = 0; k < trace.size(); ++k) {
      const Frame frame = trace.frame(k);
      EXPECT_LE(std::ssize(frame.ghosts), room.ghosts);
      EXPECT_LE(std::ssize(frame.below) + 2 * std::ssize(frame.ghosts),
                room.brackets_below + 2 * room.ghosts);
      for (Index j = 0; frame.lower && j < frame.lower->symbols.size(); ++j) {
        const Tone tone = toneAt(frame.pairs, j);
        if (tone == Tone::Plain) continue;
        const bool equal =
            frame.upper.symbols.view().at(frame.shift + j) == frame.lower->symbols.view()[j];
        EXPECT_EQ(equal, tone != Tone::Differ) << frame.explanation();
      }
    }
  });
}

TEST(Formulas, TheLectureRollIsShownWithItsNumbers) {
  const Trace trace(Problem{"rabin-karp", U"2359023141526739921", U"31415"});
  const Frame frame =
      trace.frame(trace.firstWhere([](const Step& step) { return step.counters.spurious > 0; }));
  EXPECT_EQ(frame.reason, "67399 mod 13 = 7 = 31415 mod 13, but T[13] = 6 differs from P[1] = 3.");
  auto lines = frame.formula.value_or(Formula{}).lines;
  ASSERT_EQ(lines.size(), 3);
  std::erase(lines[1], ' ');
  EXPECT_EQ(lines[1], "=(10·(11−2·3)+9)mod13");
  EXPECT_EQ(lines[2], "  = 59 mod 13 = 7");
}

TEST(Tracks, ShowWhatTheDefinitionsGive) {
  const Symbols text = U"abababacabaababaca";
  const Symbols pattern = U"ababaca";
  const auto cell = [&](const char* id, Index row, Index column) {
    const Trace trace(Problem{id, text, pattern});
    const Track track = trace.frame(trace.size()).tracks.at(row);
    if (column > 0) track.cell(column - 1);
    return track.cell(column).text;
  };
  for (Index i = 0; i < std::ssize(text); ++i) {
    const Symbols read = text.substr(0, i + 1);
    EXPECT_EQ(cell("automaton", 0, i), number(oracle::longestPrefix(pattern, read, 7)));
    EXPECT_EQ(cell("shift-or", 2, i), read.ends_with(U"aba") ? "0" : "1");
    if (i + 7 > std::ssize(text)) continue;
    EXPECT_EQ(cell("rabin-karp", 1, i), number(oracle::hash(text.substr(i, 7), 0, 256, 13)));
    EXPECT_EQ(cell("z", 0, i), number(oracle::commonPrefix(pattern, text.substr(i))));
  }
}

}  // namespace
}  // namespace shiftscope
