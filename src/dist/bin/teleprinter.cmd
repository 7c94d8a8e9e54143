@echo off
rem Starts teleprinter from wherever this folder was unpacked or installed.
rem It uses the Java that the installer brought, or else JAVA_HOME, or else the one on the PATH.
setlocal
set "java=%~dp0..\runtime\bin\java.exe"
if exist "%java%" goto run
if not defined JAVA_HOME goto search
set "java=%JAVA_HOME:"=%"
set "java=%java%\bin\java.exe"
if exist "%java%" goto run
>&2 echo teleprinter: "%java%" was not found. Install Java 17 or later, or set JAVA_HOME to it.
exit /b 2

:search
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined java goto run
>&2 echo teleprinter: java was not found. Install Java 17 or later, or set JAVA_HOME to it.
exit /b 2

:run
"%java%" -XX:+UseSerialGC -Dsun.misc.unsafe.memory.access=allow %TELEPRINTER_JAVA_OPTIONS% -jar "%~dp0..\lib\teleprinter.jar" %*
exit /b %errorlevel%
