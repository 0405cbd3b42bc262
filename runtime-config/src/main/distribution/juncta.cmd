@echo off
rem Starts Juncta. Reads JAVA_HOME, JUNCTA_JAVA_OPTS and JUNCTA_DEPLOY.
setlocal
set "JUNCTA_JAVA=java"
if defined JAVA_HOME set "JUNCTA_JAVA=%JAVA_HOME%\bin\java.exe"
"%JUNCTA_JAVA%" "@%~dp0etc\jvm.options" -XX:+UseSerialGC -Xmn64m -XX:PretenureSizeThreshold=200k -XX:MinHeapFreeRatio=20 %JUNCTA_JAVA_OPTS% -jar "%~dp0lib\juncta.jar" %*
exit /b %ERRORLEVEL%
