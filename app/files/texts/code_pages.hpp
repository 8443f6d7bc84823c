// Encodings with one byte for each symbol, read the same way on every system.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

class CodePage {
 public:
  /// Nothing if the system does not have it.
  static std::optional<CodePage> named(const std::string& name);
  /// Only those that some system lacks, which are built in.
  static std::optional<CodePage> builtIn(std::string_view name);

  /// A byte that stands for nothing becomes a control code, as browsers have it.
  [[nodiscard]] Symbol operator[](char byte) const {
    const auto code = static_cast<unsigned char>(byte);
    return code < 0x80 ? code : upper_[code - 0x80];
  }
  [[nodiscard]] std::string toUtf8(std::string_view bytes) const;

 private:
  CodePage();
  std::array<Symbol, 0x80> upper_{};
};

}  // namespace shiftscope
