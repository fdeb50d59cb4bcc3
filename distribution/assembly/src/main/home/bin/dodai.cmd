@echo off
rem Runs Dodai. DODAI_OPTS holds options for the JVM, such as -Xmx128m. JAVA_HOME chooses the Java.
rem This file is ASCII, so that it reads the same in every code page. No path is used inside parentheses,
rem where a folder such as "Program Files (x86)" would end the block.
setlocal EnableExtensions DisableDelayedExpansion
rem Without this, a java.exe or chcp.bat that came with somebody's case would be run from the working folder.
set "NoDefaultCurrentDirectoryInExePath=1"

set "DODAI_BIN=%~dp0"
for %%i in ("%DODAI_BIN%..") do set "DODAI_FOLDER=%%~fi\."
set "DODAI_JAVA=java.exe"
if not defined JAVA_HOME goto run
set "DODAI_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:run
rem Java 17 is the first to know this option.
"%DODAI_JAVA%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
if errorlevel 1 goto old

rem Dodai writes UTF-8, so the console is switched to it and back. Reading nul keeps chcp from swallowing piped input.
set "DODAI_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "DODAI_PAGE=%%p"
if defined DODAI_PAGE chcp 65001 <nul >nul 2>&1

"%DODAI_JAVA%" -Dsun.misc.unsafe.memory.access=allow -XX:+UseSerialGC -Xmn32m -XX:-UsePerfData -Xlog:disable "-Ddodai.home=%DODAI_FOLDER%" -Ddodai.terminal=console %DODAI_OPTS% -cp "%DODAI_FOLDER%\lib\*" org.dodai.launcher.Main %*
set "DODAI_STATUS=%ERRORLEVEL%"

if defined DODAI_PAGE chcp %DODAI_PAGE% <nul >nul 2>&1
exit /b %DODAI_STATUS%

:old
echo dodai: Java 17 or later is needed; put it on the PATH or set JAVA_HOME 1>&2
exit /b 3
