#include "window/dialogs/help_dialogs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "state/commands/commands.hpp"
#include "window/dialogs/path_row.hpp"

namespace shiftscope {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kTerms{{
    {"T, P, n, m", "The text and the pattern, and their lengths."},
    {"shift, move",
     "A shift is a place: the number of text symbols left of P. A move is the distance between two "
     "shifts."},
    {"prefix, suffix",
     "A beginning and an end of a string: “ab” is a prefix of “abaca”, and “ca” is a suffix."},
    {"alignment", "A shift at which symbols are compared or a hash is tested."},
    {"colours",
     "Blue is equal, and dashed if it is known without comparing. Orange differs, yellow decides "
     "this step, and green is a match. Moves are tried against the shaded columns."},
}};

void drawKeyGroup(Ui& ui, std::string_view group, double width) {
  ui.heading(group);
  for (const Command& command : commands()) {
    if (command.group != group || command.key().empty() ||
        (command.id == "copy-link" && !ui.bench.desktop.browser))
      continue;
    ImGui::Dummy(ui.px({width, 16}));
    const Rect row = ui.last();
    const double key = ui.widthOf(command.key(), Face::SansBold);
    ui.text({row.x, row.centre().y}, command.name, ui.palette().ink, Face::Sans, width - key - 6);
    ui.text({row.right() - key, row.centre().y}, command.key(), ui.palette().accent,
            Face::SansBold);
    std::string all(command.name);
    for (const std::string& each : command.usableKeys())
      all.append(each == command.key() ? ": " : " or ").append(each);
    ui.tip(all);
  }
  ImGui::Dummy(ui.px({0, 8}));
}

}  // namespace

void drawKeysDialog(Ui& ui) {
  constexpr double kGap = 26;
  if (!ui.beginDialog(Request::Keys, "Keys")) return;
  const double column = ui.compact ? ui.fit(400) : std::min((ui.area.w - 70 - 2 * kGap) / 3, 330.0);
  using Groups = std::vector<std::string_view>;
  for (const Groups& groups : {Groups{"Playback", "Practice"}, Groups{"Input", "View"},
                               Groups{"Lesson", "Files", "Rabin–Karp"}}) {
    if (groups[0] != "Playback" && !ui.compact) ui.sameLine(kGap);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px({0, 1}));
    ImGui::BeginGroup();
    for (const std::string_view group : groups) drawKeyGroup(ui, group, column);
    ImGui::EndGroup();
    ImGui::PopStyleVar();
  }
  const double width = ui.compact ? column : 3 * column + 2 * kGap;
  const float left = ImGui::GetCursorPosX();
  ui.paragraph(
      fmt::format("In menus and dialogs: arrows, Tab and Enter; {} confirms. Esc leaves a field. "
                  "In Practice, {}, {}, F8, F9 and {} open the menus.",
                  shownKeys("Ctrl+Enter"), shownKey("F6"), shownKey("F7"), shownKey("F10")),
      width - 96, ui.palette().muted);
  ImGui::SameLine(left + ui.px(width - 90));
  closeButton(ui, 90);
  ImGui::EndPopup();
}

void drawHowItWorks(Ui& ui) {
  constexpr double kWidth = 900;
  constexpr double kTerm = 110;
  const Wording algorithm = wordingOf(ui.bench.problem());
  if (!ui.beginDialog(Request::HowItWorks, algorithm.title + ", as in " + algorithm.course)) return;
  const Color ink = ui.palette().ink;
  ui.paragraph(algorithm.idea, kWidth, ink, Face::SansBold);
  ui.paragraph(algorithm.how, kWidth, ink);
  ImGui::Spacing();
  ui.heading("Definitions");
  const Study* study = ui.bench.shown();
  std::vector<Term> terms = study != nullptr ? study->trace.terms() : std::vector<Term>{};
  terms.push_back({"Cost", algorithm.cost});
  for (const auto& [name, meaning] : kTerms)
    terms.push_back({std::string(name), std::string(meaning)});
  for (const auto& [term, meaning, phase, table] : terms) {
    const float left = ImGui::GetCursorPosX();
    ui.paragraph(term, kTerm, ink, Face::SansBold);
    if (!ui.narrow()) ImGui::SameLine(left + ui.px(kTerm));
    ui.paragraph(meaning, ui.narrow() ? kWidth : ui.fit(kWidth) - kTerm, ink);
  }
  closeButton(ui, kWidth);
  ImGui::EndPopup();
}

}  // namespace shiftscope
