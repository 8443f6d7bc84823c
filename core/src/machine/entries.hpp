// All the tables of a run, in one hash table that is emptied in constant time.
#pragma once

#include <cstdint>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope::machine {

class Entries {
 public:
  struct Key {
    int table = 0;
    Index first = 0;
    Index second = 0;
    bool operator==(const Key&) const = default;
  };

  void clear() {
    ++run_;
    size_ = 0;
  }
  [[nodiscard]] Index size() const { return size_; }
  /// Null if it has not been written.
  const Index* find(const Key& key) {
    const Slot& slot = slotOf(key);
    return slot.run == run_ ? &slot.value : nullptr;
  }
  void write(const Key& key, Index value) {
    if (2 * size_ >= std::ssize(slots_)) grow();
    Slot& slot = slotOf(key);
    size_ += slot.run == run_ ? 0 : 1;
    slot = {key, value, run_};
  }

 private:
  struct Slot {
    Key key;
    Index value = 0;
    Index run = 0;
  };

  Slot& slotOf(const Key& key) {
    constexpr std::uint64_t kMixer = 0x9E3779B97F4A7C15;
    std::uint64_t hash = (static_cast<std::uint64_t>(key.first) * 64 + key.table) * kMixer;
    hash = (hash ^ hash >> 29U ^ static_cast<std::uint64_t>(key.second)) * kMixer;
    for (auto at = static_cast<std::size_t>(hash >> 40U);; ++at) {
      Slot& slot = slots_[at & (slots_.size() - 1)];
      if (slot.run != run_ || slot.key == key) return slot;
    }
  }
  void grow() {
    std::vector<Slot> old(2 * slots_.size());
    old.swap(slots_);
    for (const Slot& slot : old) {
      if (slot.run == run_) slotOf(slot.key) = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(256);
  Index run_ = 1;
  Index size_ = 0;
};

}  // namespace shiftscope::machine
