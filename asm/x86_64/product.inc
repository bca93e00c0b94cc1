; Products of two elements, as sums.

; [%1] = a * b in 2 N limbs, with a at rsi and b at rcx: each strip of a against every limb of b.
%macro multiply_into 1
  %assign strip 0
  %assign offset 0
  %rep STRIPS
    open_window STRIP_WIDTH(strip)
    %assign i 0
    %rep N
      mov rdx, [rcx + 8 * i]
      %if strip == 0 && i == 0
        first_row rsi, %1
      %elif strip == 0
        row rsi, %1 + 8 * i, none
      %else
        %if i == 0
          %assign j 0
          %rep width
            name_limb j
            xor limb, limb
            %assign j j + 1
          %endrep
        %endif
        row rsi + 8 * offset, %1 + 8 * (offset + i), %1 + 8 * (offset + i)
      %endif
      %assign i i + 1
    %endrep
    store_window %1 + 8 * (offset + N)
    %assign offset offset + width
    %assign strip strip + 1
  %endrep
%endmacro

; product(out: rdi, a: rsi, b: rdx):  out = a * b, for any N-limb a and b
routine product, WIDEST, 1
  mov rcx, rdx
  multiply_into rdi
  mov qword [rdi + 16 * N], 0
end_routine

; add_product(sum: rdi, a: rsi, b: rdx):  sum += a * b
routine add_product, WIDEST, 1, 2 * N
  mov rcx, rdx
  multiply_into rsp
  %assign i 0
  %rep 2 * N
    mov rax, [rdi + 8 * i]
    chain i, add, adc, rax, [rsp + 8 * i]
    mov [rdi + 8 * i], rax
    %assign i i + 1
  %endrep
  adc qword [rdi + 16 * N], 0
end_routine

; square(out: rdi, a: rsi):  out = a * a
routine square, WIDEST, 1
%if STRIPS > 1
  mov rcx, rsi
  multiply_into rdi
%else
  ; The products a[i] a[j] with i < j. Row i leaves limbs 2 i + 1 and 2 i + 2 finished.
  mov rdx, [rsi]
  open_window N - 1
  first_row rsi + 8, rdi + 8
  name_limb 0
  mov [rdi + 16], limb
  %assign i 1
  %rep N - 2
    mov rdx, [rsi + 8 * i]
    xor ecx, ecx
    %assign j i + 1
    %rep N - 1 - i
      name_pair i + j - 2
      %if j < N - 1
        mulx rbx, rax, [rsi + 8 * j]
        adcx lower, rax
        adox upper, rbx
      %else
        mulx upper, rax, [rsi + 8 * j]
        adcx lower, rax
        adox upper, rcx
        adcx upper, rcx
      %endif
      %assign j j + 1
    %endrep
    name_pair 2 * i - 1
    mov [rdi + 8 * (2 * i + 1)], lower
    mov [rdi + 8 * (2 * i + 2)], upper
    %assign i i + 1
  %endrep
  ; Twice that, plus the squares of the limbs.
  xor ecx, ecx
  %assign i 0
  %rep N
    mov rdx, [rsi + 8 * i]
    mulx rbx, rax, rdx
    %if i > 0
      mov r8, [rdi + 16 * i]
      adcx r8, r8
      adox rax, r8
    %endif
    mov [rdi + 16 * i], rax
    %if i < N - 1
      mov r9, [rdi + 16 * i + 8]
      adcx r9, r9
      adox rbx, r9
    %else
      adcx rbx, rcx
      adox rbx, rcx
    %endif
    mov [rdi + 16 * i + 8], rbx
    %assign i i + 1
  %endrep
%endif
  mov qword [rdi + 16 * N], 0
end_routine
