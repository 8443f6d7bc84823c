#include "state/commands/playback_commands.hpp"

#include "state/actions/navigation_actions.hpp"

namespace shiftscope::groups {
namespace {

using Finder = std::optional<Index> (*)(const Trace&, Index);

/// A command that goes to the step that `Find` gives, and can do nothing where there is none.
template <Finder Find>
Command jump(std::string_view id, std::string_view name, std::vector<std::string_view> keys) {
  return {id,
          "Playback",
          name,
          std::move(keys),
          [](Bench& b) { b.seek(Find(b.shown()->trace, b.playback.position()).value()); },
          [](const Bench& b) {
            return stepping(b) && Find(b.shown()->trace, b.playback.position()).has_value();
          }};
}

bool beforeEnd(const Bench& b) {
  return playable(b) && b.playback.position() < b.shown()->length() - 1;
}
bool afterStart(const Bench& b) { return playable(b) && b.playback.position() > 0; }

}  // namespace

List playbackCommands() {
  constexpr std::string_view kGroup = "Playback";
  return {
      {"step",
       kGroup,
       "Step forward",
       {"Right"},
       [](Bench& b) { b.seek(b.playback.position() + 1); },
       beforeEnd},
      {"back",
       kGroup,
       "Step back",
       {"Left"},
       [](Bench& b) { b.seek(b.playback.position() - 1); },
       afterStart},
      {"play",
       kGroup,
       "Play or pause",
       {"Space"},
       [](Bench& b) { b.playback.togglePlay(*b.shown()); },
       playable},
      {"start",
       kGroup,
       "Go to the start",
       {"Home"},
       [](Bench& b) { b.seek(0, false); },
       afterStart},
      {"end",
       kGroup,
       "Go to the end",
       {"End"},
       [](Bench& b) { b.seek(b.shown()->length(), false); },
       beforeEnd},
      jump<nextMove>("next-shift", "Next shift or table entry", {"Down", "Shift+Right"}),
      jump<previousMove>("previous-shift", "Previous shift or table entry", {"Up", "Shift+Left"}),
      jump<nextHit>("next-hit", "Next hit", {"H"}),
      jump<previousHit>("previous-hit", "Previous hit", {"Shift+H"}),
      {"go-to",
       kGroup,
       "Go to a step, position or match…",
       {"G", "Ctrl+G"},
       opens(Request::GoTo),
       playable},
      {"faster",
       kGroup,
       "Faster",
       {"+", "="},
       [](Bench& b) { ++b.playback.speed; },
       [](const Bench& b) { return b.playback.speed + 1 < kSpeeds.size(); }},
      {"slower",
       kGroup,
       "Slower",
       {"-"},
       [](Bench& b) { --b.playback.speed; },
       [](const Bench& b) { return b.playback.speed > 0; }},
      {"speed", kGroup, "Speed and pauses", {"Shift+P"}, opens(Request::SpeedMenu), playable},
      {"blank",
       kGroup,
       "Blank the screen when presenting",
       {".", "B"},
       [](Bench& b) {
         b.playback.pause();
         b.presentation.blank();
       },
       [](const Bench& b) { return b.presentation.on(); }},
      {"breakpoint",
       kGroup,
       "Breakpoint on this line",
       {"B"},
       [](Bench& b) {
         activate(b,
                  {{}, Action::ToggleBreakpoint, b.shown()->trace.step(b.playback.position()).line},
                  0);
       },
       stepping},
      toggle(
          {"stop-on-match", kGroup, "Pause on matches", {"M"}},
          [](auto& b) -> auto& { return b.playback.stop_on_match; }),
      toggle(
          {"stop-on-spurious", kGroup, "Pause on spurious hits", {"Shift+M"}},
          [](auto& b) -> auto& { return b.playback.stop_on_spurious; }),
  };
}

}  // namespace shiftscope::groups
