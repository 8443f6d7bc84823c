// How much a picture says, in what type, and where its parts go.
#include <regex>

#include "every_algorithm.hpp"
#include "scene_checks.hpp"
#include "state/practice/quiz.hpp"
#include "support.hpp"
#include "views/step_layout.hpp"
#include "views/views.hpp"

namespace shiftscope {
namespace {

/// What a window of 1280 × 720 leaves for the picture.
const Look kLaptop{.width = 1'256, .height = 552, .live = true};

Rect firstCell(const Scene& scene) {
  for (const Shape& shape : scene.shapes) {
    if (const auto* box = std::get_if<Box>(&shape); box != nullptr && box->part == Part::Upper)
      return box->rect;
  }
  return {};
}

TEST(Calm, TheMedianPictureHasAtMost90WordsAndNoneHasTypeUnder13) {
  static const std::regex word("[A-Za-z]{2,}");
  std::vector<Index> counts;
  for (const Example& example : examples()) {
    const Study shown = study(View::Full, Trace(example.exhibit.problem));
    for (Index step = 0; step < shown.length(); step += 3) {
      const Scene scene = layOut(shown, step, kLaptop);
      const std::string words = wordsOf(scene);
      counts.push_back(std::distance(std::sregex_iterator(words.begin(), words.end(), word), {}));
      for (const Label& label : labelsOf(scene))
        ASSERT_GE(label.font.size, 13) << example.id << ", step " << step << ": " << label.text;
    }
  }
  std::ranges::sort(counts);
  EXPECT_LE(counts[counts.size() / 2], 90);
}

TEST(Calm, NothingJumpsBetweenStepsAndALargerWindowShowsLarger) {
  for (const Example& example : examples()) {
    const Study shown = study(View::Full, Trace(example.exhibit.problem));
    const Scene last = layOut(shown, shown.length() - 1, kLaptop);
    const Rect cell = firstCell(last);
    if (cell.w == 0) continue;
    for (Index step = 0; step < shown.length(); step += 7) {
      const Scene scene = layOut(shown, step, kLaptop);
      if (firstCell(scene).w > 0) ASSERT_EQ(firstCell(scene).y, cell.y) << example.id;
      ASSERT_EQ(scene.essential, last.essential) << example.id << ", step " << step;
      if (firstCell(scene).w > 0 && step >= shown.trace.searchStart())
        ASSERT_EQ(firstCell(scene), cell) << example.id << ", step " << step;
    }
    const Scene large = layOut(shown, shown.length() - 1, {.width = 1'900, .height = 900});
    EXPECT_GT(firstCell(large).h, cell.h) << example.id;
  }
}

TEST(Calm, DefinitionsOpenFromTheirTermsAndAlignmentsFromAButton) {
  const Study shown = study(View::Full, traceOf("kmp-ababaca"));
  const Scene scene = layOut(shown, 38, kLaptop);
  EXPECT_THAT(wordsOf(scene), Not(HasSubstr("longest border")));
  EXPECT_THAT(wordsOf(scene), Not(HasSubstr("Alignments")));
  const auto term = std::ranges::find(scene.hotspots, Action::Define, &Hotspot::action);
  ASSERT_NE(term, scene.hotspots.end());
  EXPECT_THAT(term->tip, HasSubstr("longest border"));

  Look open = kLaptop;
  open.alignments = true;
  const Scene panel =
      layOut(study(View::Full, Trace({"naive", Symbols(40, U'a'), U"b"})), kMaxSteps, open);
  EXPECT_THAT(wordsOf(panel), HasSubstr("40 of 40"));
  EXPECT_EQ(std::ranges::count(panel.hotspots, Action::AlignmentsBar, &Hotspot::action), 1);
  EXPECT_EQ(flawOf(panel), "");
}

TEST(Calm, ManyRuledOutMovesAreFolded) {
  const Trace trace({"horspool", Symbols(40, U'z'), U"abcdefghijklmnop"});
  const Index step = trace.firstWhere([](const Step& s) { return s.counters.lookups > 0; });
  const Scene scene = layOut(study(View::Full, trace), step, kLaptop);
  const Index drawn = std::ranges::count_if(
      labelsOf(scene), [](const Label& label) { return label.text.ends_with("≠ z"); });
  EXPECT_GE(drawn, 1);
  EXPECT_THAT(wordsOf(scene), HasSubstr("moves " + number(drawn + 1) + "–15 clash"));
}

TEST(Calm, StatesWithLongNumbersStayLegible) {
  Problem problem{"aho-corasick", U"abc", U'a' + Symbols(44, U'x')};
  for (char32_t first = U'b'; first <= U'z'; ++first)
    problem.more_patterns.push_back(first + Symbols(44, U'x'));
  const Trace trace(problem);
  const Index step = trace.firstWhere([](const Step& s) { return s.phase == Phase::Search; }) - 2;
  const Scene scene = layOut(study(View::Full, trace), step, kLaptop);
  EXPECT_THAT(wordsOf(scene), HasSubstr("1170"));
  EXPECT_EQ(flawOf(scene), "");
  for (const Label& label : labelsOf(scene)) EXPECT_GE(label.font.size, 13) << label.text;
}

TEST(StepLayout, SharesSpareHeightAndCentresTheRest) {
  StepSizes sizes{
      .room = {1'200, 500}, .stage = {100, 400}, .words = {60, 60}, .blocks = {100, 200}};
  const StepRegions low = placeStep(sizes);
  EXPECT_EQ(low.height, 500);
  EXPECT_NEAR(low.stage.h - 100, 3 * (low.blocks.h - 100), 3);
  EXPECT_LE(low.stage.bottom(), low.words.y);
  EXPECT_LE(low.words.bottom(), low.blocks.y);
  EXPECT_LT(low.card.right(), low.side.x);

  sizes.room.y = 1'400;
  const StepRegions tall = placeStep(sizes);
  EXPECT_EQ(tall.stage.h, 400);
  EXPECT_NEAR(tall.stage.y, 1'400 - tall.blocks.bottom(), 1);

  sizes.room = {360, 200};
  const StepRegions phone = placeStep(sizes);
  EXPECT_EQ(phone.stage.h, 100);
  EXPECT_GT(phone.side.y, phone.blocks.bottom());
  EXPECT_EQ(phone.height, phone.side.bottom());
}

TEST(Phones, EveryTabIsLaidOutForTheirWidth) {
  for (const auto& [view, example] : {std::pair{View::Totals, "kmp-ababaca"},
                                      {View::Race, "kmp-ababaca"},
                                      {View::Growth, "kmp-ababaca"},
                                      {View::Linear, "kmp-ababaca"},
                                      {View::HashLab, "rk-31415"}}) {
    const Study shown = study(view, traceOf(example));
    const Scene scene = layOut(shown, shown.length() / 2, {.width = 366, .height = 560});
    EXPECT_EQ(scene.width, 366);
    EXPECT_EQ(flawOf(scene), "") << infoOf(view).id;
    for (const Label& label : labelsOf(scene))
      EXPECT_GE(label.font.size, 11) << infoOf(view).id << ": " << label.text;
  }
}

TEST(Phones, WhyLinearLeadsWithItsChart) {
  const Study shown = study(View::Linear, traceOf("kmp-ababaca"));
  const Look phone{.width = 366, .height = 380};
  const Scene scene = layOut(shown, shown.length() / 2, phone);
  const std::vector<Label> labels = labelsOf(scene);
  const auto axis = std::ranges::find(labels, "step", &Label::text);
  ASSERT_NE(axis, labels.end());
  EXPECT_LE(axis->rect.bottom(), scene.essential);
  // More would have the window shrink the type.
  EXPECT_LE(scene.essential, phone.height);
}

TEST(WhyLinear, PlotsTheVariableThatTheCodeShows) {
  for (const char* id : {"kmp", "kmp-failure", "kmp-next", "kmp-strong"}) {
    for (const int base : {0, 1}) {
      const Trace trace({id, U"acabaabaabcacaabc", U"abaabcac", {.index_base = base}});
      const std::string_view name = trace.algorithm().potential.value().search;
      for (const Level& level : levels(trace, trace.searchStart(), trace.last().index)) {
        const Frame frame = trace.frame(level.step);
        if (frame.step.event != Event::Lookup) continue;
        EXPECT_EQ(level.variable, std::ranges::find(frame.variables, name, &Variable::name)->whole)
            << id << ", step " << level.step;
      }
    }
  }
}

TEST(Quiz, CountsAWrongEntryThatIsStillOpen) {
  Quiz quiz(traceOf("kmp-ababaca"), Drill::Table);
  quiz.setTyped("0 0 1 2 2 0 1");
  quiz.submit();
  EXPECT_EQ(quiz.right(), 6);
  EXPECT_EQ(quiz.tried(), 7);
}

}  // namespace
}  // namespace shiftscope
