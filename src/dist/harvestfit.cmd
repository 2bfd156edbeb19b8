@echo off
rem Runs harvestfit. JAVA_HOME chooses the Java, and JAVA_OPTS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms64m -Xmn32m %JAVA_OPTS% -jar "%~dp0lib\harvestfit.jar" %*
exit /b %ERRORLEVEL%
