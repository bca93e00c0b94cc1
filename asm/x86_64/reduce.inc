; Montgomery reduction of a sum.

; With several strips the frame holds v, then the running total of 2 N limbs, then one strip of the quotient.
%assign TOTAL 8 * N
%assign QUOTIENT 8 * 3 * N
%assign REDUCE_FRAME (STRIPS > 1) * (3 * N + WIDEST)

; (t + q p) / R, where t is the low half of the sum at rsi and q < R makes the division exact. The result, at most p,
; is left in the window, or in the upper half of the running total.
%macro divide_low_half 0
  %assign strip 0
  %assign offset 0
  %rep STRIPS
    open_window STRIP_WIDTH(strip)
    %if strip == 0
      %xdefine source rsi
    %else
      %xdefine source rsp + TOTAL + 8 * offset
    %endif
    load_window source
    ; A strip of q, one limb a row, against the low limbs of p.
    %assign i 0
    %rep width
      name_limb 0
      mov rdx, limb
      imul rdx, [rcx + INVERSE]
      %if STRIPS > 1
        mov [rsp + QUOTIENT + 8 * i], rdx
      %endif
      row rcx + PRIME, none, none
      %assign i i + 1
    %endrep
    %if STRIPS > 1
      ; That strip against the other limbs of p.
      %rep N - width
        mov rdx, [rcx + PRIME + 8 * i]
        row rsp + QUOTIENT, rsp + TOTAL + 8 * (offset + i), source + 8 * i
        %assign i i + 1
      %endrep
      store_window rsp + TOTAL + 8 * (offset + N)
    %endif
    %assign offset offset + width
    %assign strip strip + 1
  %endrep
%endmacro

; v = (sum + q p) / R, plus the bias if %1 is 1. The sum is at rsi and the modulus at rdx.
%macro divide 1
  mov rcx, rdx
  divide_low_half
  xor eax, eax
  %assign j 0
  %rep N
    new_limb j
    %if STRIPS > 1
      mov limb, [rsp + TOTAL + 8 * (N + j)]
    %endif
    adcx limb, [rsi + 8 * (N + j)]
    %if %1
      adox limb, [rcx + BIAS + 8 * j]
    %endif
    put_limb j
    %assign j j + 1
  %endrep
  %if %1 || SPARE_BITS == 0
    mov rsi, [rsi + 16 * N]
    adcx rsi, rax
  %endif
  %if %1
    adox rsi, [rcx + BIAS + 8 * N]
  %endif
%endmacro

; reduce(out: rdi, sum: rsi, modulus: rdx):  out = sum / R mod p, for |sum| < (2^29 - 1) p R
routine reduce, WIDEST, 1, REDUCE_FRAME
  divide 1
  subtract_quotient
end_routine

; reduce_small(out: rdi, sum: rsi, modulus: rdx):  the same, for 0 <= sum < p R
routine reduce_small, WIDEST, 1, REDUCE_FRAME
  divide 0
  subtract_once
end_routine

; out = 3 sum / R mod p, combined with twice the element at rcx by the instructions %1 then %2.
%macro reduce_tripled 2
  mov [rsp + 8 * REDUCE_FRAME], rcx
  divide 1
  xor eax, eax
  %assign j 0
  %rep N
    get_limb j
    mov rax, limb
    adcx limb, limb
    adox limb, rax
    put_limb j
    %assign j j + 1
  %endrep
  mov rax, rsi
  adcx rsi, rsi
  adox rsi, rax
  mov rdx, [rsp + 8 * REDUCE_FRAME]
  %rep 2
    %assign j 0
    %rep N
      get_limb j
      chain j, %1, %2, limb, [rdx + 8 * j]
      put_limb j
      %assign j j + 1
    %endrep
    %2 rsi, 0
  %endrep
  subtract_quotient
%endmacro

; reduce_tripled_plus(out: rdi, sum: rsi, modulus: rdx, a: rcx):  out = 3 sum / R + 2 a mod p, for |sum| < 2^27 p R
routine reduce_tripled_plus, WIDEST, 1, REDUCE_FRAME + 1
  reduce_tripled add, adc
end_routine

; reduce_tripled_minus(out: rdi, sum: rsi, modulus: rdx, a: rcx):  the same with - 2 a
routine reduce_tripled_minus, WIDEST, 1, REDUCE_FRAME + 1
  reduce_tripled sub, sbb
end_routine
