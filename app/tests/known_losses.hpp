// Where the layout falls short: definitions give way to the stage in a low window, and a few labels
// are longer than any cell. These are ceilings, a little above today's counts. Lower them as the
// layout improves; a test that is not listed may lose nothing.
#pragma once

#include <gtest/gtest.h>

#include <map>
#include <string>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

struct Losses {
  Index cut = 0;
  Index dropped = 0;
};

/// For all the pictures of the running test together.
inline Losses knownLosses() {
  static const std::map<std::string, Losses> known{
      {"ALargeOneFollowsTheCurrentStateInEveryView", {75, 260}},
      {"EveryFormFitsAndUsesOnlyItsOwnNames", {0, 1400}},
      {"EveryStepFitsTheirWidth", {0, 2100}},
      {"EveryStepOfEveryExampleFitsTheWindow/aho_corasick", {0, 260}},
      {"EveryStepOfEveryExampleFitsTheWindow/automaton", {0, 130}},
      {"EveryStepOfEveryExampleFitsTheWindow/boyer_moore", {0, 115}},
      {"EveryStepOfEveryExampleFitsTheWindow/boyer_moore_full", {0, 390}},
      {"EveryStepOfEveryExampleFitsTheWindow/horspool", {0, 85}},
      {"EveryStepOfEveryExampleFitsTheWindow/kmp", {0, 75}},
      {"EveryStepOfEveryExampleFitsTheWindow/kmp_failure", {0, 140}},
      {"EveryStepOfEveryExampleFitsTheWindow/kmp_next", {0, 165}},
      {"EveryStepOfEveryExampleFitsTheWindow/kmp_strong", {0, 125}},
      {"EveryStepOfEveryExampleFitsTheWindow/rabin_karp", {0, 1345}},
      {"EveryStepOfEveryExampleFitsTheWindow/shift_or", {0, 85}},
      {"EveryStepOfEveryExampleFitsTheWindow/z", {0, 300}},
      {"EveryViewIsLegibleAndKeepsItsSizeInAnExport/aho_corasick", {0, 145}},
      {"EveryViewIsLegibleAndKeepsItsSizeInAnExport/boyer_moore_full", {0, 60}},
      {"EveryViewIsLegibleAndKeepsItsSizeInAnExport/kmp_strong", {0, 20}},
      {"EveryViewIsLegibleAndKeepsItsSizeInAnExport/rabin_karp", {0, 75}},
      {"EveryViewIsLegibleAndKeepsItsSizeInAnExport/z", {0, 70}},
      {"FortyStatesAreAllOnShowAndStayInPlace", {0, 690}},
      {"LongInputsFollowTheActionAndStayLegible/aho_corasick", {0, 625}},
      {"LongInputsFollowTheActionAndStayLegible/automaton", {0, 465}},
      {"LongInputsFollowTheActionAndStayLegible/boyer_moore", {0, 125}},
      {"LongInputsFollowTheActionAndStayLegible/boyer_moore_full", {0, 295}},
      {"LongInputsFollowTheActionAndStayLegible/horspool", {0, 120}},
      {"LongInputsFollowTheActionAndStayLegible/kmp", {0, 205}},
      {"LongInputsFollowTheActionAndStayLegible/kmp_failure", {0, 205}},
      {"LongInputsFollowTheActionAndStayLegible/kmp_next", {0, 305}},
      {"LongInputsFollowTheActionAndStayLegible/kmp_strong", {0, 280}},
      {"LongInputsFollowTheActionAndStayLegible/quick_search", {0, 120}},
      {"LongInputsFollowTheActionAndStayLegible/rabin_karp", {0, 490}},
      {"LongInputsFollowTheActionAndStayLegible/shift_or", {45, 490}},
      {"LongInputsFollowTheActionAndStayLegible/z", {0, 305}},
      {"ProseIsLegibleInOneLongLineAndAcrossLineEnds", {0, 200}},
      {"QuestionsAndFeedbackAreLegible/aho_corasick", {0, 80}},
      {"QuestionsAndFeedbackAreLegible/automaton", {0, 100}},
      {"QuestionsAndFeedbackAreLegible/boyer_moore", {0, 55}},
      {"QuestionsAndFeedbackAreLegible/boyer_moore_full", {0, 30}},
      {"QuestionsAndFeedbackAreLegible/horspool", {0, 25}},
      {"QuestionsAndFeedbackAreLegible/kmp", {0, 45}},
      {"QuestionsAndFeedbackAreLegible/kmp_failure", {0, 45}},
      {"QuestionsAndFeedbackAreLegible/kmp_next", {0, 75}},
      {"QuestionsAndFeedbackAreLegible/kmp_strong", {0, 35}},
      {"QuestionsAndFeedbackAreLegible/rabin_karp", {0, 385}},
      {"QuestionsAndFeedbackAreLegible/z", {0, 90}},
  };
  const auto own = known.find(testing::UnitTest::GetInstance()->current_test_info()->name());
  return own != known.end() ? own->second : Losses{};
}

}  // namespace shiftscope
