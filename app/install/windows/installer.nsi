; Installs for one user, so it needs no administrator. Takes -DVERSION, -DFOLDER, -DICON and -DOUTPUT.
Target amd64-unicode
Name "shiftscope ${VERSION}"
OutFile "${OUTPUT}"
Icon "${ICON}"
UninstallIcon "${ICON}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
InstallDir "$LOCALAPPDATA\Programs\shiftscope"

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\shiftscope"
!define TELL_EXPLORER 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'

ComponentText "shiftscope will be installed for you alone, with an entry in the Start menu."
Page components
Page instfiles
UninstPage uninstConfirm
UninstPage instfiles

Section "shiftscope"
  SectionIn RO
  SetOutPath "$INSTDIR"
  File /r "${FOLDER}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\shiftscope.lnk" "$INSTDIR\shiftscope.exe"
  WriteRegStr HKCU "${ENTRY}" DisplayName "shiftscope"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\shiftscope.exe"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

Section "Open .shiftscope files with it"
  WriteRegStr HKCU "${CLASSES}\.shiftscope" "" "shiftscope.lesson"
  WriteRegStr HKCU "${CLASSES}\shiftscope.lesson" "" "shiftscope lesson"
  WriteRegStr HKCU "${CLASSES}\shiftscope.lesson\DefaultIcon" "" "$INSTDIR\shiftscope.exe,0"
  WriteRegStr HKCU "${CLASSES}\shiftscope.lesson\shell\open\command" "" '"$INSTDIR\shiftscope.exe" "%1"'
  System::Call "${TELL_EXPLORER}"
SectionEnd

; Settings and unsaved lessons stay, and so does any file that was saved beside the program.
Section "Uninstall"
  DeleteRegKey HKCU "${CLASSES}\.shiftscope"
  DeleteRegKey HKCU "${CLASSES}\shiftscope.lesson"
  DeleteRegKey HKCU "${ENTRY}"
  System::Call "${TELL_EXPLORER}"
  Delete "$SMPROGRAMS\shiftscope.lnk"
  RMDir /r "$INSTDIR\docs"
  RMDir /r "$INSTDIR\licences"
  Delete "$INSTDIR\shiftscope.exe"
  Delete "$INSTDIR\shiftscope.com"
  Delete "$INSTDIR\shiftscope.html"
  Delete "$INSTDIR\README.md"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
SectionEnd
