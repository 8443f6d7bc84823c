#include "algorithms/rabin_karp/hash_formulas.hpp"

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

/// The rule for `result`, and under it the same with each number centred under its name. It is
/// reduced if there is a q.
std::vector<std::string> substituted(const Hasher& hash, const std::string& result,
                                     std::vector<Part> parts) {
  if (!hash.exact()) {
    parts.insert(parts.begin(), "(");
    parts.insert(parts.end(), {") mod ", Part("q", hash.q())});
  }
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
  if (hash.exact()) return "  = " + number(hash.append(before, addend));
  return fmt::format("  = {} mod {} = {}", wide(hash.d()) * wide(before) + wide(addend), hash.q(),
                     hash.append(before, addend));
}

/// Adds the reduction of `sum`, which may be negative.
void reduce(std::vector<std::string>& lines, Index sum, Index q) {
  const Index result = (sum % q + q) % q;
  lines.push_back(sum % q < 0 ? fmt::format("  = {} mod {} = {} + {} = {}", number(sum), q,
                                            number(sum % q), q, result)
                              : fmt::format("  = {} mod {} = {}", number(sum), q, result));
}

std::vector<std::string> risingLines(const Hasher& hash, Index before, const Operand& leaving,
                                     const Operand& entering) {
  const Index rest = before - leaving.value;
  const Index share = entering.value * hash.h();
  auto lines = substituted(hash, "t",
                           {"(",
                            {"t", before},
                            " − ",
                            leaving,
                            hash.exact() ? ") / " : ") · ",
                            hash.exact() ? Part("d", hash.d()) : Part("r", hash.inverse()),
                            " + ",
                            entering,
                            " · ",
                            {"h", hash.h()}});
  if (hash.exact()) {
    lines.push_back(
        fmt::format("  = {} + {} = {}", rest / hash.d(), share, rest / hash.d() + share));
  } else if (std::abs(rest) < (Index{1} << 30)) {
    reduce(lines, rest * hash.inverse() + share, hash.q());
  } else {
    const auto part = static_cast<Index>(static_cast<std::uint64_t>(rest) *
                                         static_cast<std::uint64_t>(hash.inverse()) %
                                         static_cast<std::uint64_t>(hash.q()));
    lines.push_back(fmt::format("  the first product mod {} is {}", hash.q(), part));
    reduce(lines, part + share, hash.q());
  }
  return lines;
}

}  // namespace

bool rollsBelowZero(const Hasher& hash, Index before, Index leaving, Index entering) {
  if (hash.exact()) return false;
  const Index rest = before - leaving * (hash.rising() ? 1 : hash.h());
  if (rest >= 0 || (!hash.rising() && -rest > (Index{1} << 62) / hash.d()))
    return rest % hash.q() < 0;
  return (hash.rising() ? rest * hash.inverse() + entering * hash.h()
                        : hash.d() * rest + entering) %
             hash.q() <
         0;
}

std::vector<std::string> powerLines(const Hasher& hash, Index before) {
  auto lines = substituted(hash, "h", {{"d", hash.d()}, " · ", {"h", before}});
  lines.push_back(appended(hash, before, 0));
  return lines;
}

std::vector<std::string> hornerLines(const Hasher& hash, const std::string& name, Index before,
                                     const Operand& entering) {
  auto lines = substituted(hash, name, {{"d", hash.d()}, " · ", {name, before}, " + ", entering});
  lines.push_back(appended(hash, before, entering.value));
  return lines;
}

std::vector<std::string> rollingLines(const Hasher& hash, Index before, const Operand& leaving,
                                      const Operand& entering) {
  if (hash.rising()) return risingLines(hash, before, leaving, entering);
  const Index d = hash.d();
  const Index q = hash.q();
  auto lines = substituted(
      hash, "t",
      {{"d", d}, " · (", {"t", before}, " − ", leaving, " · ", {"h", hash.h()}, ") + ", entering});
  const Index inner = before - leaving.value * hash.h();
  if (hash.exact()) {
    lines.push_back(appended(hash, inner, entering.value));
  } else if (std::abs(inner) > (Index{1} << 62) / d) {
    // Past this the plain product could leave 63 bits, so the bracket is reduced first.
    const Index reduced = (inner % q + q) % q;
    lines.push_back(fmt::format("  the bracket first: {} mod {} = {}", number(inner), q, reduced));
    lines.push_back(fmt::format("  ({} · {} + {}) mod {} = {}", d, reduced, entering.value, q,
                                hash.append(reduced, entering.value)));
  } else {
    reduce(lines, d * inner + entering.value, q);
  }
  return lines;
}

}  // namespace shiftscope
