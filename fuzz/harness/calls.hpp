// Every C function that takes a secret, in one form, so that each checker is written once for all of them.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "harness/source.hpp"

namespace harness {

using Memory = std::vector<uint8_t>;

struct Secret {
  size_t size;
  std::function<void(uint8_t*, Source&)> make;
  size_t public_prefix = 0;  // bytes at the start that are no secret
};

struct Arguments {
  uint8_t* out;
  const uint8_t *a, *b;
};

struct Call {
  std::string name;  // of the function without its curve; a colon starts the name of a variant
  size_t output_size;
  std::vector<Secret> secrets;                   // one or two
  std::function<pairing_status(Arguments)> run;  // the status is all that may become public
};

// The memory of one call. Its addresses stay the same from one set of secrets to the next.
struct Frame {
  explicit Frame(const Call& call);
  void fill(Source& source);
  void fill(Source&& source) { fill(source); }
  pairing_status run() { return call.run({output.data(), secrets.front().data(), secrets.back().data()}); }

  const Call& call;
  Memory output;
  std::vector<Memory> secrets;
};

// They hold for the back end in use, which sets the size of a prepared point.
std::vector<Call> calls_of(const support::Binding& curve);

// Faulty calls, which the checkers must catch: planted_branch, planted_address, planted_copy and planted_race.
std::vector<Call> planted_calls_of(const support::Binding& curve);

Secret secret_point(const support::Binding& curve, const support::PointFunctions& group);

}  // namespace harness
