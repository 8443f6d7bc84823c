#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "posix/process.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

namespace fs = std::filesystem;

class Disk : public testing::Test {
 protected:
  /// Runs a script in the folder, with the program as $0.
  std::string shell(const std::string& script) {
    return outputOf({"env", "-C", folder.path, "bash", "-c", script, SHIFTSCOPE_PROGRAM});
  }
  struct stat statusOf(const std::string& name) {
    struct stat status {};
    EXPECT_EQ(stat((folder / name).c_str(), &status), 0);
    return status;
  }
  Scratch folder;
};

TEST_F(Disk, ReplacingKeepsTheModeAndTheGroup) {
  const std::string path = folder.write("a", "old");
  // Only root is sure to have a second group to give.
  const gid_t group = geteuid() == 0 ? 100 : getegid();
  ASSERT_EQ(chown(path.c_str(), geteuid(), group), 0);
  for (const mode_t mode : {0664, 0600, 0666, 0750}) {
    chmod(path.c_str(), mode);
    writeFile(path, "new");
    EXPECT_EQ(statusOf("a").st_mode & 07777, mode);
    EXPECT_EQ(statusOf("a").st_gid, group);
  }
  EXPECT_EQ(folder.read("a"), "new");
}

TEST_F(Disk, ReplacingKeepsExtendedAttributes) {
  const std::string path = folder.write("a", "old");
  if (setxattr(path.c_str(), "user.tag", "red", 3, 0) != 0) GTEST_SKIP() << "none can be set here";
  writeFile(path, "new");
  std::string value(3, ' ');
  getxattr(path.c_str(), "user.tag", value.data(), value.size());
  EXPECT_EQ(value, "red");
}

TEST_F(Disk, ReplacingKeepsHardAndSymbolicLinks) {
  fs::create_hard_link(folder.write("a", "old"), folder / "hard");
  fs::create_symlink("a", folder / "soft");
  for (const char* content : {"longer than before", "s"}) {
    writeFile(folder / "soft", content);
    EXPECT_EQ(folder.read("hard"), content);
  }
  fs::create_symlink("missing", folder / "dangling");
  writeFile(folder / "dangling", "made");
  EXPECT_EQ(folder.read("missing"), "made");
  EXPECT_TRUE(fs::is_symlink(folder / "soft") && fs::is_symlink(folder / "dangling"));
  EXPECT_THAT(folder.names(), ElementsAre("a", "dangling", "hard", "missing", "soft"));
}

TEST_F(Disk, ALinkedFileSurvivesAWriteThatDoesNotFit) {
  fs::create_hard_link(folder.write("a.png", "old"), folder / "b.png");
  EXPECT_THAT(shell("ulimit -f 8; ! \"$0\" export --example kmp-aba -o a.png"),
              HasSubstr("File too large"));
  EXPECT_EQ(folder.read("b.png"), "old");
}

TEST_F(Disk, DevicesAndPipesAreWrittenStraightTo) {
  const std::string copy = "\"$0\" export -p ab --view table --copy text -o ";
  const std::string table = "q     1  2\nP[q]  a  b\nπ[q]  0  0\n";
  for (const char* name : {"/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "-"}) {
    shell("echo notes > notes.md; " + copy + name + " >> notes.md");
    EXPECT_EQ(folder.read("notes.md"), "notes\n" + table) << name;
    EXPECT_EQ(shell(copy + name + " | cat"), table) << name;
  }
  EXPECT_EQ(shell("mkfifo pipe; " + copy + "pipe & cat pipe; wait $!"), table);
  EXPECT_EQ(shell(copy + "/dev/null"), "");
  EXPECT_THAT(shell("! " + copy + "/dev/full"), HasSubstr("No space left"));
  EXPECT_THAT(folder.names(), ElementsAre("notes.md", "pipe"));
}

TEST_F(Disk, AnInterruptOrAHangUpLeavesNoPartFile) {
  for (const char* work : {"worksheet --seed 1 --count 60 -o a.pdf --answers b.pdf",
                           "export --example naive-worst --steps all --scale 2 -o a.png"}) {
    for (const char* signal : {"INT", "HUP", "TERM"}) {
      SCOPED_TRACE(std::string(work) + ", " + signal);
      EXPECT_THAT(
          shell("env --default-signal \"$0\" " + std::string(work) +
                " & until compgen -G '.*.part' || ! kill -0 $!; do sleep 0.01; done; kill -" +
                signal + " $!; ! wait $!"),
          HasSubstr("Cancelled"));
      EXPECT_THAT(folder.names(), ElementsAre());
    }
  }
}

}  // namespace
}  // namespace shiftscope
