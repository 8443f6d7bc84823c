#pragma once

#include <cstdint>

namespace shiftscope {

inline constexpr const char* kSansFamily = "Inter";
inline constexpr const char* kMonoFamily = "JetBrains Mono";

enum class Face : std::uint8_t { Sans, SansBold, Mono, MonoBold };
constexpr bool isMono(Face face) { return face == Face::Mono || face == Face::MonoBold; }
constexpr bool isBold(Face face) { return face == Face::SansBold || face == Face::MonoBold; }

struct Font {
  Face face = Face::Sans;
  double size = 14;
  bool operator==(const Font&) const = default;
};

}  // namespace shiftscope
