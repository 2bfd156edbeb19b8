@echo off
rem Runs harvestfit. JAVA_HOME chooses the Java, and JAVA_OPTS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
call "%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo harvestfit: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)

rem Java does not start with two collectors, so the user's own choice stands alone.
set "MEMORY=-XX:+UseSerialGC -Xms64m -Xmn32m"
set "GIVEN=x %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% x"
set "GIVEN=%GIVEN:"=%"
if not "%GIVEN:GC =%"=="%GIVEN%" set "MEMORY="

rem harvestfit writes UTF-8, which the console must be told. Its own code page is put back afterwards.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul 2>&1 <nul
"%JAVA%" -XX:TieredStopAtLevel=1 %MEMORY% %JAVA_OPTS% -jar "%~dp0lib\harvestfit.jar" %*
set "CODE=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul 2>&1 <nul
exit /b %CODE%
