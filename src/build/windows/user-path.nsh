; Adds a folder to the user's PATH, or removes it, and leaves the rest exactly as it was.
; A string of NSIS holds 1,024 characters and a PATH can be longer, so the work is done in a buffer.
!include WinMessages.nsh

!define CURRENT_USER -2147483647 ; HKEY_CURRENT_USER
!define READ_AND_WRITE 3         ; KEY_QUERY_VALUE | KEY_SET_VALUE
!define EXPANDABLE 2             ; REG_EXPAND_SZ
!define NOT_FOUND 2              ; ERROR_FILE_NOT_FOUND
!define MOST_BYTES 65536         ; A variable holds 32,767 characters.
!define BUFFER_BYTES 140000      ; Room to move that many bytes from any place in the value.

; ACTION is add or remove. $0 is the key, $1 the buffer, $2 the value in it, and $3 the value's type.
!macro EditUserPath FOLDER ACTION
  System::Call 'advapi32::RegOpenKeyExW(p ${CURRENT_USER}, w "Environment", i 0, i ${READ_AND_WRITE}, *p .r0) i'
  System::Alloc ${BUFFER_BYTES}
  Pop $1
  ; The buffer has a semicolon before and after every entry, the first and the last included.
  System::Call 'kernel32::lstrcpyW(p r1, w ";")'
  IntPtrOp $2 $1 + 2
  System::Call 'advapi32::RegQueryValueExW(p r0, w "Path", p 0, *i .r3, p r2, *i ${MOST_BYTES}) i .r4'
  ${If} $4 = ${NOT_FOUND}
    StrCpy $3 ${EXPANDABLE}
    StrCpy $4 0
  ${EndIf}

  ${If} $4 = 0
    System::Call 'kernel32::lstrlenW(p r2) i .r5'
    ${If} $5 > 0
      System::Call 'kernel32::lstrcatW(p r1, w ";")'
    ${EndIf}

    StrCpy $6 ";${FOLDER};"
    System::Call 'shlwapi::StrStrIW(p r1, w r6) p .r7'
    ${If} $7 P<> 0
      StrLen $8 ";${FOLDER}"
      IntOp $8 $8 * 2
      IntPtrOp $8 $7 + $8
      System::Call 'kernel32::RtlMoveMemory(p r7, p r8, p ${MOST_BYTES})'
    ${EndIf}
    !if ${ACTION} == add
      StrCpy $6 "${FOLDER};"
      System::Call 'kernel32::lstrcatW(p r1, w r6)'
    !endif

    System::Call 'kernel32::lstrlenW(p r2) i .r5'
    ${If} $5 = 0
      System::Call 'advapi32::RegDeleteValueW(p r0, w "Path") i'
    ${Else}
      ; The last semicolon gives way to the terminating NUL.
      IntOp $5 $5 * 2
      IntPtrOp $8 $1 + $5
      System::Call '*$8(&i2 0)'
      System::Call 'advapi32::RegSetValueExW(p r0, w "Path", i 0, i r3, p r2, i r5) i .r4'
    ${EndIf}
  ${EndIf}

  System::Free $1
  System::Call 'advapi32::RegCloseKey(p r0)'
  ${If} $4 <> 0
    MessageBox MB_ICONEXCLAMATION "Your PATH could not be changed (error $4). Please ${ACTION} ${FOLDER} yourself." /SD IDOK
  ${EndIf}
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend
