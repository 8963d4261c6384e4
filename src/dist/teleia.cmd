@echo off
rem Runs Teleia from its unpacked archive. JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto found
if not defined JAVA_HOME where java >nul 2>nul && goto found
echo teleia: Java 17 or newer is needed. Install it, and set JAVA_HOME or the PATH. 1>&2
exit /b 1

:found
set "JARS=%~dp0..\lib\teleia-quick-start.jar;%~dp0..\lib\teleia-cli.jar"
set "OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
rem Java stops if it is given two garbage collectors.
if not defined JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"

rem A class-data archive halves the start-up time. Without one, Teleia is only slower.
set "STATE=%LOCALAPPDATA%\teleia%~p0"
if exist "%STATE%ready" goto run
mkdir "%STATE%" 2>nul
"%JAVA%" %OPTIONS% "-XX:ArchiveClassesAtExit=%STATE%teleia-cli.jsa" -cp "%JARS%" org.teleia.cli.WarmUpRun >nul 2>nul
(echo.>"%STATE%ready") 2>nul

:run
if exist "%STATE%teleia-cli.jsa" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%STATE%teleia-cli.jsa"
"%JAVA%" %OPTIONS% %JAVA_OPTS% -cp "%JARS%" org.teleia.cli.Main %*
exit /b %ERRORLEVEL%
