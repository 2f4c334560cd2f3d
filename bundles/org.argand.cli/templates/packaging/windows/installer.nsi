; Installs for the present user, and so needs no administrator. /S is the silent mode, and /D=FOLDER, as the last argument, the folder.
Unicode true
!if /FileExists "${NSISDIR}/Stubs/zlib-amd64-unicode"
    Target amd64-unicode
!endif
@COMPRESSION@
RequestExecutionLevel user
ManifestDPIAware true

!define NAME "@NAME@"
!define WINDOW "$INSTDIR\@WINDOW@"
!define UNINSTALLER "$INSTDIR\uninstall-@ID@.exe"
!define PROMPT "$SMPROGRAMS\${NAME} Command Prompt.lnk"
!define FILE_TYPE "@ID@.project"
!define CLASSES "Software\Classes"
!define APPS_ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\@ID@"
; Where Python and MATLAB look for the program.
!define INSTALLATIONS "Software\Argand\Installations"

Name "${NAME}"
OutFile "setup.exe"
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${INSTALLATIONS}" "@ID@"
BrandingText "${NAME} @VERSION@"
VIProductVersion "@NUMBERS@"
VIAddVersionKey ProductName "${NAME}"
VIAddVersionKey FileDescription "${NAME} Setup"
VIAddVersionKey FileVersion "@VERSION@"
VIAddVersionKey CompanyName "@VENDOR@"
VIAddVersionKey LegalCopyright "See the folder licences"

!include LogicLib.nsh
!include MUI2.nsh
!include WordFunc.nsh
!define MUI_ICON "@FOLDER@\lib\icon.ico"
!define MUI_UNICON "@FOLDER@\lib\icon.ico"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Refuse WHY
    MessageBox MB_ICONSTOP "${WHY}" /SD IDOK
    SetErrorLevel 2
    Abort
!macroend

; A program that runs cannot be opened for writing.
!macro WaitUntilClosed PROGRAM
    ${DoWhile} ${FileExists} "${PROGRAM}"
        ClearErrors
        FileOpen $0 "${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${ExitDo}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "${NAME} is running. Close it, and any script that uses it." /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Abort
        ${EndIf}
    ${Loop}
!macroend

!macro AnnounceFileTypes
    System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

; NSIS passes over /D in quotes, which PowerShell and other callers add when the folder has a space.
Function .onInit
    ClearErrors
    ${WordFind2X} $CMDLINE '"/D=' '"' E+1 $0
    ${IfNot} ${Errors}
        StrCpy $INSTDIR $0
    ${EndIf}
FunctionEnd

Section
    ; An upgrade first removes what the earlier version installed, and nothing else.
    ${If} ${FileExists} "${UNINSTALLER}"
        !insertmacro WaitUntilClosed "${WINDOW}"
        !insertmacro WaitUntilClosed "$INSTDIR\argand.exe"
        ExecWait '"${UNINSTALLER}" /S _?=$INSTDIR'
    ${EndIf}
    ${If} ${FileExists} "$INSTDIR\plugins\org.argand.launcher_*"
        !insertmacro Refuse "$INSTDIR holds another installation. Remove that, or choose another folder."
    ${EndIf}

    ; The uninstaller comes first, so that an installation which breaks off can be removed or repeated.
    ClearErrors
    SetOutPath "$INSTDIR"
    WriteUninstaller "${UNINSTALLER}"
    ${IfNot} ${Errors}
        File /r "@FOLDER@\*"
    ${EndIf}
    ${If} ${Errors}
        !insertmacro Refuse "$INSTDIR cannot be written. Choose a folder of your own, on a disk with room."
    ${EndIf}

    SetOutPath "$DOCUMENTS" ; where the shortcuts start
    CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "${WINDOW}"
    CreateShortcut "${PROMPT}" "$SYSDIR\cmd.exe" '/k set "PATH=$INSTDIR;%PATH%"'

    WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}" "" "${NAME} project"
    WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\lib\icon.ico"
    WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\shell\open\command" "" '"${WINDOW}" "%1"'
    WriteRegStr HKCU "${CLASSES}\.argand" "" "${FILE_TYPE}"
    WriteRegStr HKCU "${CLASSES}\.argand\OpenWithProgids" "${FILE_TYPE}" ""
    !insertmacro AnnounceFileTypes

    WriteRegStr HKCU "${INSTALLATIONS}" "@ID@" "$INSTDIR"
    WriteRegStr HKCU "${APPS_ENTRY}" DisplayName "${NAME}"
    WriteRegStr HKCU "${APPS_ENTRY}" DisplayVersion "@VERSION@"
    WriteRegStr HKCU "${APPS_ENTRY}" DisplayIcon "$INSTDIR\lib\icon.ico"
    WriteRegStr HKCU "${APPS_ENTRY}" Publisher "@VENDOR@"
    WriteRegStr HKCU "${APPS_ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${APPS_ENTRY}" UninstallString '"${UNINSTALLER}"'
    WriteRegStr HKCU "${APPS_ENTRY}" QuietUninstallString '"${UNINSTALLER}" /S'
    WriteRegDWORD HKCU "${APPS_ENTRY}" EstimatedSize @SIZE@
    WriteRegDWORD HKCU "${APPS_ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${APPS_ENTRY}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro WaitUntilClosed "${WINDOW}"
    !insertmacro WaitUntilClosed "$INSTDIR\argand.exe"

    ; The entries may belong to a later installation in another folder.
    ReadRegStr $0 HKCU "${INSTALLATIONS}" "@ID@"
    ${If} $0 == $INSTDIR
        Delete "$SMPROGRAMS\${NAME}.lnk"
        Delete "${PROMPT}"
        DeleteRegKey HKCU "${APPS_ENTRY}"
        DeleteRegValue HKCU "${INSTALLATIONS}" "@ID@"
        DeleteRegKey HKCU "${CLASSES}\${FILE_TYPE}"
        DeleteRegValue HKCU "${CLASSES}\.argand\OpenWithProgids" "${FILE_TYPE}"
        ; Another edition, if there is one, takes the files over.
        ClearErrors
        EnumRegValue $1 HKCU "${CLASSES}\.argand\OpenWithProgids" 0
        ReadRegStr $0 HKCU "${CLASSES}\.argand" ""
        ${If} $0 == "${FILE_TYPE}"
            ${If} $1 == ""
                DeleteRegKey HKCU "${CLASSES}\.argand"
            ${Else}
                WriteRegStr HKCU "${CLASSES}\.argand" "" $1
            ${EndIf}
        ${EndIf}
        !insertmacro AnnounceFileTypes
    ${EndIf}

    @REMOVALS@
    Delete "${UNINSTALLER}"
    RMDir "$INSTDIR"
SectionEnd
