#include "algorithms/hash_formulas.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace shiftscope {
namespace {

/// A sign, or a name and its number.
struct Part {
  Part(const char* sign) : name(sign), value(sign) {}
  Part(std::string label, Index amount) : name(std::move(label)), value(number(amount)) {}
  Part(const Operand& symbol) : Part(symbol.name, symbol.value) {}
  std::string name;
  std::string value;
};

/// The rule for `result`, and under it the same with each number centred under its name.
std::vector<std::string> substituted(const std::string& result, std::initializer_list<Part> parts) {
  std::vector<std::string> lines{result + " ← ", "  = "};
  for (const auto& [name, value] : parts) {
    const std::size_t width = std::max(fromUtf8(name).size(), fromUtf8(value).size());
    lines[0] += fmt::format("{:^{}}", name, width);
    lines[1] += fmt::format("{:^{}}", value, width);
  }
  return lines;
}

/// d · before + addend needs all 64 bits.
std::string appended(const Hasher& hash, Index before, Index addend) {
  const auto wide = [](Index value) { return static_cast<std::uint64_t>(value); };
  return fmt::format("{} mod {} = {}", wide(hash.d()) * wide(before) + wide(addend), hash.q(),
                     hash.append(before, addend));
}

}  // namespace

std::vector<std::string> powerLines(const Hasher& hash, Index before) {
  auto lines =
      substituted("h", {"(", {"d", hash.d()}, " · ", {"h", before}, ") mod ", {"q", hash.q()}});
  lines.push_back("  = " + appended(hash, before, 0));
  return lines;
}

std::vector<std::string> hornerLines(const Hasher& hash, const std::string& name, Index before,
                                     const Operand& entering) {
  auto lines = substituted(
      name,
      {"(", {"d", hash.d()}, " · ", {name, before}, " + ", entering, ") mod ", {"q", hash.q()}});
  lines.push_back("  = " + appended(hash, before, entering.value));
  return lines;
}

std::vector<std::string> rollingLines(const Hasher& hash, Index before, const Operand& leaving,
                                      const Operand& entering) {
  const Index d = hash.d();
  const Index q = hash.q();
  auto lines = substituted("t", {"(",
                                 {"d", d},
                                 " · (",
                                 {"t", before},
                                 " − ",
                                 leaving,
                                 " · ",
                                 {"h", hash.h()},
                                 ") + ",
                                 entering,
                                 ") mod ",
                                 {"q", q}});
  const Index inner = before - leaving.value * hash.h();
  const Index reduced = (inner % q + q) % q;
  const Index result = hash.append(reduced, entering.value);
  // Past this the plain product could leave 63 bits, so the bracket is reduced first.
  if (std::abs(inner) > (Index{1} << 62) / d) {
    lines.push_back(fmt::format("  the bracket first: {} mod {} = {}", number(inner), q, reduced));
    lines.push_back(
        fmt::format("  ({} · {} + {}) mod {} = {}", d, reduced, entering.value, q, result));
  } else if (const Index sum = d * inner + entering.value; sum < 0) {
    lines.push_back(fmt::format("  = {0} mod {1} = {0} + {2} · {1} = {3}", number(sum), q,
                                (result - sum) / q, result));
  } else {
    lines.push_back(fmt::format("  = {} mod {} = {}", sum, q, result));
  }
  return lines;
}

}  // namespace shiftscope
