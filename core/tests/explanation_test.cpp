// Reads every explanation back and checks what it claims against the input and the definitions.
#include <regex>
#include <set>

#include "claims.hpp"
#include "every_algorithm.hpp"
#include "shiftscope/hashing.hpp"

namespace shiftscope {
namespace {

FOR_EVERY_ALGORITHM(Explanations);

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

void checkHeadline(const Trace& trace, const Frame& frame) {
  const Step& step = frame.step;
  const auto says = [&](const std::string& part) {
    return frame.headline.find(part) != std::string::npos;
  };
  const int base = trace.input().base;
  if (step.event == Event::Compare && frame.upper.label == "S") {
    EXPECT_TRUE(frame.headline.starts_with("S[" + number(step.j + base) + "]"));
    EXPECT_TRUE(says(" S[" + number(step.i + frame.text_start + base) + "]"));
  } else if (step.event == Event::Compare && frame.lattice) {
    EXPECT_TRUE(says("D[" + number(step.j + 1) + "][" + number(step.i + 1) +
                     "] = " + number(step.value) + ","));
  } else if (step.event == Event::Compare && frame.rows) {
    const bool searching = step.phase == Phase::Search;
    EXPECT_TRUE(says((searching ? "P[" : "T[") + number(step.j + base) + "]"));
    EXPECT_TRUE(says(step.equal ? "equals " : "differs from "));
    EXPECT_EQ(step.equal,
              frame.upper.symbols.view()[step.i] ==
                  (searching ? trace.problem().pattern : frame.upper.symbols.view())[step.j]);
  } else if (step.event == Event::Compare) {
    EXPECT_TRUE(frame.headline.starts_with("P[" + number(step.j + base) + "]"));
    EXPECT_TRUE(says(std::string(step.equal ? "equals " : "differs from ") +
                     (step.phase == Phase::Search ? "T[" : "P[") + number(step.i + base) + "]"));
  } else if (step.event == Event::Shift || step.event == Event::Match ||
             step.event == Event::Spurious) {
    EXPECT_TRUE(says("shift " + number(step.reported())));
  } else if (step.event == Event::Write) {
    EXPECT_TRUE(says(step.table->quotedNameOf(step.entry)) &&
                says(step.table->textAt(step.entry, step.index)));
  } else if (step.event == Event::Hash || step.event == Event::HashTest ||
             step.event == Event::Length) {
    EXPECT_TRUE(says(number(step.value)));
  }
}

TEST_P(Explanations, AgreeWithTheirSteps) {
  int claims = 0;
  oracle::Claims about_tables;
  std::set<std::string> tables;
  forRandomTraces(
      std::max(66, 3 * static_cast<int>(oracle::variantsOf(GetParam()).size())),
      [&](const Trace& trace) {
        for (const Table* table : trace.tables()) {
          const std::string notation = oracle::ascii(table->info().notation);
          if (table->info().shape != TableShape::BitsBySymbol)
            tables.insert(notation.substr(0, notation.find_first_of("[(")));
        }
        const auto code = pseudocode(trace.input());
        for (Index k = 0; k < trace.size(); ++k) {
          const Frame frame = trace.frame(k);
          const std::string text = oracle::ascii(frame.explanation());
          SCOPED_TRACE(text);
          ASSERT_FALSE(frame.headline.empty() || frame.reason.empty() || frame.variables.empty());
          EXPECT_EQ((text + frame.working).find_first_of("{}^"), std::string::npos);
          EXPECT_EQ(code.at(frame.step.line - 1).phase, frame.step.phase);
          checkHeadline(trace, frame);
          claims += checkSymbolsAndSums(trace, text);
          oracle::checkTableClaims(trace.problem(), text, about_tables);
          ASSERT_EQ(about_tables.untrue, std::vector<std::string>{});
        }
      });
  if (isExact(findAlgorithm(GetParam()))) EXPECT_GT(claims, 100);
  for (const std::string& name : tables) EXPECT_GT(about_tables.counts[name], 2) << name;
  if (GetParam() == "boyer-moore") EXPECT_GT(about_tables.counts["min"], 10);
}

TEST(TableClaims, AreCountedAndTheUntrueOnesFound) {
  const auto expect = [](const Problem& problem, const std::string& start, int value) {
    oracle::Claims claims;
    const std::string wrong = start + number(value + 1);
    oracle::checkTableClaims(problem, "So " + start + number(value) + ", not " + wrong + ".",
                             claims);
    ASSERT_EQ(claims.counts.size(), 1) << start;
    EXPECT_EQ(claims.counts.begin()->second, 2);
    EXPECT_EQ(claims.untrue, std::vector{oracle::ascii(wrong)});
  };
  const auto from_zero = [](const char* id, const Symbols& pattern) {
    return Problem{id, U"", pattern, {.index_base = 0}};
  };
  expect(from_zero("kmp", U"ababaca"), "π[4] = ", 3);
  expect(from_zero("kmp-failure", U"abacab"), "F(5) = ", 2);
  expect(from_zero("kmp-next", U"abab"), "next[3] = ", 1);
  expect(from_zero("z", U"aabaa"), "z[3] = ", 2);
  expect(from_zero("automaton", U"ababaca"), "δ(5, b) = ", 4);
  expect(from_zero("boyer-moore", U"abacab"), "Last(c) = ", 3);
  expect(from_zero("boyer-moore", U"abacab"), "i = 5 + 6 − min(5, 1 + 4) = ", 6);
  expect(from_zero("boyer-moore-full", U"abcab"), "good[2] = ", 3);
  expect(from_zero("horspool", U"abcab"), "shift[b] = ", 3);
  expect(from_zero("quick-search", U"abcab"), "shift[d] = ", 6);
  expect(from_zero("aho-corasick", U"abab"), "fail[4] = ", 2);
  expect(oracle::inVariant(from_zero("boyer-moore-full", U"abcbab"),
                           oracle::variantsOf("boyer-moore-full").back()),
         "d2(2) = ", 4);
}

TEST_P(Explanations, PointAtALineThatDoesTheThing) {
  forRandomTraces(30, [](const Trace& trace) {
    const auto code = pseudocode(trace.input());
    for (const Step& step : oracle::stepsOf(trace)) {
      const std::string& line = code.at(step.line - 1).text;
      EXPECT_EQ(line.find('{'), std::string::npos);
      if (step.event == Event::Match) EXPECT_NE(line.find("report"), std::string::npos) << line;
      if (step.event == Event::Compare && isExact(trace.algorithm()))
        EXPECT_NE(line.find_first_of(isIndex(trace.algorithm()) ? "PT" : "PS"), std::string::npos)
            << line;
    }
  });
}

TEST_P(Explanations, MarkOnlyTruePairsAndStayInTheirRoom) {
  forRandomTraces(80, [](const Trace& trace) {
    const Room& room = trace.algorithm().room;
    for (Index k = 0; k < trace.size(); ++k) {
      const Frame frame = trace.frame(k);
      EXPECT_LE(std::ranges::count(frame.ghosts, 0, &Ghost::ruled_out), room.ghosts);
      EXPECT_TRUE(frame.below.empty() || frame.ghosts.empty());
      for (Index j = 0; frame.lower && j < frame.lower->symbols.size(); ++j) {
        const Tone tone = toneAt(frame.pairs, j);
        if (tone == Tone::Plain ||
            (frame.imagined && frame.upper.symbols.view().at(frame.shift + j) == U'?'))
          continue;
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
  EXPECT_EQ(frame.reason,
            "67399 mod 13 = 7 = 31415 mod 13, but T[13] = “6” differs from P[1] = “3”.");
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
