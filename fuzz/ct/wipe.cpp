// Checks that a call on a secret scalar leaves nothing on the stack that depends on its secrets. It runs on a stack of
// its own with two sets of secrets, and the two stacks must end up equal, so no recoding, table or spill can hide.
#include <ucontext.h>

#include <algorithm>

#include "harness/checker.hpp"

namespace harness {
namespace {

constexpr size_t kStackBytes = size_t{1} << 20;

class OwnStack {
 public:
  OwnStack() { getcontext(&start_); }  // Every run starts from these registers, which the call saves on its stack.

  Memory after(Frame& frame, uint64_t seed) {
    frame.fill(Source(Shape::kFull, seed));
    std::fill(stack_.begin(), stack_.end(), 0xc7);
    running = &frame;
    context_ = start_;
    context_.uc_stack = {.ss_sp = stack_.data(), .ss_flags = 0, .ss_size = stack_.size()};
    context_.uc_link = &caller_;
    makecontext(
        &context_, [] { running->run(); }, 0);
    swapcontext(&caller_, &context_);
    return stack_;
  }

 private:
  static inline Frame* running = nullptr;
  ucontext_t start_{}, context_{}, caller_{};
  Memory stack_ = Memory(kStackBytes);
};

std::string examine(Frame& frame) {
  static OwnStack stack;
  const Memory first = stack.after(frame, 1);
  const Memory second = stack.after(frame, 2);
  if (first == second) return "";
  const auto deepest = first.end() - std::mismatch(first.begin(), first.end(), second.begin()).first;
  const auto shallowest = std::mismatch(first.rbegin(), first.rend(), second.rbegin()).first - first.rbegin();
  return "secrets remain from " + std::to_string(shallowest) + " to " + std::to_string(deepest) + " bytes deep";
}

}  // namespace
}  // namespace harness

int main(int argc, char** argv) {
  return harness::run(
      {"stack wiping", "planted_copy", "scalar_*,g[12]_mul,g[12]_mul_generator,g[12]_msm,gt_pow", harness::examine},
      argc, argv);
}
