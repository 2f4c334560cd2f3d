@echo off
rem Starts Argand on Windows through argand.exe. A package that was made without a compiler lacks that, and starts Java from here.
setlocal
if not exist "%~dp0argand.exe" goto java
"%~dp0argand.exe" %*
exit /b %ERRORLEVEL%

:java
set "ARGAND_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "ARGAND_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "ARGAND_JAVA=%~dp0runtime\bin\java.exe"
pushd "%~dp0plugins"
for %%j in (org.argand.launcher_*.jar) do set "ARGAND_LAUNCHER=%~dp0plugins\%%j"
for %%j in (org.eclipse.osgi_*.jar) do set "ARGAND_FRAMEWORK=%~dp0plugins\%%j"
popd
rem A dry run loads the first class, which a Java before 21 cannot.
"%ARGAND_JAVA%" --dry-run -cp "%ARGAND_LAUNCHER%" org.argand.launcher.internal.WindowsMain >nul 2>&1
if errorlevel 1 (
    echo argand: Java 21 or later was not found. Install one, such as Temurin, or point JAVA_HOME at one. 1>&2
    exit /b 1
)
set ARGAND_COMMAND_LINE=%*
set ARGAND_CODE_PAGE=
for /f "tokens=2 delims=:." %%p in ('chcp') do set ARGAND_CODE_PAGE=%%p
if defined ARGAND_CODE_PAGE chcp 65001 <nul >nul
"%ARGAND_JAVA%" -XX:+UseParallelGC --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %ARGAND_JAVA_OPTS% -cp "%ARGAND_LAUNCHER%;%ARGAND_FRAMEWORK%" org.argand.launcher.internal.WindowsMain
set ARGAND_STATUS=%ERRORLEVEL%
if defined ARGAND_CODE_PAGE chcp %ARGAND_CODE_PAGE% <nul >nul
exit /b %ARGAND_STATUS%
