// Rabin–Karp's arithmetic, exact for every d and q below 2³².
#pragma once

#include <cstdint>

#include "shiftscope/table.hpp"

namespace shiftscope {

bool isPrime(Index value);

class Hasher {
 public:
  /// Throws InputError where a symbol has no value.
  explicit Hasher(const Input& input);

  [[nodiscard]] Index d() const { return static_cast<Index>(d_); }
  [[nodiscard]] Index q() const { return static_cast<Index>(q_); }
  /// d^(m−1) mod q.
  [[nodiscard]] Index h() const { return static_cast<Index>(h_); }
  /// Never `Auto`.
  [[nodiscard]] Values values() const { return values_; }
  [[nodiscard]] Hasher withModulus(Index modulus) const;

  [[nodiscard]] Index value(Symbol symbol) const {
    if (values_ == Values::Alphabet) return slots_.of(symbol);
    return symbol < zero_ ? 0 : symbol - zero_;
  }
  /// (d · hash + value) mod q: one step of Horner's rule.
  [[nodiscard]] Index append(Index hash, Index addend) const {
    return static_cast<Index>(
        (d_ * static_cast<std::uint64_t>(hash) + static_cast<std::uint64_t>(addend)) % q_);
  }
  /// (hash − value · h) mod q, never below 0.
  [[nodiscard]] Index drop(Index hash, Symbol leaving) const {
    const Index rest =
        hash - static_cast<Index>(static_cast<std::uint64_t>(value(leaving)) * h_ % q_);
    return rest < 0 ? rest + q() : rest;
  }
  [[nodiscard]] Index roll(Index hash, Symbol leaving, Symbol entering) const {
    return append(drop(hash, leaving), value(entering));
  }
  [[nodiscard]] Index of(SymbolView symbols) const;

 private:
  void setModulus(Index modulus);

  Values values_;
  Slots slots_;
  Symbol zero_ = 0;
  Index m_;
  std::uint64_t d_ = 1;
  std::uint64_t q_ = 1;
  std::uint64_t h_ = 0;
};

}  // namespace shiftscope
