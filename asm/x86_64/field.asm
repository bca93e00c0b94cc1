; The Montgomery kernels for primes of BITS bits, on mulx, adcx and adox:  nasm -f elf64 -DBITS=381 field.asm

%include "layout.inc"
%include "window.inc"
%include "normalize.inc"

%include "linear.inc"
%include "product.inc"
%include "reduce.inc"

; The stack need not be executable.
section .note.GNU-stack noalloc noexec nowrite progbits

; The code works with indirect branch tracking and shadow stacks.
section .note.gnu.property note alloc noexec align=8
  dd 4, 16, 5       ; sizes of the name and of the property; NT_GNU_PROPERTY_TYPE_0
  db "GNU", 0
  dd 0xc0000002, 4  ; GNU_PROPERTY_X86_FEATURE_1_AND, and its size
  dd 3, 0           ; IBT and SHSTK; padding
