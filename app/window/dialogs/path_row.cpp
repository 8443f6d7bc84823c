#include "window/dialogs/path_row.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "window/shell/imgui_compat.hpp"

namespace shiftscope {

void formLabel(Ui& ui, std::string_view words) { ui.caption(words, kFormLabel); }

void paperRow(Ui& ui, bool& letter) {
  constexpr std::array<std::string_view, 2> kPapers{"A4", "Letter"};
  formLabel(ui, "Paper");
  if (const auto paper = ui.choice("paper", kPapers, letter ? 1 : 0)) letter = *paper == 1;
}

void closeButton(Ui& ui, double width) {
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ui.px(ui.fit(width) - 84));
  if (ui.button("Close", {.width = 84, .lit = true})) ImGui::CloseCurrentPopup();
}

void PathRow::reset(std::string start) {
  path = std::move(start);
  error.clear();
  asked_.clear();
  picked_ = false;
  confirmed_.clear();
  chooser_.cancel();
}

std::string PathRow::withEnding(const std::string& ending) const {
  if (path.empty()) throw InputError("Give the file a name.");
  return fullPath(endingOf(path) == ending ? path : path + ending);
}

std::vector<std::string> PathRow::sheetAndKey() const {
  const std::string sheet = withEnding(".pdf");
  return {sheet, withoutEnding(sheet) + "-answers.pdf"};
}

void PathRow::browse(const Desktop& desktop, const std::string& title) {
  const FileQuery query{title, true, fullPath(path)};
  chooser_.start(
      "", [this, query, choose = desktop.choose_file](const Progress& progress) -> Job::Finish {
        return [this, chosen = choose(query, progress)] {
          if (chosen) path = confirmed_ = *chosen;
          picked_ = chosen.has_value();
        };
      });
}

bool PathRow::drawField(Ui& ui, double width, const std::optional<std::string>& browsing,
                        bool focus) {
  const bool browses = browsing && ui.bench.desktop.choose_file;
  try {
    chooser_.collect();
  } catch (const std::exception& failure) {
    error = failure.what();
  }
  const double browse_width = browses ? ui.buttonWidth("Browse…") + kControlGap : 0;
  formLabel(ui, "File");
  const FieldResult result =
      ui.field("path", path,
               {.width = ui.fit(width) - (ui.narrow() ? 0 : kFormLabel) - browse_width,
                .face = Face::Sans,
                .focus = focus});
  if (result.changed) reset(*result.changed);
  if (browses) {
    ui.sameLine();
    if (ui.button("Browse…", {.enabled = !chooser_.running()})) browse(ui.bench.desktop, *browsing);
  }
  return std::exchange(picked_, false) || result.entered;
}

bool PathRow::drawButtons(Ui& ui, double width, std::string_view verb, bool go,
                          const std::function<std::vector<std::string>()>& targets) {
  constexpr double kButton = 92;
  const float left = ImGui::GetCursorPosX();
  const bool asking = !asked_.empty();
  width = ui.fit(width);
  ui.paragraph(asking ? question_ : error + " ", ui.narrow() ? width : width - 2 * kButton - 20,
               asking ? ui.palette().focus.words : ui.palette().differ.words);
  if (!ui.narrow()) ImGui::SameLine();
  ImGui::SetCursorPosX(left + ui.px(width - 2 * kButton - kControlGap));
  ImGui::PushID("buttons");
  const bool pressed = ui.button(asking ? "Replace" : verb,
                                 {.width = kButton, .lit = true, .tip = shownKeys("Ctrl+Enter")}) ||
                       ui.confirm;
  if (std::exchange(focus_verb_, false)) compat::focusLast();
  ui.sameLine();
  const bool cancelled = ui.button("Cancel", {.width = kButton});
  ImGui::PopID();
  if (cancelled && !asking) ImGui::CloseCurrentPopup();
  if (cancelled || ui.escape) reset(path);
  if (!pressed && !go) return false;
  try {
    if (ui.bench.desktop.browser && path.find('/') != std::string::npos)
      throw InputError("A download has a name but no folder. Leave out the “/”.");
    std::vector<std::string> existing = targets();
    for (const std::string& target : existing) {
      if (!fileExists(folderOf(target)))
        throw InputError(fmt::format("The folder “{}” does not exist.", folderOf(target)));
    }
    std::erase_if(existing, [&](const std::string& target) {
      return target == confirmed_ || !fileExists(target);
    });
    if (existing.empty() || (pressed && existing == asked_)) {
      ImGui::CloseCurrentPopup();
      return true;
    }
    question_ = existing.size() == 1
                    ? fmt::format("“{}” exists. Replace it?", fileNameOf(existing.front()))
                    : fmt::format("{} of these files exist. Replace them?", existing.size());
    asked_ = std::move(existing);
    focus_verb_ = true;
  } catch (const InputError& failure) {
    error = failure.what();
    asked_.clear();
  }
  return false;
}

}  // namespace shiftscope
