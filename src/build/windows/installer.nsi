; The installer for Windows. Maven runs makensis on it, with VERSION, PROJECT, BUILD and JAVA defined.
; It installs for one user, and so needs no administrator.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor zlib

!if ! /FileExists "${JAVA}/bin/javaw.exe"
  !error "${JAVA} is not a Java for Windows: it has no bin/javaw.exe. Give -Dwindows.java the folder that holds bin and lib."
!endif
!if ! /FileExists "${JAVA}/legal/java.base/LICENSE"
  !error "${JAVA} has no legal/java.base/LICENSE. A Java may be bundled only with its licence."
!endif
!if ! /FileExists "${BUILD}/app/lib/javafx-graphics-*-win.jar"
  !error "This build has no JavaFX for Windows. Add -Djavafx.platform=win."
!endif

!include LogicLib.nsh
!include MUI2.nsh
!include "${PROJECT}/src/build/windows/user-path.nsh"

!define SHORTCUT "$SMPROGRAMS\Teleprinter.lnk"
!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\teleprinter"

Name "Teleprinter ${VERSION}"
BrandingText " "
OutFile "${BUILD}/teleprinter-${VERSION}-setup.exe"
InstallDir "$LOCALAPPDATA\Programs\teleprinter"

!define MUI_ICON "${BUILD}/extras/teleprinter.ico"
!define MUI_UNICON "${BUILD}/extras/teleprinter.ico"
!define MUI_WELCOMEPAGE_TEXT "This installs Teleprinter for you alone, with its own Java, in$\n$\n$INSTDIR$\n$\nAn earlier version there is replaced. Your profiles and tapes are kept."
!define MUI_FINISHPAGE_TEXT "Teleprinter is in the Start menu.$\n$\nIn a new command window, this command lists your serial ports:$\n$\nteleprinter ports"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Applies a macro to each folder that is installed: where it comes from, and its name.
!macro EachFolder ACTION
  !insertmacro ${ACTION} "${BUILD}/app/lib" lib
  !insertmacro ${ACTION} "${BUILD}/app/manual" manual
  !insertmacro ${ACTION} "${BUILD}/licences" licences
  !insertmacro ${ACTION} "${PROJECT}/devices" devices
  !insertmacro ${ACTION} "${JAVA}" runtime
!macroend

!macro InstallFolder SOURCE NAME
  SetOutPath "$INSTDIR\${NAME}"
  File /r "${SOURCE}/*"
!macroend

; Files are deleted by name, so that whatever the user has saved among them stays.
!macro RemoveFolder SOURCE NAME
  !system 'sh "${PROJECT}/src/build/windows/removals.sh" "${SOURCE}" ${NAME} >"${BUILD}/removals.nsh"' = 0
  !include "${BUILD}/removals.nsh"
!macroend

; Windows lets nobody write to a program that is running.
!macro RefuseIfRunning PROGRAM
  ${If} ${FileExists} "$INSTDIR\runtime\bin\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\runtime\bin\${PROGRAM}" a
    ${If} ${Errors}
      MessageBox MB_ICONSTOP "Teleprinter is running, so nothing has been changed. Save your tape and paper, close it, and try again." /SD IDOK
      SetErrorLevel 2
      Quit
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend

Section
  !insertmacro RefuseIfRunning java.exe
  !insertmacro RefuseIfRunning javaw.exe
  ; The earlier version knows its own files. With _?= it runs in place, so that it can be waited for.
  ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
  ${EndIf}

  SetOutPath "$INSTDIR\bin"
  File "${BUILD}/app/bin/teleprinter.cmd"
  File "${BUILD}/extras/teleprinter.ico"
  !insertmacro EachFolder InstallFolder
  WriteUninstaller "$INSTDIR\uninstall.exe"

  ; This becomes the shortcut's working folder. javaw opens no console.
  SetOutPath "$DOCUMENTS"
  CreateShortcut "${SHORTCUT}" "$INSTDIR\runtime\bin\javaw.exe" \
    '-XX:+UseSerialGC -Dsun.misc.unsafe.memory.access=allow -jar "$INSTDIR\lib\teleprinter.jar"' \
    "$INSTDIR\bin\teleprinter.ico"
  !insertmacro EditUserPath "$INSTDIR\bin" add

  WriteRegStr HKCU "${LISTING}" DisplayName Teleprinter
  WriteRegStr HKCU "${LISTING}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${LISTING}" DisplayIcon "$INSTDIR\bin\teleprinter.ico"
  WriteRegStr HKCU "${LISTING}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${LISTING}" NoModify 1
  WriteRegDWORD HKCU "${LISTING}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RefuseIfRunning java.exe
  !insertmacro RefuseIfRunning javaw.exe
  !insertmacro EditUserPath "$INSTDIR\bin" remove
  Delete "${SHORTCUT}"
  !insertmacro EachFolder RemoveFolder
  Delete "$INSTDIR\bin\teleprinter.cmd"
  Delete "$INSTDIR\bin\teleprinter.ico"
  RMDir "$INSTDIR\bin"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${LISTING}"
SectionEnd
