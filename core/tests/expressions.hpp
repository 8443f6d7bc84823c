// Evaluates the pseudocode's expressions from their text.
#pragma once

#include <map>
#include <regex>
#include <stdexcept>
#include <utility>

#include "oracle.hpp"

namespace shiftscope::oracle {

/// Stands for every symbol that has no entry of its own.
inline constexpr Index kOtherSymbol = -7;

struct Memory {
  std::map<std::string, Index> variables;
  /// P and T are among them.
  std::map<std::string, std::map<std::vector<Index>, Index>> tables;
};

class Expression {
 public:
  Expression(const std::string& text, Memory& memory) : memory_(memory) {
    static const std::regex token(R"(\d+|(?:[A-Za-z]|π|δ)[A-Za-z0-9]*|≤|≥|≠|−|·|\S)");
    for (std::sregex_iterator it(text.begin(), text.end(), token), end; it != end; ++it)
      tokens_.push_back(it->str());
    tokens_.emplace_back();
  }

  Index value() {
    const Index result = either();
    if (!tokens_[at_].empty()) throw std::runtime_error("cannot read " + tokens_[at_]);
    return result;
  }

  /// A table's name and keys, or a variable's name and none.
  std::pair<std::string, std::vector<Index>> place() {
    std::pair<std::string, std::vector<Index>> found{tokens_[at_++], {}};
    while (take("[") || take("(")) {
      do found.second.push_back(sum());
      while (take(","));
      ++at_;
    }
    return found;
  }

 private:
  bool take(std::string_view token) { return tokens_[at_] == token && ++at_ > 0; }

  /// The second half of a condition is not evaluated where the first decides.
  Index second(bool needed, Index (Expression::*part)()) {
    const bool before = std::exchange(skipping_, skipping_ || !needed);
    const Index result = (this->*part)();
    skipping_ = before;
    return result;
  }
  Index either() {
    const Index first = both();
    if (!take("or")) return first;
    const bool holds = second(first == 0, &Expression::either) != 0;
    return first != 0 || holds ? 1 : 0;
  }
  Index both() {
    const Index first = relation();
    if (!take("and")) return first;
    const bool holds = second(first != 0, &Expression::both) != 0;
    return first != 0 && holds ? 1 : 0;
  }
  Index relation() {
    const Index left = sum();
    if (take("is")) {
      const bool negated = take("not");
      return take("empty") && std::exchange(missing_, false) != negated ? 1 : 0;
    }
    if (missing_) throw std::runtime_error("reads an entry that is empty");
    const std::string sign = tokens_[at_];
    if (!take("=") && !take("≠") && !take("<") && !take(">") && !take("≤") && !take("≥"))
      return left;
    const Index right = sum();
    if (missing_) throw std::runtime_error("reads an entry that is empty");
    const std::map<std::string, bool> results{{"=", left == right}, {"≠", left != right},
                                              {"<", left < right},  {">", left > right},
                                              {"≤", left <= right}, {"≥", left >= right}};
    return results.at(sign) ? 1 : 0;
  }
  Index sum() {
    for (Index result = product();;) {
      if (take("+")) {
        result += product();
      } else if (take("−")) {
        result -= product();
      } else {
        return result;
      }
    }
  }
  Index product() {
    for (Index result = atom();;) {
      if (take("·")) {
        result *= atom();
      } else if (take("/")) {
        result /= atom();
      } else if (take("mod")) {
        const Index modulus = atom();
        result = (result % modulus + modulus) % modulus;
      } else {
        return result;
      }
    }
  }
  Index atom() {
    if (take("−")) return -atom();
    if (take("(")) {
      const Index inner = either();
      ++at_;
      return inner;
    }
    if (std::isdigit(static_cast<unsigned char>(tokens_[at_][0])) != 0)
      return std::stoll(tokens_[at_++]);
    auto [name, keys] = place();
    if (skipping_) return 1;
    if (name == "min") return std::ranges::min(keys);
    if (name == "max") return std::ranges::max(keys);
    if (keys.empty()) return memory_.variables.at(name);

    const auto& table = memory_.tables[name];
    if (!table.contains(keys)) keys.back() = kOtherSymbol;
    missing_ |= !table.contains(keys);
    return missing_ ? 0 : table.at(keys);
  }

  Memory& memory_;
  std::vector<std::string> tokens_;
  std::size_t at_ = 0;
  bool skipping_ = false;
  bool missing_ = false;
};

}  // namespace shiftscope::oracle
