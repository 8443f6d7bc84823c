#include "window/panels/form_menus.hpp"

#include <algorithm>

#include "files/built_in/examples.hpp"
#include "state/actions/course_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "state/commands/commands.hpp"
#include "window/panels/header.hpp"

namespace shiftscope {
namespace {

constexpr double kAlgorithmColumn = 400;
constexpr double kLabel = 106;

void algorithmItem(Ui& ui, std::string_view id, const CoursePointer& course, double width,
                   bool sourced) {
  const Wording wording = wordingOf({.algorithm = std::string(id), .options = {.course = course}});
  if (ui.item(wording.title, width,
              {.note = sourced && !ui.narrow() ? std::string_view(wording.course) : "",
               .current = id == ui.bench.problem().algorithm}))
    chooseAlgorithm(ui.bench, id);
  ui.tip(wording.idea);
}

/// A family's algorithms but those that `lead` the menu.
std::vector<std::string_view> restOf(std::string_view family,
                                     std::span<const std::string_view> lead) {
  std::vector<std::string_view> ids;
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.family == family && std::ranges::count(lead, algorithm.id) == 0)
      ids.push_back(algorithm.id);
  }
  return ids;
}

void drawChoice(Ui& ui, const Choice& choice) {
  const std::string now = chosen(ui.bench.problem(), choice.name);
  const std::string id(choice.name);
  if (choice.kind == Choice::Kind::Word) {
    std::vector<std::string_view> labels;
    labels.reserve(choice.values.size());
    for (const Choice::Value& value : choice.values) labels.push_back(value.label);
    ui.caption(choice.title, kLabel);
    const auto current =
        std::ranges::find(choice.values, now, &Choice::Value::id) - choice.values.begin();
    if (const auto picked = ui.choice(id.c_str(), labels, current))
      setChoice(ui.bench, choice, choice.values[*picked].id);
    ui.tip(std::string(choice.help));
  } else if (choice.kind == Choice::Kind::Flag) {
    if (ui.checkbox(choice.title, now == kOn)) setChoice(ui.bench, choice, now == kOn ? kOff : kOn);
    ui.tip(std::ranges::count(commands(), id, &Command::id) > 0 ? tipOf(id)
                                                                : std::string(choice.help));
  } else {
    // The number itself has a field in the toolbar.
    for (const Choice::Value& word : choice.values) {
      if (ui.checkbox(word.label, now == word.id))
        setChoice(ui.bench, choice, now == word.id ? choice.usual : word.id);
    }
  }
}

}  // namespace

void drawAlgorithmMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::AlgorithmMenu, anchor)) return;
  const CoursePointer course = courseInUse(ui.bench);
  std::vector<std::string_view> lead{"naive", "rabin-karp", "kmp", "boyer-moore"};
  if (course) {
    lead.clear();
    for (const Form& form : course->forms) lead.push_back(form.algorithm);
  }
  ImGui::BeginGroup();
  ui.heading(course ? std::string_view(course->title) : "Start here");
  for (const std::string_view id : lead) algorithmItem(ui, id, course, kAlgorithmColumn, !course);
  std::vector<std::string_view> families;
  for (const Algorithm& algorithm : algorithms()) {
    if (std::ranges::count(families, algorithm.family) == 0) families.push_back(algorithm.family);
  }
  // Where there is room for two columns, the second begins half way.
  Index left = ui.compact ? std::ssize(algorithms()) : std::ssize(algorithms()) / 2;
  left -= std::ssize(lead);
  for (const std::string_view family : families) {
    const std::vector<std::string_view> ids = restOf(family, lead);
    if (ids.empty()) continue;
    if (left <= 0) {
      ImGui::EndGroup();
      ui.sameLine(24);
      ImGui::BeginGroup();
      ui.focus.columns = 2;
      left = std::ssize(algorithms());
    }
    ui.heading(family);
    for (const std::string_view id : ids) algorithmItem(ui, id, nullptr, kAlgorithmColumn, true);
    left -= std::ssize(ids);
  }
  ImGui::EndGroup();
  ImGui::EndPopup();
}

void drawCourseMenu(Ui& ui, const Rect& anchor) {
  constexpr double kWidth = 300;
  if (!ui.beginMenu(Request::CourseMenu, anchor)) return;
  const CoursePointer current = courseInUse(ui.bench);
  if (ui.item("No course", kWidth, {.current = !current})) chooseCourse(ui.bench, nullptr);
  ui.tip("Each algorithm in the form of its own source");
  for (const CoursePointer& course : courses()) {
    if (ui.item(course->title, kWidth, {.current = course == current}))
      chooseCourse(ui.bench, course);
    std::string forms;
    for (const Form& form : course->forms)
      forms += (forms.empty() ? "" : ", ") +
               wordingOf({.algorithm = form.algorithm, .options = {.course = course}}).title;
    ui.tip(forms);
  }
  ImGui::Separator();
  if (ui.item("Its worked example", kWidth, {.enabled = current != nullptr}))
    chooseExample(ui.bench, exampleOf(*current).id);
  ui.commandItem("identify", kWidth);
  ui.paragraph(kCourseDisclaimer, kWidth, ui.palette().muted);
  ImGui::EndPopup();
}

void drawOptionsMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::OptionsMenu, anchor)) return;
  Workbench& bench = ui.bench;
  for (const Choice* choice : choices()) {
    // Compare runs other algorithms, which may use it.
    if (uses(bench.problem(), *choice) || !given(bench.problem().options, *choice).empty())
      drawChoice(ui, *choice);
  }
  ui.caption("Alphabet", kLabel);
  drawProblemField(ui, "alphabet", Field::Alphabet, Request::None, ui.fit(270));
  const auto& why = bench.refusal();
  if (why && why->field != Field::Pattern) {
    ui.paragraph(why->message, 376, ui.palette().differ.words);
  } else {
    ui.paragraph(
        "Optional: all the symbols, in order. Tables get an entry for each, and Rabin–Karp numbers "
        "them from 0.",
        376, ui.palette().muted);
  }
  ImGui::EndPopup();
}

std::string optionsLabel(const Problem& problem) {
  // Numbers are on show in the toolbar.
  const Index set =
      (problem.options.alphabet.empty() ? 0 : 1) +
      std::ranges::count_if(choices(), [&](const Choice* choice) {
        return choice->kind != Choice::Kind::Number && !given(problem.options, *choice).empty();
      });
  return set == 0 ? "Options" : "Options (" + number(set) + ")";
}

}  // namespace shiftscope
