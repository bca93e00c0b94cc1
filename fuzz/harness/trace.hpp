// Compares what two runs of a call did: the places in the code that they reached, and the addresses that they used.
#pragma once

#include <cstddef>
#include <cstdint>

namespace harness {

// It allocates nothing, so a signal handler or a compiler's hook may call `record`.
class Trace {
 public:
  void begin_reference() {
    begin(false);
    reference_events_ = 0;
  }

  void begin_comparison() {
    if (!comparing_) {
      reference_events_ = events_;
      reference_digest_ = digest_;
    }
    begin(true);
  }

  void record(uintptr_t place, uint64_t address) {
    digest_ = ((digest_ ^ place) * kOdd ^ address) * kOdd;
    digest_ ^= digest_ >> 32;
    if (events_ < kKept) {
      if (!comparing_) kept_[events_] = digest_;
      if (parted_at_ == 0 && kept_[events_] != digest_) parted_at_ = place;
    }
    events_++;
  }

  [[nodiscard]] size_t events() const { return events_; }
  [[nodiscard]] bool differs() const { return events_ != reference_events_ || digest_ != reference_digest_; }
  // The first place that differs, or 0 if it lies beyond the events that are kept.
  [[nodiscard]] uintptr_t parted_at() const { return parted_at_; }

 private:
  static constexpr size_t kKept = size_t{1} << 22;
  static constexpr uint64_t kOdd = 0x9e3779b97f4a7c15;

  void begin(bool comparing) {
    comparing_ = comparing;
    events_ = digest_ = parted_at_ = 0;
  }

  bool comparing_ = false;
  size_t events_ = 0, reference_events_ = 0;
  uint64_t digest_ = 0, reference_digest_ = 0;
  uintptr_t parted_at_ = 0;
  uint64_t kept_[kKept] = {};
};

}  // namespace harness
