#include "window/dialogs/check_dialog.hpp"

#include <fmt/format.h>

#include "checking/report.hpp"
#include "files/disk.hpp"
#include "window/dialogs/path_row.hpp"

namespace shiftscope {
namespace {

constexpr double kCheckWidth = 700;

void offerCases(Ui& ui) {
  ui.paragraph(
      "A page cannot run a program; that needs the desktop program of shiftscope. The inputs that "
      "it would try, "
      "with their right answers, suit any test framework.",
      kCheckWidth, ui.palette().ink);
  if (ui.button("Download the cases")) {
    ui.bench.attempt([&] {
      writeFile(joinPath(ui.bench.desktop.pictures_folder, "cases.json"),
                dump(casesToJson(U"", AnswerForm::Places), 1) + "\n");
      ui.bench.notices.say("Downloaded cases.json. Its places count from 0.");
    });
    ImGui::CloseCurrentPopup();
  }
  closeButton(ui, kCheckWidth);
}

template <class Form>
void drawFormChoice(Ui& ui, const char* label, std::span<const std::string_view> names,
                    std::optional<Form>& form) {
  std::vector<std::string_view> labels{"work it out"};
  labels.insert(labels.end(), names.begin(), names.end());
  formLabel(ui, label);
  if (const auto picked = ui.choice(label, labels, form ? static_cast<std::size_t>(*form) + 1 : 0,
                                    ui.fit(kCheckWidth) - kFormLabel))
    form = *picked == 0 ? std::nullopt : std::optional(static_cast<Form>(*picked - 1));
}

}  // namespace

bool CheckDialog::drawCommand(Ui& ui) {
  const Desktop& desktop = ui.bench.desktop;
  const double browse = desktop.choose_file ? ui.buttonWidth("Browse…") + kControlGap : 0;
  formLabel(ui, "Program");
  const FieldResult typed = ui.field(
      "program", command_,
      {.width = ui.fit(kCheckWidth) - kFormLabel - browse, .focus = ImGui::IsWindowAppearing()});
  command_ = typed.changed.value_or(command_);
  if (browse > 0) ui.sameLine();
  if (browse > 0 && ui.button("Browse…", {.enabled = !choosing_.running()})) {
    choosing_.start(
        "", [this, choose = desktop.choose_file](const Progress& progress) -> Job::Finish {
          return [this,
                  chosen = choose({"Choose a program or a Python file", false, documentsFolder()},
                                  progress)] {
            if (chosen)
              command_ = (endingOf(*chosen) == ".java" ? "java \"" : "\"") + *chosen + "\"";
          };
        });
  }
  return typed.entered;
}

void CheckDialog::drawConvention(Ui& ui) {
  formLabel(ui, "");
  as_algorithm_ ^=
      ui.checkbox("It is meant to be " + std::string(ui.bench.algorithm().title), as_algorithm_);
  ui.sameLine(16);
  unfolded_ ^= ui.button(unfolded_ ? "Fewer options" : "More options",
                         {.opens_menu = !unfolded_, .flat = true});
  if (!unfolded_) return;
  drawFormChoice(ui, "Input", kInputFormNames, plan_.input);
  drawFormChoice(ui, "Answer", kAnswerFormNames, plan_.answer);
  formLabel(ui, "Function");
  function_ = ui.field("function", function_, {.width = 220}).changed.value_or(function_);
}

void CheckDialog::start(const Workbench& bench) {
  checked_.reset();
  error_.clear();
  plan_.algorithm = as_algorithm_ ? bench.problem().algorithm : "";
  // A path may hold spaces.
  const NamedProgram program{
      fileExists(command_) ? std::vector{fullPath(command_)} : wordsOfCommand(command_), function_};
  checking_.start(
      "", [this, program, plan = plan_](const Progress& progress) mutable -> Job::Finish {
        plan.progress = progress;
        return [this, checked = checkNamedProgram(program, plan)] { checked_ = checked; };
      });
}

void CheckDialog::drawResult(Ui& ui) const {
  const Palette& palette = ui.palette();
  if (checking_.running()) ui.paragraph("Trying inputs…", kCheckWidth, palette.ink);
  if (!error_.empty()) ui.paragraph(error_, kCheckWidth, palette.differ.words);
  if (!checked_) return;
  const ProgramReport& report = checked_->report;
  ui.paragraph("Checked " + checked_->title + ". " + report.convention, kCheckWidth, palette.muted);
  ui.paragraph(report.verdict(), kCheckWidth,
               report.finding.isFault() ? palette.differ.words : palette.ink, Face::SansBold);
  if (!report.finding.isFault()) return;
  const std::string lines = describeFault(report);
  ui.paragraph(lines.substr(0, lines.size() - 1), kCheckWidth, palette.ink, Face::Mono);
  if (report.likeness != nullptr) ui.paragraph(report.resemblance(), kCheckWidth, palette.ink);
  if (!ui.button("Step through this input", {.icon = Icon::Next})) return;
  ui.bench.tryOut(exhibitOf(report));
  ImGui::CloseCurrentPopup();
}

void CheckDialog::draw(Ui& ui) {
  if (!ui.beginDialog(Request::CheckProgram, "Check my program")) {
    checking_.cancel();
    return choosing_.cancel();
  }
  if (ui.bench.desktop.browser) {
    offerCases(ui);
    return ImGui::EndPopup();
  }
  try {
    choosing_.collect();
    checking_.collect();
  } catch (const UnknownConvention& unknown) {
    error_ = unknown.what() + std::string("\nHow is it meant? Choose its input and its answer.");
    unfolded_ = true;
  } catch (const std::exception& failure) {
    error_ = failure.what();
  }
  ui.paragraph(
      fmt::format("A compiled program, a Python file, or a command such as “java Main.java”. {}",
                  kNoSandbox),
      kCheckWidth, ui.palette().muted);
  const bool entered = drawCommand(ui);
  drawConvention(ui);
  drawResult(ui);
  ImGui::PushID("buttons");
  const bool running = checking_.running();
  if (ui.button(running ? "Cancel" : "Check", {.width = 92, .lit = true}) ||
      ((entered || ui.confirm) && !running))
    running ? checking_.cancel() : start(ui.bench);
  ui.sameLine();
  if (ui.button("Close", {.width = 92})) ImGui::CloseCurrentPopup();
  ImGui::PopID();
  ImGui::EndPopup();
}

}  // namespace shiftscope
