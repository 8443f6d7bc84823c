// How a loop reports the lines that are no step of their own, in either phase. Each call comes
// after the line's assignments.
#pragma once

#include "words/listing.hpp"

namespace shiftscope {

/// `Owner::lines()` takes them as a Debugger does.
template <class Owner>
class LineCalls {
 public:
  void ran(LineLabel line) { test(line, true); }
  /// The line has tested `holds`, which is returned.
  bool test(LineLabel line, bool holds) {
    owner().lines().ran(line, holds);
    return holds;
  }
  /// For the `a` of `a and b`, where b is an event. If that happens, it reports the line itself.
  bool guard(LineLabel line, bool holds) { return holds || test(line, false); }
  /// The line tests the pair that the last event has just found equal, which counts only once.
  bool confirms(LineLabel line) {
    owner().lines().settles(line);
    return true;
  }

 private:
  Owner& owner() { return static_cast<Owner&>(*this); }
};

}  // namespace shiftscope
