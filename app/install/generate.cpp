// Run by the build: writes the man page, the completion script and the icon to the working folder.
#include <iostream>

#include "export/formats.hpp"
#include "files/disk.hpp"
#include "install/manual.hpp"
#include "scene/icon.hpp"

int main() try {
  using namespace shiftscope;
  writeFile("shiftscope.1", manPage());
  writeFile("shiftscope.bash", bashCompletion());
  writeFile("shiftscope.svg", encodeSvg(iconScene(), 1));
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
