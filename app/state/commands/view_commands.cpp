#include "state/commands/view_commands.hpp"

#include <algorithm>

#include "state/actions/presenting_actions.hpp"

namespace shiftscope::groups {
namespace {

/// A clicker's play button sends the same key to start and to stop.
auto presents(PresentFrom from) {
  return [from](Bench& b) { b.presentation.on() ? stopPresenting(b) : present(b, from); };
}

void zoom(Bench& b, Index to) { b.settings.zoom = std::clamp(to, kSmallestZoom, kLargestZoom); }

constexpr std::string_view kGroup = "View";

List tabCommands() {
  const auto tab = [&](std::string_view id, std::string_view name,
                       std::vector<std::string_view> keys, View view) {
    return Command{id,
                   kGroup,
                   name,
                   std::move(keys),
                   [view](Bench& b) { b.show(view); },
                   nullptr,
                   [view](const Bench& b) {
                     return !inPractice(b) &&
                            (b.exhibit().view == view || (view == View::Race && comparing(b)));
                   }};
  };
  const auto next_comparison = [](Bench& b) {
    const View view = b.exhibit().view;
    b.show(view == View::Growth ? View::Race : static_cast<View>(static_cast<int>(view) + 1));
  };
  return {
      tab("tab-step", "Steps", {"Ctrl+1", "1"}, View::Full),
      tab("tab-compare", "Compare", {"Ctrl+2", "2"}, View::Race),
      tab("tab-hash-lab", "Hash lab", {"Ctrl+3", "3"}, View::HashLab),
      tab("tab-linear", "Why linear", {"Ctrl+4", "4"}, View::Linear),
      {"tab-practice",
       kGroup,
       "Practice",
       {"Ctrl+5", "5"},
       [](Bench& b) { b.show(View::Full, b.exercises.lastDrill()); },
       nullptr,
       inPractice},
      tab("tab-break", "Break it", {"Ctrl+6", "6"}, View::Break),
      {"next-comparison", kGroup, "Next way to compare", {"V"}, next_comparison, comparing},
      {"setup",
       kGroup,
       "Set up the comparison, exercise or mistake",
       {"F4"},
       opens(Request::SetupMenu),
       [](const Bench& b) { return comparing(b) || inPractice(b) || breaking(b); }},
  };
}

}  // namespace

List viewCommands() {
  const List others{
      {"present", kGroup, "Present from the beginning", {"F5"}, presents(PresentFrom::Beginning)},
      {"present-here", kGroup, "Present from here", {"Shift+F5"}, presents(PresentFrom::Here)},
      {"present-menu", kGroup, "Present", {}, opens(Request::PresentMenu)},
      toggle(
          {"pseudocode", kGroup, "Pseudocode when presenting", {"C"}},
          [](auto& b) -> auto& { return b.settings.presenter_pseudocode; }),
      toggle(
          {"alignments", kGroup, "Alignments", {"Z"}},
          [](auto& b) -> auto& { return b.settings.alignments; }),
      toggle(
          {"dark", kGroup, "Dark theme", {"D", "Ctrl+D"}},
          [](auto& b) -> auto& { return b.settings.dark; }),
      toggle(
          {"reduced-motion", kGroup, "Reduce motion", {}},
          [](auto& b) -> auto& { return b.settings.reduced_motion; }),
      {"zoom-in",
       kGroup,
       "Zoom in",
       {"Ctrl++", "Ctrl+=", "Ctrl+Shift+="},
       [](Bench& b) { zoom(b, b.settings.zoom + 10); },
       [](const Bench& b) { return b.settings.zoom < kLargestZoom; }},
      {"zoom-out",
       kGroup,
       "Zoom out",
       {"Ctrl+-"},
       [](Bench& b) { zoom(b, b.settings.zoom - 10); },
       [](const Bench& b) { return b.settings.zoom > kSmallestZoom; }},
      {"zoom-reset",
       kGroup,
       "Actual size",
       {"Ctrl+0"},
       [](Bench& b) { zoom(b, Settings::kDefaultZoom); },
       [](const Bench& b) { return b.settings.zoom != Settings::kDefaultZoom; }},
      {"scroll-down",
       kGroup,
       "Scroll down",
       {"Ctrl+Down"},
       [](Bench& b) { b.viewport.scrollBy(b.viewport.height() / 3); }},
      {"scroll-up",
       kGroup,
       "Scroll up",
       {"Ctrl+Up"},
       [](Bench& b) { b.viewport.scrollBy(-b.viewport.height() / 3); }},
      {"view-menu", kGroup, "View menu", {"F9"}, opens(Request::ViewMenu)},
      {"learn-menu", kGroup, "Learn menu", {}, opens(Request::LearnMenu)},
      {"how", kGroup, "How it works", {"Shift+F1", "?"}, opens(Request::HowItWorks)},
      {"keys", kGroup, "Keys", {"F1"}, opens(Request::Keys)},
      {"cancel",
       kGroup,
       "Cancel work in progress",
       {"Escape"},
       &Bench::cancelWork,
       [](const Bench& b) { return b.jobs.busy().running(); }},
      {"leave",
       kGroup,
       "Stop presenting",
       {"Escape"},
       stopPresenting,
       [](const Bench& b) { return b.presentation.on(); }},
  };
  List all = tabCommands();
  all.insert(all.end(), others.begin(), others.end());
  return all;
}

}  // namespace shiftscope::groups
