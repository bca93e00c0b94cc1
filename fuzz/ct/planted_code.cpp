// Machine code and data that machine_code.py must refuse, one fault to a symbol. Nothing runs it.
#include "ct/wipe.hpp"

__asm__(R"(
  .pushsection .text
planted_division:
  divq %rcx
planted_gather:
  vpgatherqq (%rax,%zmm1,8), %zmm0{%k1}
planted_scatter:
  vpscatterqq %zmm0, (%rax,%zmm1,8){%k1}
libpairing_adx_planted_branch:
  jz planted_division
libpairing_adx_planted_index:
  movq (%rsi,%rax,8), %rax
  .popsection
)");

int planted_state;

extern "C" void pairing_planted_unlisted() {}

void planted_short_wipe() {
  libpairing::with_wiped_stack<1024>([] {
    char table[2048];
    libpairing::wipe(table, sizeof table);
  });
}
