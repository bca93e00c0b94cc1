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
          clear_window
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

; Adds to [rdi] the products a[i] a[j] with i < j in one strip of a, which is at rsi. %1 is the strip's first limb and %2
; its width. Row i leaves limbs 2 i + 1 and 2 i + 2 of the strip's square finished.
%macro triangle 2
  %xdefine source rsi + 8 * %1
  %xdefine target rdi + 16 * %1
  mov rdx, [source]
  open_window %2 - 1
  %if %1 == 0
    first_row source + 8, target + 8
  %else
    load_window target + 8
    row source + 8, target + 8, none
  %endif
  name_limb 0
  mov [target + 16], limb
  %assign i 1
  %rep %2 - 2
    mov rdx, [source + 8 * i]
    xor ecx, ecx
    %assign j i + 1
    %rep %2 - 1 - i
      name_pair i + j - 2
      %if j < %2 - 1
        mulx rbx, rax, [source + 8 * j]
        adcx lower, rax
        adox upper, rbx
      %else
        mulx upper, rax, [source + 8 * j]
        adcx lower, rax
        adox upper, rcx
        adcx upper, rcx
      %endif
      %assign j j + 1
    %endrep
    name_pair 2 * i - 1
    mov [target + 8 * (2 * i + 1)], lower
    mov [target + 8 * (2 * i + 2)], upper
    %assign i i + 1
  %endrep
%endmacro

; square(out: rdi, a: rsi):  out = a * a
routine square, WIDEST, 1
  ; The products a[i] a[j] with i < j: each strip against the limbs below it, then within itself.
  %assign strip 0
  %assign offset 0
  %rep STRIPS
    %assign limbs STRIP_WIDTH(strip)
    %if strip > 0
      mov qword [rdi + 16 * offset - 8], 0
      open_window limbs
      clear_window
      %assign i 0
      %rep offset
        mov rdx, [rsi + 8 * i]
        row rsi + 8 * offset, rdi + 8 * (offset + i), rdi + 8 * (offset + i)
        %assign i i + 1
      %endrep
      store_window rdi + 16 * offset
    %endif
    triangle offset, limbs
    %assign offset offset + limbs
    %assign strip strip + 1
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
  mov qword [rdi + 16 * N], 0
end_routine
