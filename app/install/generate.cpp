// Run by the build: writes the man page, the completion script and the icons to the working folder.
#include <iostream>

#include "export/png.hpp"
#include "export/svg.hpp"
#include "files/disk.hpp"
#include "install/manual.hpp"
#include "scene/icon.hpp"

namespace shiftscope {
namespace {

/// A directory of PNGs, one for each size that Explorer uses.
std::string windowsIcon() {
  constexpr std::array kSides{16, 24, 32, 48, 256};
  std::string directory;
  std::string pictures;
  const auto put = [&](std::size_t value, int bytes) {
    for (; bytes > 0; --bytes, value >>= 8U) directory += static_cast<char>(value);
  };
  for (const std::size_t field : {std::size_t{0}, std::size_t{1}, kSides.size()}) put(field, 2);
  for (const int side : kSides) {
    const std::string png = encodePng(paint(iconScene(), side / iconScene().width), true);
    for (const int field : {side, side, 0, 0, 1, 0, 32, 0}) put(field, 1);
    put(png.size(), 4);
    put(6 + 16 * kSides.size() + pictures.size(), 4);
    pictures += png;
  }
  return directory + pictures;
}

}  // namespace
}  // namespace shiftscope

int main() try {
  using namespace shiftscope;
  writeFile("shiftscope.1", manPage());
  writeFile("shiftscope.bash", bashCompletion());
  writeFile("shiftscope.svg", encodeSvg(iconScene(), 1));
  writeFile("shiftscope.ico", windowsIcon());
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
