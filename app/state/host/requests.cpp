#include "state/host/requests.hpp"

#include <utility>

namespace shiftscope {

bool Requests::take(Request what) {
  if (what == Request::None || waiting_ != what) return false;
  waiting_ = Request::None;
  return true;
}

void Requests::endFrame(Request at_start) {
  if (at_start == left_over_) take(at_start);
  left_over_ = waiting_;
}

void Requests::askForPath(PathPrompt wanted) {
  path_prompt_ = std::move(wanted);
  open(Request::Path);
}

}  // namespace shiftscope
