; The last steps of every modular operation: from a small multiple of p down to [0, p).
;
; They act on the value v: N limbs, and a top limb in rsi. The limbs are in the window if they fit, and otherwise at the
; bottom of the frame. The modulus is at rcx and the output at rdi.

%assign VALUE_REGISTERS (STRIPS == 1) * N
%assign VALUE_FRAME (STRIPS > 1) * N

; Makes `limb` name a register for limb %1 of v, whose content is not needed.
%macro new_limb 1
  %if STRIPS == 1
    name_limb %1
  %else
    %xdefine limb r8
  %endif
%endmacro

; The same, with its content.
%macro get_limb 1
  new_limb %1
  %if STRIPS > 1
    mov limb, [rsp + 8 * (%1)]
  %endif
%endmacro

%macro put_limb 1
  %if STRIPS > 1
    mov [rsp + 8 * (%1)], limb
  %endif
%endmacro

; Keeps v in the output and changes it by p, with the instructions %1 then %2.
%macro save_and_shift 2
  %assign j 0
  %rep N
    get_limb j
    mov [rdi + 8 * j], limb
    chain j, %1, %2, limb, [rcx + PRIME + 8 * j]
    put_limb j
    %assign j j + 1
  %endrep
%endmacro

; Writes v to the output, unless the conditional move %1 prefers what is there.
%macro store_unless 1
  %assign j 0
  %rep N
    get_limb j
    %1 limb, [rdi + 8 * j]
    mov [rdi + 8 * j], limb
    %assign j j + 1
  %endrep
%endmacro

; out = v mod p, for 0 <= v < 2 p. The top limb is read only if p has no spare bit.
%macro subtract_once 0
  save_and_shift sub, sbb
  %if SPARE_BITS == 0
    sbb rsi, 0
  %endif
  store_unless cmovc
%endmacro

; out = v mod p, for 0 <= v < 2^31 p. The quotient taken from the top bits is right or one short.
%macro subtract_quotient 0
  %assign index (BITS - 32) / 64
  %assign shift (BITS - 32) % 64
  get_limb index
  mov rdx, limb
  %if shift
    %if index + 1 == N
      mov rax, rsi
    %else
      get_limb index + 1
      mov rax, limb
    %endif
    shr rdx, shift
    shl rax, 64 - shift
    or rdx, rax
  %endif
  mulx rdx, rax, [rcx + RECIPROCAL]
  xor ebx, ebx
  %assign j 0
  %rep N
    get_limb j
    %if j > 0
      adox limb, rbx
    %endif
    mulx rbx, rax, [rcx + COMPLEMENT + 8 * j]
    adcx limb, rax
    put_limb j
    %assign j j + 1
  %endrep
  %if SPARE_BITS == 0
    adox rsi, rbx
    mulx rbx, rax, [rcx + COMPLEMENT + 8 * N]
    adcx rsi, rax
  %endif
  subtract_once
%endmacro
