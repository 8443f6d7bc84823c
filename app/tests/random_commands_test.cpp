#include "bench.hpp"
#include "shiftscope/random.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/lesson_actions.hpp"
#include "state/actions/navigation_actions.hpp"

namespace shiftscope {
namespace {

class RandomUser : public Bench {
 protected:
  void run(const Command& command) {
    const bool typing =
        command.group == "Input" || command.group == "Break it" || command.group == "Rabin–Karp";
    const std::set<std::string_view> edits{
        "undo",          "redo",      "add-problem", "remove-problem", "problem-earlier",
        "problem-later", "open-here", "stop-here",   "by-shifts",      "keep-trial",
        "save",          "save-as"};
    may_edit = edits.contains(command.id) || (typing && mayEditProblem());
    runCommand(bench, command.id);
  }
  [[nodiscard]] bool mayEditProblem() const { return !bench.presentation.on() && !bench.trial(); }
  void actAtRandom(Random& random);
  void handleFiles(Random& random);
  void expectConsistent();
  /// By the test's own account: a lesson, and not as it was opened or as a file has it.
  [[nodiscard]] bool couldBeLost(const std::vector<Exhibit>& exhibits) const {
    const bool lesson = exhibits.size() > 1 || from_file || hasOwnWords(exhibits.front());
    return lesson && !as_stored.contains(lessonToJson({exhibits}));
  }

  std::set<std::string> as_stored;
  bool from_file = false;
  bool may_edit = false;
  bool gave_up = false;
};

void RandomUser::handleFiles(Random& random) {
  const std::string path = folder / (number(random.below(3)) + ".shiftscope");
  chosen = random.below(5) == 0 ? std::nullopt : std::optional(path);
  if (const auto& prompt = bench.prompt()) {
    const auto which = static_cast<std::size_t>(random.below(std::ssize(prompt->answers)));
    gave_up = prompt->answers[which].label == "Don't save";
    may_edit = !bench.editor().isLesson() || prompt->answers[which].label == "Add";
    return bench.answer(which);
  }
  switch (random.below(6)) {
    case 0: return openFile(bench, path);
    case 1: return writeFile(path, lessonToJson({{examples()[random.below(9)].exhibit}}));
    case 2: return run(findCommand(std::array{"new", "quit", "save", "open"}[random.below(4)]));
    default:
      may_edit = true;
      setWords(bench, random.below(2) == 0 ? &Exhibit::title : &Exhibit::notes,
               number(random.below(999)));
  }
}

void RandomUser::actAtRandom(Random& random) {
  const auto any = [&](const auto& all) -> const auto& {
    return all[random.below(std::ssize(all))];
  };
  const std::array<SymbolView, 4> alphabets{U"ab", U"0123", U"aB ž😀\u200B", U"ab"};
  const Index kind = random.below(20);
  if (kind == 0) {
    bench.show(any(views()).view);
  } else if (kind < 10) {
    const Command& command = any(commands());
    if (!command.id.ends_with("-picture") || random.below(10) == 0) run(command);
  } else if (kind < 12) {
    const Field field = any(std::array{Field::Text, Field::Text, Field::Pattern, Field::Pattern,
                                       Field::Alphabet, Field::Modulus, Field::Radix});
    may_edit = mayEditProblem();
    typeInto(bench, field,
             toUtf8(random.symbols(any(alphabets), random.below(field == Field::Text ? 70 : 5))));
  } else if (kind == 12) {
    may_edit = mayEditProblem();
    chooseAlgorithm(bench, any(algorithms()).id);
  } else if (kind == 13) {
    may_edit =
        !bench.presentation.on() && (bench.editor().unsaved() || !bench.editor().isLesson() ||
                                     !hasOwnWords(bench.editor().now().prepared()));
    chooseExample(bench, any(examples()).id);
  } else if (kind == 14) {
    toggleCompared(bench, any(algorithms()).id);
  } else if (kind == 15) {
    bench.seek(random.between(-5, 120));
  } else if (kind == 16) {
    bench.viewport.resize(real(random.between(400, 2'000)), real(random.between(200, 1'000)));
    bench.advance(real(random.below(30)) / 10);
  } else if (Quiz* quiz = bench.quiz(); quiz != nullptr && kind < 19) {
    quiz->type(any(SymbolView(U"0123 -ms")));
    quiz->submit();
  } else if (const auto scene = bench.picture(); scene && !scene->hotspots.empty()) {
    const Hotspot& spot = any(scene->hotspots);
    may_edit = spot.action == Action::PickModulus && !bench.presentation.on();
    activate(bench, spot, real(random.below(11)) / 10);
  }
}

void RandomUser::expectConsistent() {
  const Study* shown = bench.shown();
  ASSERT_TRUE(shown != nullptr || bench.refusal());
  const Lesson& lesson = bench.lesson();
  ASSERT_EQ(lessonFromJson(lessonToJson(lesson), "saved").exhibits.size(), lesson.exhibits.size());
  if (bench.notices.current() && bench.notices.current()->error) {
    // Users get sentences; the standard library's own errors have no full stop.
    ASSERT_TRUE(notice().ends_with('.')) << notice();
  }
  const std::optional<Scene> scene = bench.picture();
  if (shown == nullptr) return;
  ASSERT_TRUE(scene);
  ASSERT_EQ(shown->trace.algorithm().id, bench.problem().algorithm);
  ASSERT_TRUE(shown->trace.problem().text == bench.problem().text);
  ASSERT_TRUE(shown->trace.problem().pattern == bench.problem().pattern);
  ASSERT_EQ(shown->view, bench.exhibit().view);
  ASSERT_EQ(positionOf(bench.snapshot(), *shown), bench.playback.position());
  ASSERT_EQ(bench.quiz() != nullptr, bench.exhibit().drill != Drill::None);
}

TEST_F(RandomUser, KeepsTheStateConsistentAndIsAskedBeforeAnEditGoes) {
  Random random(8);
  std::set<View> visited;
  std::set<std::string> questions;
  for (int move = 0; move < 8'000 && !HasFailure(); ++move) {
    SCOPED_TRACE(move);
    const std::vector<Exhibit> before = bench.lesson().exhibits;
    const Index openings = bench.openings();
    may_edit = gave_up = false;
    bench.prompt() || random.below(12) == 0 ? handleFiles(random) : actAtRandom(random);
    finishWork(bench);
    questions.insert(asked());
    if (chosen && notice().starts_with("Saved " + *chosen)) from_file = true;
    for (const std::string& name : folder.names()) {
      if (endingOf(name) == ".shiftscope")
        as_stored.insert(lessonToJson({loadLesson(folder / name).exhibits}));
    }
    if (bench.openings() != openings || bench.requests.quitting()) {
      ASSERT_TRUE(gave_up || !couldBeLost(before));
      as_stored = {lessonToJson({bench.lesson().exhibits})};
      from_file = !bench.editor().file().path.empty();
      bench.requests = {};
    } else if (!may_edit) {
      ASSERT_TRUE(bench.lesson().exhibits == before) << "looking has edited the lesson";
    }
    expectConsistent();
    if (bench.shown() != nullptr) visited.insert(bench.shown()->view);
  }
  EXPECT_EQ(visited.size(), 7);
  EXPECT_THAT(questions,
              testing::IsSupersetOf({"Save this lesson?", "Save the changes to “0.shiftscope”?",
                                     "“0.shiftscope” has changed on disk"}));
}

}  // namespace
}  // namespace shiftscope
