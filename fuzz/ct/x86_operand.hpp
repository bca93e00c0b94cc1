// Just enough of an x86-64 decoder to tell which registers form the address that an instruction uses.
// The encodings are those of the Intel Software Developer's Manual, volume 2, chapter 2 and appendix A.
#pragma once

#include <cstdint>
#include <cstring>

namespace harness {

// The address is base + (index << shift), plus a displacement that is part of the code and so is left out.
struct MemoryOperand {
  static constexpr int kNone = -1;
  int base = kNone, index = kNone;  // rax, rcx, rdx, rbx, rsp, rbp, rsi, rdi, then r8 to r15
  int shift = 0;
};

namespace x86 {

constexpr int kRsp = 4, kRbp = 5, kRsi = 6, kRdi = 7;

constexpr bool within(uint8_t byte, uint8_t first, uint8_t last) { return byte >= first && byte <= last; }

// Whether a ModRM byte follows that can name memory to access. That leaves out lea and the long no-ops.
constexpr bool one_byte_has_operand(uint8_t op) {
  return (op < 0x40 && (op & 7) < 4) || op == 0x63 || op == 0x69 || op == 0x6b ||
         (within(op, 0x80, 0x8f) && op != 0x8d) || within(op, 0xc0, 0xc1) || within(op, 0xc6, 0xc7) ||
         within(op, 0xd0, 0xd3) || within(op, 0xd8, 0xdf) || within(op, 0xf6, 0xf7) || op >= 0xfe;
}

constexpr bool two_byte_has_operand(uint8_t op) {
  return !(within(op, 0x05, 0x0b) || within(op, 0x19, 0x1f) || within(op, 0x30, 0x37) || op == 0x77 ||
           within(op, 0x80, 0x8f) || within(op, 0xa0, 0xa2) || within(op, 0xa8, 0xaa) || within(op, 0xc8, 0xcf));
}

// Bit 0 of `extension` extends the base, and bit 1 the index, as in a REX prefix.
inline MemoryOperand from_modrm(const uint8_t* code, int extension) {
  const int mod = code[0] >> 6;
  const bool has_sib = (code[0] & 7) == kRsp;
  if (mod == 3) return {};
  MemoryOperand operand;
  const int base = code[has_sib ? 1 : 0] & 7;
  if (mod != 0 || base != kRbp) operand.base = base | (extension & 1) << 3;
  if (!has_sib) return operand;
  const int index = (code[1] >> 3 & 7) | (extension & 2) << 2;
  if (index != kRsp) operand = {operand.base, index, code[1] >> 6};
  return operand;
}

}  // namespace x86

// It does not know gathers and scatters, which machine_code.py forbids.
inline MemoryOperand memory_operand(const uint8_t* code) {
  using namespace x86;
  constexpr uint8_t kPrefixes[] = {0x26, 0x2e, 0x36, 0x3e, 0x64, 0x65, 0x66, 0x67, 0xf0, 0xf2, 0xf3};
  while (std::memchr(kPrefixes, *code, sizeof kPrefixes) != nullptr) code++;
  const int rex = within(*code, 0x40, 0x4f) ? *code++ : 0;
  switch (code[0]) {
    case 0x62:  // EVEX
      return from_modrm(code + 5, ~code[1] >> 5);
    case 0xc4:  // VEX in three bytes
      return (code[1] & 31) == 1 && code[3] == 0x77 ? MemoryOperand{} : from_modrm(code + 4, ~code[1] >> 5);
    case 0xc5:  // VEX in two
      return code[2] == 0x77 ? MemoryOperand{} : from_modrm(code + 3, 0);
    case 0x0f:
      if (code[1] == 0x38 || code[1] == 0x3a) return from_modrm(code + 3, rex);
      return two_byte_has_operand(code[1]) ? from_modrm(code + 2, rex) : MemoryOperand{};
    default:
      if (within(code[0], 0xa4, 0xa7)) return {kRdi, kRsi, 3};  // movs and cmps: any mix of their two addresses
      if (within(code[0], 0xaa, 0xaf)) return {within(code[0], 0xac, 0xad) ? kRsi : kRdi};  // stos, lods and scas
      return one_byte_has_operand(code[0]) ? from_modrm(code + 1, rex) : MemoryOperand{};
  }
}

}  // namespace harness
