// Run by the build: writes the man page and the completion script to the two paths given.
#include <iostream>

#include "cli/options.hpp"
#include "files/disk.hpp"

int main(int argc, char** argv) try {
  if (argc != 3) return 2;
  shiftscope::writeFile(argv[1], shiftscope::manPage());
  shiftscope::writeFile(argv[2], shiftscope::bashCompletion());
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
