; Installs for the present user, with no administrator. build.py defines VERSION, PROGRAM, ICON, INSTALLER and LANGUAGES.
; The person's data lies elsewhere, in $LOCALAPPDATA\GazeBrowser, and is never touched.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  ; NSIS as its makers ship it for Windows has no 64-bit stub. What it installs is 64-bit all the same.
  Unicode true
!endif
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "GazeBrowser"
OutFile "${INSTALLER}"
InstallDir "$LOCALAPPDATA\Programs\GazeBrowser"

!include MUI2.nsh
!include LogicLib.nsh

!define EXE "$INSTDIR\gazebrowser.exe"
!define CLI "$INSTDIR\gazebrowser-cli.exe"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\GazeBrowser"
!define RUN_KEY "Software\Microsoft\Windows\CurrentVersion\Run"
!define BROWSER_KEY "Software\Clients\StartMenuInternet\GazeBrowser"
!define CLASS_KEY "Software\Classes\GazeBrowserHTML"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${EXE}"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!include /CHARSET=UTF8 "${LANGUAGES}"

; A running program cannot be opened for writing. So nothing is removed until both have quit.
!macro WaitUntilClosed FILE
  ${DoWhile} ${FileExists} "${FILE}"
    ClearErrors
    FileOpen $0 "${FILE}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL "$(StillOpen)" /SD IDCANCEL IDCANCEL`
      Abort
    ${EndIf}
  ${Loop}
!macroend

!macro RemoveProgram
  !insertmacro WaitUntilClosed "${EXE}"
  !insertmacro WaitUntilClosed "${CLI}"
  Delete "${EXE}"
  Delete "${CLI}"
  RMDir /r "$INSTDIR\_internal"
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${PROGRAM}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\GazeBrowser.lnk" "${EXE}"
  CreateShortcut "$DESKTOP\GazeBrowser.lnk" "${EXE}"

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "GazeBrowser"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${EXE}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1

  ; This offers it among Windows' default apps. Only the person can choose it there.
  WriteRegStr HKCU "${CLASS_KEY}" "" "Web page"
  WriteRegStr HKCU "${CLASS_KEY}\DefaultIcon" "" "${EXE},0"
  WriteRegStr HKCU "${CLASS_KEY}\shell\open\command" "" '"${EXE}" -- "%1"'
  WriteRegStr HKCU "${BROWSER_KEY}" "" "GazeBrowser"
  WriteRegStr HKCU "${BROWSER_KEY}\DefaultIcon" "" "${EXE},0"
  WriteRegStr HKCU "${BROWSER_KEY}\shell\open\command" "" '"${EXE}"'
  WriteRegStr HKCU "${BROWSER_KEY}\Capabilities" ApplicationName "GazeBrowser"
  WriteRegStr HKCU "${BROWSER_KEY}\Capabilities" ApplicationDescription "A web browser for people who cannot use their hands"
  WriteRegStr HKCU "${BROWSER_KEY}\Capabilities\URLAssociations" http GazeBrowserHTML
  WriteRegStr HKCU "${BROWSER_KEY}\Capabilities\URLAssociations" https GazeBrowserHTML
  WriteRegStr HKCU "${BROWSER_KEY}\Capabilities\FileAssociations" .html GazeBrowserHTML
  WriteRegStr HKCU "${BROWSER_KEY}\Capabilities\FileAssociations" .htm GazeBrowserHTML
  WriteRegStr HKCU "Software\RegisteredApplications" GazeBrowser "${BROWSER_KEY}\Capabilities"
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\LICENSE"
  Delete "$INSTDIR\NOTICES.txt"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\GazeBrowser.lnk"
  Delete "$DESKTOP\GazeBrowser.lnk"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  DeleteRegKey HKCU "${CLASS_KEY}"
  DeleteRegKey HKCU "${BROWSER_KEY}"
  DeleteRegValue HKCU "Software\RegisteredApplications" GazeBrowser
  DeleteRegValue HKCU "${RUN_KEY}" GazeBrowser
SectionEnd
