// Rabin–Karp's arithmetic, exact for every d and q below 2³², and with no q up to 2⁶³ − 1.
#pragma once

#include <cstdint>

#include "shiftscope/table.hpp"

namespace shiftscope {

bool isPrime(Index value);
/// The q in force, or 0 for none.
Index modulusOf(const Problem& problem);

/// A sentence on what a symbol is worth.
std::string_view describe(Values values);

class Hasher {
 public:
  /// Throws InputError where a symbol has no value, or a hash cannot be held or rolled.
  explicit Hasher(const Input& input);

  [[nodiscard]] Index d() const { return static_cast<Index>(d_); }
  /// 0 where there is none.
  [[nodiscard]] Index q() const { return static_cast<Index>(q_); }
  /// d^(m−1) mod q.
  [[nodiscard]] Index h() const { return static_cast<Index>(h_); }
  [[nodiscard]] bool exact() const { return q_ == 0; }
  /// A window's first symbol has the lowest power of d.
  [[nodiscard]] bool rising() const { return rising_; }
  /// Of d, mod q.
  [[nodiscard]] Index inverse() const { return static_cast<Index>(inverse_); }
  /// Never `Auto`.
  [[nodiscard]] Values values() const { return values_; }
  [[nodiscard]] Hasher withModulus(Index modulus) const;

  [[nodiscard]] Index value(Symbol symbol) const {
    if (values_ == Values::Alphabet) return slots_.of(symbol);
    if (values_ == Values::Letters) return symbol < U'A' ? 0 : symbol % 32;
    return symbol < zero_ ? 0 : symbol - zero_;
  }
  /// (d · hash + value) mod q: one step of Horner's rule.
  [[nodiscard]] Index append(Index hash, Index addend) const {
    return static_cast<Index>(
        reduced(d_ * static_cast<std::uint64_t>(hash) + static_cast<std::uint64_t>(addend)));
  }
  /// (hash − value · h) mod q, never below 0.
  [[nodiscard]] Index drop(Index hash, Symbol leaving) const {
    const Index rest =
        hash - static_cast<Index>(reduced(static_cast<std::uint64_t>(value(leaving)) * h_));
    // With no branch, which would be mispredicted half of the time.
    return rest + (q() & rest >> 63);
  }
  [[nodiscard]] Index roll(Index hash, Symbol leaving, Symbol entering) const {
    return rising_ ? rollRising(hash, leaving, entering)
                   : append(drop(hash, leaving), value(entering));
  }
  [[nodiscard]] Index of(SymbolView symbols) const;

 private:
  [[nodiscard]] std::uint64_t reduced(std::uint64_t whole) const {
    return exact() ? whole : whole % q_;
  }
  [[nodiscard]] Index rollRising(Index hash, Symbol leaving, Symbol entering) const;
  void setModulus(Index modulus);
  void checkRange(const Input& input) const;

  Values values_;
  Slots slots_;
  Symbol zero_ = 0;
  Index m_;
  std::uint64_t d_ = 1;
  std::uint64_t q_ = 1;
  std::uint64_t h_ = 0;
  std::uint64_t inverse_ = 0;
  bool rising_;
};

}  // namespace shiftscope
