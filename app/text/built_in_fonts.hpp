// The font files that the build puts into the program.
#pragma once

#include <string_view>

namespace shiftscope::fonts {

extern const std::string_view sans;
extern const std::string_view sans_medium;
extern const std::string_view sans_bold;
extern const std::string_view mono;
extern const std::string_view mono_bold;

}  // namespace shiftscope::fonts
