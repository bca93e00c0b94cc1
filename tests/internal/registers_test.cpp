// Every assembly routine keeps what the System V convention makes it keep.
#include "internal/fixture.hpp"
#include "internal/subjects/kernel_list.hpp"

#if defined(PAIRING_HAVE_ADX)

// Calls routine(arguments[0], ..., arguments[5]) with marks in rbx, rbp and r12 to r15. Bits 0 to 5 of the result say
// which of those changed, and bit 6 that the direction flag was left set. A wrong rsp could not return here at all.
extern "C" uint64_t pairing_test_call_marked(void (*routine)(), const uint64_t* arguments);
// Seven routines, 16 bytes apart, each with one of those faults.
extern "C" void pairing_test_planted_faults();

__asm__(R"(
  .pushsection .text
pairing_test_call_marked:
  .irp name, rbx, rbp, r12, r13, r14, r15
    push %\name
  .endr
  sub $8, %rsp
  .set mark, 0x5a5a5a5a5a5a5a00
  .irp name, rbx, rbp, r12, r13, r14, r15
    movabs $mark, %\name
    .set mark, mark + 1
  .endr
  mov %rdi, %rax
  mov %rsi, %r10
  .set place, 0
  .irp name, rdi, rsi, rdx, rcx, r8, r9
    mov place(%r10), %\name
    .set place, place + 8
  .endr
  call *%rax
  pushfq
  pop %rax
  cld
  shr $10, %eax
  and $1, %eax
  .irp name, r15, r14, r13, r12, rbp, rbx
    .set mark, mark - 1
    movabs $mark, %rcx
    xor %\name, %rcx
    neg %rcx
    adc %eax, %eax
  .endr
  add $8, %rsp
  .irp name, r15, r14, r13, r12, rbp, rbx
    pop %\name
  .endr
  ret

  .balign 16
pairing_test_planted_faults:
  .irp name, rbx, rbp, r12, r13, r14, r15
    endbr64
    btc $40, %\name
    ret
    .balign 16
  .endr
  endbr64
  std
  ret
  .popsection
)");

namespace internal {
namespace {

TEST(Registers, PlantedFaultsAreCaught) {
  const uint64_t arguments[6] = {};
  for (uintptr_t fault = 0; fault < 7; ++fault) {
    const uintptr_t address = reinterpret_cast<uintptr_t>(pairing_test_planted_faults) + 16 * fault;
    EXPECT_EQ(pairing_test_call_marked(reinterpret_cast<void (*)()>(address), arguments), uint64_t{1} << fault);
  }
}

// No routine branches, so one call tries every path.
TEST(Registers, AreKeptByEveryRoutine_adx) {
  if (!libpairing::backend_supported(libpairing::Backend::kAdx)) {
    GTEST_SKIP() << "this processor has no ADX";
  }
#define PAIRING_NAME(routine, ...) #routine,
  const char* const names[] = {PAIRING_FOR_EACH_KERNEL(PAIRING_NAME)};
  for (const PrimeSubject& prime : prime_subjects()) {
    for (size_t i = 0; i < prime.kernels.size() && prime.p.size() >= 4; ++i) {
      const Kernel& kernel = prime.kernels[i];
      Words out(2 * prime.p.size() + 1, 1);
      const Words in = out;
      uint64_t arguments[6];
      for (unsigned j = 0; j < 6; ++j) {
        const void* input = (kernel.takes_modulus >> j & 1) != 0 ? prime.modulus : in.data();
        arguments[j] = reinterpret_cast<uintptr_t>(j == 0 ? out.data() : input);
      }
      EXPECT_EQ(pairing_test_call_marked(kernel.assembly, arguments), 0U) << names[i] << ", " << prime.bits << " bits";
    }
  }
}

}  // namespace
}  // namespace internal

#endif
