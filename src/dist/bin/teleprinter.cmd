@echo off
rem Starts teleprinter from wherever this folder was unpacked.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC -Dsun.misc.unsafe.memory.access=allow %TELEPRINTER_JAVA_OPTIONS% -jar "%~dp0..\lib\teleprinter.jar" %*
if %errorlevel% equ 9009 echo teleprinter: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b %errorlevel%
