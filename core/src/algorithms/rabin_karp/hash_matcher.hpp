// The pictures and words of a search by rolling hashes.
#pragma once

#include "algorithms/matcher.hpp"
#include "algorithms/rabin_karp/hash_formulas.hpp"

namespace shiftscope {

class HashMatcher : public Matcher {
 public:
  explicit HashMatcher(const Input& given);

  struct Power {
    Index exponent, before;
  };
  struct Horner {
    bool of_text;
    Index j, before;
  };
  struct Tested {};
  struct Compared {};
  struct Found {};
  struct Spurious {
    Index j;
  };
  struct Rolled {};
  struct Moved {};

  void dress(Frame& f) const override;
  void explain(Frame& f, Power power) const;
  void explain(Frame& f, Horner step) const;
  void explain(Frame& f, Tested) const;
  void explain(Frame& f, Compared) const;
  void explain(Frame& f, Found) const;
  void explain(Frame& f, Spurious spurious) const;
  void explain(Frame& f, Rolled) const;
  void explain(Frame& f, Moved) const;

 protected:
  /// The place that Horner's rule takes in k-th.
  [[nodiscard]] Index nth(Index k) const { return hash_.rising() ? m - 1 - k : k; }
  [[nodiscard]] std::vector<Variable> withConstants(std::vector<Variable> all) const;

  Hasher hash_;
  /// The pattern's hash, once preprocessing has it.
  Index p_ = 0;

 private:
  [[nodiscard]] Index d() const { return hash_.d(); }
  [[nodiscard]] Index q() const { return hash_.q(); }
  [[nodiscard]] Index windowHash(Index s) const { return hash_.of(T.substr(s, m)); }
  [[nodiscard]] bool usesInverse() const { return hash_.rising() && !hash_.exact(); }
  [[nodiscard]] std::string worth() const;
  /// Adds a symbol's value to its name, unless it is a digit.
  [[nodiscard]] std::string valued(const std::string& named, Symbol symbol) const;
  /// Of the pattern and the text's opening, which stands for the rest.
  [[nodiscard]] Index valueDigits() const;
  [[nodiscard]] Operand operandAt(bool of_text, Index i) const;
  [[nodiscard]] Track windowHashes(const Frame& f, Index known) const;
  [[nodiscard]] Formula horner(Horner step) const;
  [[nodiscard]] Formula rolling(Index s, std::string title) const;
  /// `otherwise` is the feedback for an answer that could be a hash.
  [[nodiscard]] Challenge ask(std::string prompt, std::string hint, Index right,
                              std::string otherwise) const;
};

}  // namespace shiftscope
