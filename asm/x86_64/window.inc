; The inner step of every product: one row of multiplications added to a window of registers.
;
; The window turns instead of shifting: its limb j is in register (turn + j) mod width. rax and rbx are scratch.

%macro open_window 1
  %assign width %1
  %assign turn 0
%endmacro

; Defines the name %1 as the register that holds limb %2 of the window.
%macro name_limb 2
  %assign register (turn + (%2)) % width
  %xdefine %1 window%[register]
%endmacro

; first_row source, destination:  window * 2^64 + [destination] = rdx * source[0 .. width)
%macro first_row 2
  mulx window0, rax, [%1]
  mov [%2], rax
  %assign column 1
  %rep width - 1
    name_limb lower, column - 1
    name_limb upper, column
    mulx upper, rax, [%1 + 8 * column]
    chain column - 1, add, adc, lower, rax
    %assign column column + 1
  %endrep
  adc upper, 0
%endmacro

; row source, destination, addend:  window * 2^64 + [destination] = window + rdx * source[0 .. width) + [addend]
; The right side is below 2^(64 (width + 1)), so nothing is lost. Destination and addend may be `none`.
%macro row 3
  xor eax, eax
  name_limb lowest, 0
  %ifnidn %3, none
    adox lowest, [%3]
  %endif
  %assign column 0
  %rep width
    name_limb lower, column
    name_limb upper, column + 1
    %if column < width - 1
      mulx rbx, rax, [%1 + 8 * column]
      adcx lower, rax
      adox upper, rbx
    %else
      mulx lowest, rax, [%1 + 8 * column]
      adcx lower, rax
    %endif
    %if column == 0
      %ifnidn %2, none
        mov [%2], lowest
      %endif
    %endif
    %assign column column + 1
  %endrep
  mov eax, 0
  adox lowest, rax
  adc lowest, 0
  %assign turn turn + 1
%endmacro

%macro store_window 1
  %assign column 0
  %rep width
    name_limb lower, column
    mov [%1 + 8 * column], lower
    %assign column column + 1
  %endrep
%endmacro
