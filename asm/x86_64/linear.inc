; Addition, subtraction and small multiples, of elements and of sums. An output may be an input.

; v = [rsi] combined with [rdx] by the instructions %1 then %2, leaving the carry in the flags.
%macro combine_into_value 2
  open_window N
  %assign j 0
  %rep N
    new_limb j
    mov limb, [rsi + 8 * j]
    chain j, %1, %2, limb, [rdx + 8 * j]
    put_limb j
    %assign j j + 1
  %endrep
%endmacro

; combine_limbs count, first instruction, later instruction, out, a, b
%macro combine_limbs 6
  %assign j 0
  %rep %1
    mov rax, [%5 + 8 * j]
    chain j, %2, %3, rax, [%6 + 8 * j]
    mov [%4 + 8 * j], rax
    %assign j j + 1
  %endrep
%endmacro

; %2 = limb %1 of rdx * [rsi]. The high words alternate between the registers %3 and %4.
%macro scale_limb 4
  %if %1 % 2 == 0
    mulx %3, %2, [rsi + 8 * %1]
    %if %1 > 0
      adc %2, %4
    %endif
  %else
    mulx %4, %2, [rsi + 8 * %1]
    chain %1 - 1, add, adc, %2, %3
  %endif
%endmacro

; add(out: rdi, a: rsi, b: rdx, modulus: rcx):  out = a + b mod p, for a, b < p
routine add, VALUE_REGISTERS, 0, VALUE_FRAME
  combine_into_value add, adc
  %if SPARE_BITS == 0
    mov esi, 0
    adc rsi, 0
  %endif
  subtract_once
end_routine

; subtract(out: rdi, a: rsi, b: rdx, modulus: rcx):  out = a - b mod p, for a, b < p
routine subtract, VALUE_REGISTERS, 0, VALUE_FRAME
  combine_into_value sub, sbb
  mov esi, 0
  adc rsi, 0
  save_and_shift add, adc
  test rsi, rsi
  store_unless cmovz
end_routine

; scale(out: rdi, a: rsi, factor: rdx, modulus: rcx):  out = factor * a mod p, for a < p and factor < 2^29
routine scale, VALUE_REGISTERS, 1, VALUE_FRAME
  open_window N
  %assign j 0
  %rep N
    new_limb j
    scale_limb j, limb, rax, rbx
    put_limb j
    %assign j j + 1
  %endrep
  %if N % 2 == 0
    mov rsi, rbx
  %else
    mov rsi, rax
  %endif
  adc rsi, 0
  subtract_quotient
end_routine

; add_unreduced(out: rdi, a: rsi, b: rdx):  out = a + b, which must fit N limbs
routine add_unreduced
  combine_limbs N, add, adc, rdi, rsi, rdx
end_routine

; add_sums(out: rdi, a: rsi, b: rdx):  out = a + b
routine add_sums
  combine_limbs SUM_LIMBS, add, adc, rdi, rsi, rdx
end_routine

; subtract_sums(out: rdi, a: rsi, b: rdx):  out = a - b
routine subtract_sums
  combine_limbs SUM_LIMBS, sub, sbb, rdi, rsi, rdx
end_routine

; out = [rsi] + [rdx] + [rcx] on two carry chains. A 1 in %1 complements the first and the result, which subtracts the
; other two; a 1 in %2 subtracts the last.
%macro combine_three 2
  xor eax, eax
  %if %2
    stc
  %endif
  %assign j 0
  %rep SUM_LIMBS
    %if %2
      mov rax, [rcx + 8 * j]
      not rax
      adcx rax, [rsi + 8 * j]
    %else
      mov rax, [rsi + 8 * j]
      %if %1
        not rax
      %endif
      adcx rax, [rcx + 8 * j]
    %endif
    adox rax, [rdx + 8 * j]
    %if %1
      not rax
    %endif
    mov [rdi + 8 * j], rax
    %assign j j + 1
  %endrep
%endmacro

; add_both(out: rdi, a: rsi, b: rdx, c: rcx):  out = a + b + c
routine add_both
  combine_three 0, 0
end_routine

; add_difference(out: rdi, a: rsi, b: rdx, c: rcx):  out = a + b - c
routine add_difference
  combine_three 0, 1
end_routine

; subtract_both(out: rdi, a: rsi, b: rdx, c: rcx):  out = a - b - c
routine subtract_both
  combine_three 1, 0
end_routine

; out = [rsi] + rdx * [rcx]. A 1 in %1 complements the first and the result, which subtracts the multiple.
%macro combine_scaled 1
  xor r8d, r8d
  %assign j 0
  %rep SUM_LIMBS
    mov rax, [rsi + 8 * j]
    %if %1
      not rax
    %endif
    adox rax, r8
    mulx r8, r9, [rcx + 8 * j]
    adcx rax, r9
    %if %1
      not rax
    %endif
    mov [rdi + 8 * j], rax
    %assign j j + 1
  %endrep
%endmacro

; add_scaled(out: rdi, a: rsi, factor: rdx, b: rcx):  out = a + factor * b
routine add_scaled
  combine_scaled 0
end_routine

; subtract_scaled(out: rdi, a: rsi, factor: rdx, b: rcx):  out = a - factor * b
routine subtract_scaled
  combine_scaled 1
end_routine

; scale_sum(out: rdi, a: rsi, factor: rdx):  out = factor * a
routine scale_sum
  %assign j 0
  %rep SUM_LIMBS
    scale_limb j, rax, r8, r9
    mov [rdi + 8 * j], rax
    %assign j j + 1
  %endrep
end_routine

; add_element(sum: rdi, a: rsi):  sum += a R
routine add_element
  combine_limbs N, add, adc, rdi + 8 * N, rdi + 8 * N, rsi
  adc qword [rdi + 16 * N], 0
end_routine

; subtract_element(sum: rdi, a: rsi):  sum -= a R
routine subtract_element
  combine_limbs N, sub, sbb, rdi + 8 * N, rdi + 8 * N, rsi
  sbb qword [rdi + 16 * N], 0
end_routine
