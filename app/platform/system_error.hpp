#pragma once

#include <stdexcept>

namespace shiftscope {

/// A failure that is not the input's fault, such as a full disk or a missing display.
class SystemError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace shiftscope
