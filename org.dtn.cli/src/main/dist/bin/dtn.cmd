@echo off
rem Starts dtn. JAVA_HOME picks the Java; DTN_OPTS adds options for it, such as -Xmx512m.
setlocal

set "DTN_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "DTN_JAVA=%JAVA_HOME%\bin\java.exe"
if "%DTN_JAVA%"=="java" where /q java || (
  echo dtn: error: Java 17 or later is needed; put java on PATH or set JAVA_HOME 1>&2
  exit /b 4
)

"%DTN_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=70 ^
  -XX:FreqInlineSize=100 -XX:InlineSmallCode=600 ^
  -Dguice_bytecode_gen_option=DISABLED %DTN_OPTS% -cp "%~dp0..\lib\dtn.jar" org.dtn.cli.Main %*
exit /b %ERRORLEVEL%
