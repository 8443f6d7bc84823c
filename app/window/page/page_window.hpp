#pragma once

#include <functional>

#include "platform/page/page.hpp"
#include "state/host/launch.hpp"

namespace shiftscope {

/// What a link's fragment asks for.
using LinkReader = std::function<Launch(const std::string&)>;

/// Returns at once; the page's events drive the window from then on. `start` is what the page knows
/// as it loads.
void openInPage(const page::Value& start, const LinkReader& read_link);

}  // namespace shiftscope
