#pragma once

#include "shiftscope/choice.hpp"

namespace shiftscope {

/// A choice that a member of Options turns on. `off` and `on` are its statements.
template <bool Options::*Member>
Choice flagChoice(std::string_view name, std::string_view title, std::string_view help,
                  std::string_view off, std::string_view on) {
  return {.name = name,
          .title = title,
          .help = help,
          .kind = Choice::Kind::Flag,
          .values = {{kOff, "", off}, {kOn, "", on}},
          .read = [](const Options& options) { return std::string(options.*Member ? kOn : ""); },
          .write =
              [](Options& options, std::string_view value) {
                options.*Member = value == kOn;
                return true;
              }};
}

}  // namespace shiftscope
