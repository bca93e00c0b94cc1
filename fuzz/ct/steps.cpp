// Single-steps the machine code that ships on different secrets, and compares every instruction and address. The
// process traces itself with the trap flag, so it needs no debugger, no privilege and no file.
#include <ucontext.h>

#include <csignal>
#include <cstdio>

#include "ct/x86_operand.hpp"
#include "harness/checker.hpp"
#include "harness/trace.hpp"

namespace harness {
namespace {

Trace trace;

void on_step(int /*signal*/, siginfo_t* /*info*/, void* context) {
  constexpr int kSlots[] = {REG_RAX, REG_RCX, REG_RDX, REG_RBX, REG_RSP, REG_RBP, REG_RSI, REG_RDI,
                            REG_R8,  REG_R9,  REG_R10, REG_R11, REG_R12, REG_R13, REG_R14, REG_R15};
  const greg_t* registers = static_cast<ucontext_t*>(context)->uc_mcontext.gregs;
  const auto value = [&](int number) -> uint64_t {
    return number == MemoryOperand::kNone ? 0 : registers[kSlots[number]];
  };
  const MemoryOperand operand = memory_operand(reinterpret_cast<const uint8_t*>(registers[REG_RIP]));
  const uint64_t address = value(operand.base) + (value(operand.index) << operand.shift);
  trace.record(registers[REG_RIP], address ^ value(x86::kRsp) << 32);  // push, pop and call use rsp without naming it
}

__attribute__((noinline)) void toggle_trap_flag() {
  __asm__ volatile("pushfq; xorq $0x100, (%%rsp); popfq" : : : "memory", "cc");
}

__attribute__((noinline)) void run_in_steps(Frame& frame) {
  toggle_trap_flag();
  frame.run();
  toggle_trap_flag();
}

// Zeros and identities against random values, and against -1 as well for a call that is short.
std::string examine(Frame& frame) {
  constexpr size_t kShort = 20000;
  frame.fill(Source(Shape::kFull, 1));
  const pairing_status status = frame.run();
  trace.begin_reference();
  run_in_steps(frame);
  if (trace.events() < 10) return is_planted(frame.call) ? "" : "the processor did not trap";
  for (const Shape shape : {Shape::kZero, Shape::kMinusOne}) {
    frame.fill(Source(shape, 0));
    if (frame.run() != status) continue;  // which is public
    trace.begin_comparison();
    run_in_steps(frame);
    if (trace.differs()) {
      char finding[64];
      std::snprintf(finding, sizeof finding, "the traces part at %#zx", trace.parted_at());
      return finding;
    }
    if (trace.events() > kShort) break;
  }
  if (!is_planted(frame.call)) std::printf("  %s: %zu steps\n", frame.call.name.c_str(), trace.events());
  return "";
}

}  // namespace
}  // namespace harness

int main(int argc, char** argv) {
  struct sigaction action = {};
  action.sa_sigaction = harness::on_step;
  action.sa_flags = SA_SIGINFO;
  sigaction(SIGTRAP, &action, nullptr);
  return harness::run(
      {"single steps", "planted_branch,planted_address", "g?_add,gt_mul,g1_mul_generator", harness::examine}, argc,
      argv);
}
