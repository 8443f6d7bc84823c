#include "window/panels/toolbars.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "shiftscope/exercise.hpp"
#include "state/actions/hash_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/navigation_actions.hpp"
#include "state/commands/commands.hpp"
#include "window/panels/code_editing.hpp"
#include "window/panels/header.hpp"

namespace shiftscope {
namespace {

constexpr double kToolbarPitch = kControlHeight + 6;

bool hasTwoRows(const Ui& ui) {
  const Exhibit& exhibit = ui.bench.exhibit();
  return ui.compact && exhibit.drill == Drill::None && !isCompared(exhibit.view) &&
         exhibit.view != View::Break && ui.area.w < 760;
}

Index nearestPrime(Index value) {
  for (Index away = 0;; ++away) {
    if (isPrime(value - away)) return value - away;
    if (isPrime(value + away)) return value + away;
  }
}

void drawHashParameter(Ui& ui, Field field, double slider_width) {
  constexpr double kLargestRadix = 256;
  Workbench& bench = ui.bench;
  const bool modulus = field == Field::Modulus;
  const double most = modulus ? kLargestChartedModulus : kLargestRadix;
  const Index now = parseNumber(fieldText(bench, field)).value_or(2);
  ui.label(ui.narrow() ? modulus ? "q" : "d" : modulus ? "Modulus q" : "Radix d");
  ui.sameLine(4);
  // Squared, d's slider gives the small radixes most of its length.
  const double share = (real(now) - 2) / (most - 2);
  if (const auto dragged =
          ui.slider(modulus ? "q slider" : "d slider",
                    modulus ? share : std::sqrt(std::max(share, 0.0)), slider_width)) {
    Index value = std::llround(2 + (most - 2) * (modulus ? *dragged : *dragged * *dragged));
    if (modulus && bench.primes_only) value = nearestPrime(value);
    if (value != now) setNumber(bench, field, value);
  }
  if (ImGui::IsItemDeactivated()) bench.endGesture();
  ui.tip(tipOf(modulus ? "smaller-q" : "smaller-d") + ", " +
         tipOf(modulus ? "larger-q" : "larger-d"));
  ui.sameLine(4);
  drawProblemField(ui, modulus ? "q" : "d", field,
                   modulus ? Request::ModulusField : Request::RadixField, ui.narrow() ? 56 : 72);
  ui.tip(tipOf(modulus ? "modulus" : "radix"));
}

void drawHashToolbar(Ui& ui, const Rect& area) {
  const bool two_rows = hasTwoRows(ui);
  const double last_row = area.y + (two_rows ? kToolbarPitch : 0);
  const double spare = area.w - (ui.narrow() ? 166 : two_rows ? 310 : 640);
  drawHashParameter(ui, Field::Modulus, spare * 0.62);
  const Point radix{ui.last().right() + 18, area.y};
  two_rows ? ui.moveTo({area.x, last_row}) : ui.sameLine();
  if (ui.checkbox("Primes only", ui.bench.primes_only)) runCommand(ui.bench, "primes");
  ui.tip(tipOf("primes"));
  two_rows ? ui.moveTo(radix) : ui.sameLine(18);
  drawHashParameter(ui, Field::Radix, spare * 0.38);
  ui.moveTo({area.right() - ui.buttonWidth("Plant a spurious hit"), last_row});
  ui.command("plant", "Plant a spurious hit");
}

/// A field for a number that is taken as soon as it is in range.
std::optional<Index> numberField(Ui& ui, const char* id, Index value, Index low, Index high,
                                 double width) {
  const FieldResult result = ui.field(id, number(value), {.width = width});
  ui.tip(fmt::format("From {} to {}", low, grouped(high)));
  const auto typed = parseNumber(result.changed.value_or(""));
  return typed && *typed >= low && *typed <= high ? typed : std::nullopt;
}

void drawGrowthChoices(Ui& ui, const char* id, bool in_one_row) {
  constexpr std::array<std::string_view, 4> kAxes{"n", "m", "Alphabet", "Keywords"};
  constexpr std::array<std::string_view, 4> kFamilies{"Random", "Periodic", "Best", "Worst"};
  const GrowthPlan plan = ui.bench.exhibit().study.growth;
  ImGui::PushID(id);
  ui.caption("Against", in_one_row ? 58 : 70);
  if (const auto axis = ui.choice("axis", kAxes, static_cast<std::size_t>(plan.axis))) {
    ui.bench.changeStudy([&](StudyOptions& o) { o.growth.axis = static_cast<GrowthAxis>(*axis); });
  }
  if (in_one_row) ui.sameLine(14);
  ui.caption("Inputs", in_one_row ? 48 : 70);
  if (const auto family = ui.choice("family", kFamilies, static_cast<std::size_t>(plan.family))) {
    ui.bench.changeStudy(
        [&](StudyOptions& o) { o.growth.family = static_cast<InputFamily>(*family); });
  }
  ImGui::PopID();
}

void drawGrowthSetup(Ui& ui) {
  constexpr std::array<std::string_view, 3> kLabels{"2", "4", "26"};
  constexpr std::array<Index, 3> kSizes{2, 4, 26};
  Workbench& bench = ui.bench;
  const StudyOptions options = bench.exhibit().study;
  drawGrowthChoices(ui, "menu", false);
  ui.label("Symbols", 64);
  ui.sameLine();
  const auto preset = ui.choice("symbols", kLabels,
                                std::ranges::find(kSizes, options.growth.symbols) - kSizes.begin());
  ui.sameLine();
  const auto typed = numberField(ui, "count", options.growth.symbols, 2, kMaxGrowthSymbols, 56);
  if (preset || typed)
    bench.changeStudy([&](StudyOptions& o) {
      o.growth.symbols = preset ? kSizes.at(*preset) : typed.value_or(2);
    });
  ui.label("Seed", 64);
  ui.sameLine();
  if (const auto seed =
          numberField(ui, "seed", static_cast<Index>(options.growth.seed), 0, kLargestSeed, 130)) {
    bench.changeStudy([&](StudyOptions& o) { o.growth.seed = *seed; });
  }
  ui.heading("Step through the largest input of");
  const Study* study = bench.shown();
  const Index size = study != nullptr && study->growth ? study->growth->sizes.back() : 0;
  for (Index k = 0; size > 0 && k < std::ssize(options.algorithms); ++k) {
    if (ui.item(findAlgorithm(options.algorithms[k]).title, 300, {}))
      activate(bench, {{}, Action::LoadSample, size, k}, 0);
  }
}

void drawCompareToolbar(Ui& ui, const Rect& area) {
  constexpr std::array<std::string_view, 3> kLabels{"Side by side", "Totals", "Growth"};
  constexpr std::array kViews{View::Race, View::Totals, View::Growth};
  Workbench& bench = ui.bench;
  if (const auto chosen = ui.choice(
          "view", kLabels, std::ranges::find(kViews, bench.exhibit().view) - kViews.begin()))
    bench.show(kViews.at(*chosen));
  ui.tip(tipOf("next-comparison"));
  const bool growth = bench.exhibit().view == View::Growth;
  if (growth && !ui.compact) {
    ui.sameLine(18);
    drawGrowthChoices(ui, "toolbar", true);
  }
  const char* label = growth || ui.narrow() ? "More" : "Algorithms";
  ui.moveTo({area.right() - ui.buttonWidth(label, true), area.y});
  ui.command("setup", label, {.opens_menu = true});
  if (!ui.beginMenu(Request::SetupMenu, ui.last())) return;
  ImGui::BeginGroup();
  ui.heading("Two to four algorithms");
  for (const Algorithm& algorithm : algorithms()) {
    if (!suits(View::Race, algorithm)) continue;
    const bool checked = std::ranges::count(bench.exhibit().study.algorithms, algorithm.id) > 0;
    if (ui.item(
            wordingOf({.algorithm = std::string(algorithm.id), .options = bench.problem().options})
                .title,
            250, {.checked = checked, .keeps_open = true}))
      toggleCompared(bench, algorithm.id);
  }
  ImGui::EndGroup();
  if (growth) {
    if (!ui.narrow()) ui.sameLine(16);
    ImGui::BeginGroup();
    drawGrowthSetup(ui);
    ImGui::EndGroup();
  }
  ImGui::EndPopup();
}

void drawDrills(Ui& ui) {
  constexpr std::array<std::string_view, 3> kDrills{"Next move", "Whole table", "Break it"};
  Workbench& bench = ui.bench;
  const bool has_table = bench.shown() == nullptr || !bench.shown()->trace.tables().empty();
  std::vector drills{Drill::Predict};
  if (has_table) drills.push_back(Drill::Table);
  if (!bench.problem().edited_code.empty()) drills.push_back(Drill::Break);
  std::vector<std::string_view> labels;
  labels.reserve(drills.size());
  for (const Drill drill : drills)
    labels.push_back(kDrills.at(static_cast<std::size_t>(drill) - 1));
  const std::size_t current = std::ranges::find(drills, bench.exhibit().drill) - drills.begin();
  if (const auto drill = ui.choice("drill", labels, current % drills.size()))
    bench.show(View::Full, drills.at(*drill));
  ui.tip(tipOf("other-drill"));
}

void drawExerciseMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::SetupMenu, anchor)) return;
  Workbench& bench = ui.bench;
  if (ui.narrow()) {
    drawDrills(ui);
    ui.commandItem("new-problem", 274);
  }
  ui.label("Level", 44);
  ui.sameLine();
  if (const auto level = ui.choice("level", kLevelLabels, bench.exercises.level() - 1)) {
    bench.exercises.setLevel(static_cast<int>(*level) + 1);
    bench.attempt([&] { newExercise(bench, bench.exercises.seed()); });
  }
  ui.label("Seed", 44);
  ui.sameLine();
  if (const auto seed = numberField(ui, "seed", bench.exercises.seed(), 0, kLargestSeed, 224))
    bench.attempt([&] { newExercise(bench, *seed); });
  ui.paragraph("The same algorithm, level and seed give everyone the same problem.", 274,
               ui.palette().muted);
  for (const char* id : {"restart", "add-problem", "worksheet"}) ui.commandItem(id, 274);
  ImGui::EndPopup();
}

void drawReviewMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::ReviewMenu, anchor)) return;
  const Quiz* quiz = ui.bench.quiz();
  const std::vector<Question> missed = quiz != nullptr ? quiz->missed() : std::vector<Question>{};
  ui.heading(missed.empty() ? "Nothing has been missed." : "Look again in the Steps tab");
  for (const Question& question : missed) {
    if (!ui.item(question.prompt, 520, {.note = "step " + number(question.step)})) continue;
    ui.bench.show(question.kind == AnswerKind::Input ? View::Break : View::Full);
    ui.bench.seek(question.step, false);
  }
  ImGui::EndPopup();
}

void drawPracticeToolbar(Ui& ui, const Rect& area) {
  if (!ui.narrow()) {
    drawDrills(ui);
    ui.sameLine(16);
  }
  if (const Quiz* quiz = ui.bench.quiz(); quiz != nullptr && !quiz->finished()) {
    ImGui::PushID("help");
    ui.command("hint", "Hint");
    ui.sameLine(4);
    ui.command("reveal", "Answer");
    ImGui::PopID();
  } else {
    ui.command("restart", "Start again");
  }
  ImGui::PushID("exercise");
  const char* setup = ui.narrow() ? "More" : "Level";
  ui.moveTo({area.right() - ui.buttonWidth("Review", true) - ui.buttonWidth(setup, true) - 4 -
                 (ui.narrow() ? 0 : ui.buttonWidth("New problem") + 4),
             area.y});
  ui.command("review", "Review", {.opens_menu = true});
  const Rect review = ui.last();
  ui.sameLine(4);
  if (!ui.narrow()) {
    ui.command("new-problem", "New problem");
    ui.sameLine(4);
  }
  ui.command("setup", setup, {.opens_menu = true});
  ImGui::PopID();
  drawExerciseMenu(ui, ui.last());
  drawReviewMenu(ui, review);
}

}  // namespace

bool hasToolbar(const Workbench& bench) {
  return bench.exhibit().drill != Drill::None || isCompared(bench.exhibit().view) ||
         bench.exhibit().view == View::Break || bench.algorithm().offers("modulus");
}

double toolbarHeight(const Ui& ui) {
  return kControlHeight + 12 + (hasTwoRows(ui) ? kToolbarPitch : 0);
}

void drawToolbar(Ui& ui, const Rect& area) {
  ui.card(area);
  const Rect inner = area.inset(10, 6);
  ui.moveTo({inner.x, inner.y});
  ImGui::PushID("toolbar");
  if (ui.bench.exhibit().drill != Drill::None) {
    drawPracticeToolbar(ui, inner);
  } else if (isCompared(ui.bench.exhibit().view)) {
    drawCompareToolbar(ui, inner);
  } else if (ui.bench.exhibit().view == View::Break) {
    drawBreakToolbar(ui, inner);
  } else {
    drawHashToolbar(ui, inner);
  }
  ImGui::PopID();
}

}  // namespace shiftscope
