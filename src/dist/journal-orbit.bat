@echo off
rem Runs Journal Orbit from an unpacked archive. JAVA_HOME picks the Java, and JAVA_OPTS adds options for it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC %JAVA_OPTS% -jar "%~dp0lib\journal-orbit-cli.jar" %*
if %errorlevel% equ 9009 (
  echo error: no Java found; install JDK 17 or later, or set JAVA_HOME 1>&2
  exit /b 2
)
exit /b %errorlevel%
