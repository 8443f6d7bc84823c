#pragma once

#include <memory>

namespace shiftscope {

template <auto Release>
struct Releaser {
  void operator()(auto* resource) const { Release(resource); }
};

/// Owns an object of a C library.
template <class T, auto Release>
using Handle = std::unique_ptr<T, Releaser<Release>>;

}  // namespace shiftscope
