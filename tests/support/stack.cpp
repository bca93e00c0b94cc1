// Implements stack.hpp with POSIX threads.
#include "support/stack.hpp"

#include <pthread.h>

#include <cstdint>
#include <cstring>
#include <exception>
#include <stdexcept>

namespace support {
namespace {

// Far above every limit, so that a call that breaks one is measured and does not crash.
constexpr size_t kStackBytes = size_t{16} << 20;
constexpr size_t kPaintedBytes = size_t{2} << 20;
constexpr size_t kPageBytes = 4096;
constexpr uint8_t kPaint = 0xc7;

alignas(65536) uint8_t stack[kStackBytes];

struct Job {
  const std::function<void()>* call;
  const uint8_t* frame;
  std::exception_ptr error;
};

void* run(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  job.frame = static_cast<const uint8_t*>(__builtin_frame_address(0));
  try {
    (*job.call)();
  } catch (...) {
    job.error = std::current_exception();
  }
  return nullptr;
}

}  // namespace

size_t stack_depth(const std::function<void()>& call) {
  uint8_t* lowest = stack + kStackBytes - kPaintedBytes;
  std::memset(lowest, kPaint, kPaintedBytes);

  Job job{&call, nullptr, nullptr};
  pthread_attr_t attributes;
  pthread_t thread;
  if (pthread_attr_init(&attributes) != 0 || pthread_attr_setstack(&attributes, stack, kStackBytes) != 0 ||
      pthread_create(&thread, &attributes, run, &job) != 0 || pthread_join(thread, nullptr) != 0) {
    throw std::runtime_error("cannot run a thread on a painted stack");
  }
  pthread_attr_destroy(&attributes);
  if (job.error) {
    std::rethrow_exception(job.error);
  }

  while (*lowest == kPaint && std::memcmp(lowest, lowest + 1, kPageBytes) == 0) {
    lowest += kPageBytes;
  }
  while (*lowest == kPaint) {
    ++lowest;
  }
  return job.frame - lowest;
}

}  // namespace support
