// What a fuzz target gives the driver. Byte 0 of an input picks the curve and back end, and byte 1 the case.
#pragma once

#include <string>

#include "harness/backends.hpp"
#include "harness/source.hpp"

namespace fuzz {

struct Subject {
  support::Binding curve;  // a copy, in which a target may plant a fault
  harness::Backend backend;
};

struct Target {
  const char* name;
  size_t (*case_count)(const Subject&);
  void (*run)(const Subject&, size_t case_index, harness::Source&);
  // Plants the fault that PAIRING_FUZZ_PLANT names. The seeds must then fail.
  void (*plant)(Subject&, const std::string& fault);
};

extern const Target kTarget;

// Unless it holds, prints a verdict and aborts.
void require(bool holds, const std::string& claim);

}  // namespace fuzz
