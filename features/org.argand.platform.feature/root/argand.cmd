@echo off
rem Starts Argand on Windows. It needs Java 21 or later: in "runtime" beside this file, in JAVA_HOME, or on the PATH.
setlocal
set "ARGAND_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "ARGAND_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "ARGAND_JAVA=%~dp0runtime\bin\java.exe"
"%ARGAND_JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -version >nul 2>&1 || (
    echo argand: Java 21 or later was not found. Install one, such as Temurin, or point JAVA_HOME at one. 1>&2
    exit /b 1
)
for %%j in ("%~dp0plugins\org.argand.launcher_*.jar") do set "ARGAND_LAUNCHER=%%j"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "ARGAND_FRAMEWORK=%%j"
chcp 65001 >nul
"%ARGAND_JAVA%" -XX:+UseParallelGC --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %ARGAND_JAVA_OPTS% -cp "%ARGAND_LAUNCHER%;%ARGAND_FRAMEWORK%" org.argand.launcher.internal.Main %*
exit /b %ERRORLEVEL%
